import { angleOf, arcTo, point } from '../../picture/geometry.js';
import type { Band } from './band-layout.js';

/**
 * The outline of one share of the band. It is notched at its start and pointed at its end, so that
 * the band shows which way the list runs. The first has no notch.
 */
export function segmentPath(from: number, to: number, { inner, outer }: Band, isFirst: boolean) {
  const middle = (inner + outer) / 2;
  const gap = Math.min(angleOf(1.4, middle), (to - from) / 6);
  const depth = Math.min(angleOf((outer - inner) / 9, middle), (to - from) / 8);
  const start = from + gap - depth;
  const end = to - gap - depth;
  const foot = isFirst ? start + 2 * depth : start;
  return (
    `M${point(foot, outer)}${arcTo(foot, end, outer)}L${point(end + 2 * depth, middle)} ` +
    `${point(end, inner)}${arcTo(end, foot, inner)}L${point(start + 2 * depth, middle)}z`
  );
}
