import { useState, type RefObject } from 'react';
import type { Size } from './size.js';
import { useSizeReports } from './use-size-reports.js';

export const widthOf = ({ width }: Size): number => width;

/** What `measure` finds of an SVG's size, kept current. It is `assumed` on a server and until the SVG is shown. */
export function useMeasure(
  ref: RefObject<SVGSVGElement | null>,
  measure: (size: Size) => number,
  assumed: number,
): [size: number] {
  const [size, setSize] = useState(assumed);
  useSizeReports(ref, (now) => setSize(measure(now)));
  return [size];
}
