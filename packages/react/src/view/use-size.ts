import { useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';

const clientWidth = (element: SVGSVGElement) => element.clientWidth;

/** An element's width in pixels, or what `measure` finds, kept current. 0 on a server and until it is shown. */
export function useSize(ref: RefObject<SVGSVGElement | null>, measure = clientWidth): number {
  const [size, setSize] = useState(0);
  useBrowserLayoutEffect(() => {
    const element = ref.current!;
    // A view that is hidden again keeps its layout.
    const update = () => setSize((known) => measure(element) || known);
    update();
    if (typeof ResizeObserver === 'undefined') return undefined;
    const observer = new ResizeObserver(update);
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref, measure]);
  return size;
}
