/* What a picture and its parts know of a ring of which only an arc is drawn. */
import type { DrawnList } from '../../motion/drawn-list.js';
import { clamp, shortWay } from '../../numbers.js';
import { SIDE } from './geometry.js';
import type { LayoutInput } from './layout.js';
import type { Spacing } from './spacing.js';

/** What a picture shows of the ring's square: its `viewBox`. */
export type Box = [left: number, top: number, width: number, height: number];

export const SQUARE: Box = [-SIDE / 2, -SIDE / 2, SIDE, SIDE];

export interface Sweep {
  /** The angle of its middle, and the degrees from there to either end. */
  middle: number;
  half: number;
  /** How far towards its middle the centre stands. */
  shift: number;
  box: Box;
  /** For discs that would like a radius. Nothing if they are spaced as on a whole ring. */
  spaceOut: (input: LayoutInput, radius: number, orbit: number) => Spacing | undefined;
  /** That of an item so many steps from the head. */
  opacityAt: (offset: number, drawn: DrawnList) => number;
}

/** How much of a ring is drawn. `sweep` makes one. */
export interface Shape {
  readonly degrees: number;
  /**
   * It depends on props alone, so that the page does not move when the items load.
   * @internal
   */
  layOut: (degrees: number, middle: number, outside: boolean, radius?: number) => Sweep | undefined;
}

/** The nearest angle that is in the sweep. */
export function withinSweep(angle: number, sweep?: Sweep): number {
  if (!sweep) return angle;
  const off = shortWay(angle - sweep.middle, 360);
  return angle - off + clamp(off, -sweep.half, sweep.half);
}

/** 1 in the sweep, and 0 from a little past its ends. */
export const fadeAtEnds = (angle: number, sweep?: Sweep): number =>
  clamp(1 - Math.abs(angle - withinSweep(angle, sweep)) / 8, 0, 1);

/** The pieces of a clockwise stretch that are in the sweep. */
export function partsInSweep(from: number, to: number, sweep?: Sweep): [number, number][] {
  if (!sweep) return [[from, to]];
  const nearest = from + shortWay(sweep.middle - from, 360);
  return [nearest, nearest + 360]
    .map((middle): [number, number] => [
      Math.max(from, middle - sweep.half),
      Math.min(to, middle + sweep.half),
    ])
    .filter(([start, end]) => end > start);
}
