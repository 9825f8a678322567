/* What an arc and a chord share: their props, their ends and their arrowheads. */
import { mod, round } from '../../../numbers.js';
import { theme } from '../../../theme.js';
import type { RingState } from '../../picture/context.js';
import { cos, sin } from '../../picture/geometry.js';
import { restingRadius } from '../../picture/layout.js';
import type { PartProps } from '../define-part.js';
import type { Place } from '../../picture/place.js';

export interface ConnectorProps<P = Place> extends PartProps {
  /** Where it starts. */
  from: P;
  /** Where it ends. */
  to: P;
  /**
   * A share of the circle on which the items lie.
   * @default 1
   */
  radius?: number;
  /** Adds a head at `to`. `"bar"` is a flat one, for a link that leads nowhere. */
  arrow?: boolean | 'bar';
  /** Whether an end at an item stops at the rim of its disc. By default it does if there is an arrow. */
  trim?: boolean;
}

export type Point = [x: number, y: number];

export const pointAt = (angle: number, radius: number): Point => [
  radius * sin(angle),
  -radius * cos(angle),
];

export const written = ([x, y]: Point): string => `${round(x)} ${round(y)}`;

export const LINE = {
  as: 'path',
  'aria-hidden': true,
  fill: 'none',
  stroke: theme.muted,
  strokeWidth: 2,
} as const;

/** How much of a line that ends at `place` the item there would cover. */
export function coveredAt(ring: RingState, place: Place, distance: number): number {
  const { layout, drawn } = ring;
  if (!Number.isInteger(place)) return 0;
  const ptr = mod((place as number) - 1, drawn.list.size) + 1;
  const rim = restingRadius(layout, ptr, ptr === drawn.list.ptr) + 4;
  return Math.sqrt(Math.max(0, rim ** 2 - (distance - layout.orbit) ** 2));
}

/** An arrowhead at `tip`, coming from `back`. It flattens into a bar as `flat` goes to 1. */
export function arrowhead(back: Point, tip: Point, strokeWidth: unknown, flat: number): string {
  const heading = Math.atan2(tip[1] - back[1], tip[0] - back[0]);
  const length = 5.5 + 1.7 * (Number(strokeWidth) || LINE.strokeWidth);
  const barb = (side: number) => {
    const angle = heading + side * (0.52 + flat * 1.05);
    return written([tip[0] - length * Math.cos(angle), tip[1] - length * Math.sin(angle)]);
  };
  return `M${barb(-1)}L${written(tip)} ${barb(1)}`;
}
