/* The ring is drawn about 0,0 in a square 400 units wide. Angles are degrees, clockwise from the top. */
import { round } from '../../numbers.js';
import { textWidth } from '../../text/text-width.js';

export const SIDE = 400;

/** How far from the centre anything may be drawn. */
export const EDGE = SIDE / 2 - 2;

export const sin = (angle: number): number => Math.sin((angle * Math.PI) / 180);
export const cos = (angle: number): number => Math.cos((angle * Math.PI) / 180);

/** The angle that `length` takes up along a circle. */
export const angleOf = (length: number, radius: number): number =>
  (length / radius) * (180 / Math.PI);

/** The angle from one disc on `orbit` to the next, if they touch. */
export const angleFor = (radius: number, orbit: number): number =>
  angleOf(2 * Math.asin(Math.min(1, radius / orbit)), 1);

export const point = (angle: number, radius: number): string =>
  `${round(radius * sin(angle))} ${round(-radius * cos(angle))}`;

export const translate = (angle: number, radius: number): string =>
  `translate(${point(angle, radius)})`;

/** Whole laps are dropped, as browsers read the angle with only seven digits. */
export const rotate = (angle: number): string => `rotate(${round(angle % 360)})`;

/** Path data that goes on along a circle, either way round. It is in two halves, so that it can be a whole lap. */
export function arcTo(from: number, to: number, radius: number): string {
  const size = round(radius);
  const part = (end: number) => `A${size} ${size} 0 0 ${+(to > from)} ${point(end, radius)}`;
  return (Math.abs(to - from) > 170 ? part((from + to) / 2) : '') + part(to);
}

/** A clockwise arc, as path data. One of no length draws nothing. */
export const arc = (from: number, to: number, radius: number): string =>
  `M${point(from, radius)}${to > from ? arcTo(from, to, radius) : ''}`;

/** Half the width and half the height of a pill. */
export interface Pill {
  x: number;
  y: number;
}

/** The pill round a text, with `padding` ems at each end. */
export const pillFor = (text: string, size: number, padding = 0.55): Pill => ({
  x: Math.max(0.82, textWidth(text) * 0.525 + padding) * size,
  y: 0.82 * size,
});

/** How far out at `angle` an upright pill may stand and stay inside a circle. */
export function farthest({ x, y }: Pill, angle: number, radius: number): number {
  const reach = (radius - y) ** 2 - ((x - y) * cos(angle)) ** 2;
  return Math.sqrt(Math.max(0, reach)) - (x - y) * Math.abs(sin(angle));
}

/** The radius of each of `slots` discs that touch one another and, from inside, a circle. */
export function packedRadius(slots: number, outer: number): number {
  const half = sin(180 / Math.max(slots, 2));
  return (outer * half) / (1 + half);
}
