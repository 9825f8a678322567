import { useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import { createSqueezer, type Squeezer } from '../text/squeezer.js';

export const widthOf = (svg: SVGSVGElement): number => svg.clientWidth;

const squeezerFor = (ref: RefObject<SVGSVGElement | null>) =>
  createSqueezer(() => !!ref.current?.clientWidth);

/**
 * What `measure` finds of a view's size, kept current, and the squeezer for its text. It is
 * `assumed` on a server and until the view is shown. A view of that size renders only once.
 */
export function useMeasure(
  ref: RefObject<SVGSVGElement | null>,
  measure: (svg: SVGSVGElement) => number,
  assumed: number,
): [size: number, squeezer: Squeezer] {
  const [size, setSize] = useState(assumed);
  const [squeezer] = useState(() => squeezerFor(ref));

  useBrowserLayoutEffect(() => {
    // A view that is hidden again keeps its layout.
    const svg = ref.current!;
    const isCurrent = () => {
      const found = svg.clientWidth ? measure(svg) : size;
      if (found !== size) setSize(found);
      return found === size;
    };
    if (!isCurrent()) return undefined;
    squeezer.run();
    if (typeof ResizeObserver === 'undefined') return undefined;
    const observer = new ResizeObserver(() => isCurrent() && squeezer.run());
    observer.observe(svg);
    return () => observer.disconnect();
  }, [ref, measure, size, squeezer]);

  return [size, squeezer];
}
