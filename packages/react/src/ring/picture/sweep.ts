/* A ring of which only an arc is drawn. */
import { clamp, round, shortWay } from '../../numbers.js';
import { cos, SIDE } from './geometry.js';
import { placedScale, type Scale } from './scale.js';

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
}

/** It depends on props alone, so that the page does not move when the items load. */
export function sweepOf(degrees: number, middle: number, outside: boolean, radius = 40): Sweep {
  const half = degrees / 2;
  const reach = radius + 9;
  const shift = outside ? 0 : Math.max(0, Math.min((130 - half) * 0.7, 48, 128 - 2 * radius));
  // Each is an angle, a distance, and half the width and height of what may stand there.
  const spots = [[middle, shift, 68, 36]];
  for (let step = -36; step <= 36; step++) {
    const angle = middle + (step * half) / 36;
    spots.push([angle, SIDE / 2 - reach, reach, reach]);
    if (outside) spots.push([angle, 70, reach, reach], [angle, 150, 100, 54]);
  }
  const edge = (way: number) => {
    const extents = spots.map(([angle, distance, x, y]) => {
      return distance! * cos(angle! - way) + (way % 180 ? x! : y!);
    });
    return Math.min(SIDE / 2, Math.ceil(round(Math.max(...extents))));
  };
  const [top, right, bottom, left] = [0, 90, 180, 270].map(edge) as Box;
  return { middle, half, shift, box: [-left, -top, left + right, top + bottom] };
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

/** A scale with all its places in a sweep. No angle leads over the wrap, so neither does a drag. */
export interface SpreadScale extends Scale {
  /** The angle for one on the scale that it was made from. */
  squeeze?: (angle: number) => number;
}

/** Items with angles of their own keep their share of the lap. Otherwise the first and the last are at the ends. */
export function spreadOver({ half }: Sweep, scale: Scale, placed: boolean): SpreadScale {
  const { slots, angleAt } = scale;
  const [from, to] = placed ? [0, 360] : [angleAt(1), angleAt(slots)];
  const rate = Math.min(1, (2 * half) / (to - from));
  const squeeze = (angle: number) => (angle - (from + to) / 2) * rate;
  const spread = placedScale(Array.from({ length: slots }, (_, at) => squeeze(angleAt(at + 1))));
  return { ...spread, squeeze, placeAt: (angle) => clamp(spread.placeAt(angle), 1, slots) };
}
