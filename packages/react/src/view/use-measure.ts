import { useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import { createSqueezer, type Squeezer } from '../text/squeezer.js';
import { sizeOf, type Size } from './size.js';

export const widthOf = ({ width }: Size): number => width;

/**
 * What `measure` finds of a view's size, kept current, and the squeezer for its text. It is
 * `assumed` on a server and until the view is shown. A view of that size renders only once.
 */
export function useMeasure(
  ref: RefObject<SVGSVGElement | null>,
  measure: (size: Size) => number,
  assumed: number,
): [size: number, squeezer: Squeezer] {
  const [size, setSize] = useState(assumed);
  const [squeezer] = useState(createSqueezer);

  useBrowserLayoutEffect(() => {
    // A view that is hidden again keeps its layout.
    const svg = ref.current!;
    const isCurrent = () => {
      const now = sizeOf(svg);
      const found = now.width ? measure(now) : size;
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
