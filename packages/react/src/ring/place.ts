import { mod, shortWay } from '../numbers.js';
import { refuse } from '../refuse.js';
import type { RingState } from './context.js';

/**
 * A place on a ring: a ptr, with a fraction if need be (`2.5` is between 2 and 3), or degrees
 * (`"90deg"`) on the scale of `getAngle`. Both wrap.
 */
export type Place = number | `${number}deg`;

/** Where a place is on screen, and how it turns for each degree that the list travels. */
export interface Anchor {
  angle: number;
  pace: number;
  /** Whether it is in a window's gap. */
  hidden: boolean;
}

/** How far round a place is from the head, in laps. */
function lapsTo(ring: RingState, place: Place, name: string): number {
  const { list, extent } = ring.drawn;
  const { zero, arrow, angleAt } = ring.placement;
  const inDegrees = typeof place === 'string' && /\ddeg$/.test(place);
  const value = inDegrees ? Number(place.slice(0, -3)) : (place as number);
  if (!Number.isFinite(value)) refuse(name, 'a ptr, or degrees such as "90deg"', place);
  if (extent.kind === 'window') {
    return inDegrees ? value / 360 - list.index / list.size : (value - list.ptr) / list.size;
  }
  return ((inDegrees ? zero + value : angleAt(value - Math.max(1, list.ptr))) - arrow) / 360;
}

function anchorAt({ drawn: { list, extent }, placement }: RingState, laps: number): Anchor {
  const { arrow, angleAt, pace } = placement;
  if (extent.kind === 'whole')
    return { angle: arrow + 360 * laps, pace: pace.items, hidden: false };
  const near = shortWay(laps, 1);
  const hidden = Math.abs(near * list.size) > extent.reach + 0.5;
  const angle = hidden ? arrow + 180 * Math.sign(near) : angleAt(near * list.size);
  return { angle: angle + 360 * (laps - near), pace: hidden ? pace.arrow : pace.items, hidden };
}

/** `name` is the prop that gave the place, for an error. */
export const anchorOf = (ring: RingState, place: Place, name: string): Anchor =>
  anchorAt(ring, lapsTo(ring, place, name));

/** The ends of the clockwise way between two places. It is a whole lap if they are whole laps apart. */
export function spanOf(ring: RingState, from: Place, to: Place): [Anchor, Anchor] {
  const start = lapsTo(ring, from, 'from');
  const apart = lapsTo(ring, to, 'to') - start;
  const whole = Math.round(apart);
  const laps = Math.abs(apart - whole) < 1e-12 ? +(whole !== 0) : mod(apart, 1);
  return [anchorAt(ring, start), anchorAt(ring, start + laps)];
}

/** Whether a place can be drawn: an empty ring has degrees, but no ptrs. */
export const exists = ({ drawn }: RingState, place: Place): boolean =>
  drawn.list.size > 0 || typeof place === 'string';

/** A part's `radius`, in the ring's units. */
export function distanceOf({ layout }: RingState, radius: number, name = 'radius'): number {
  if (!(Number.isFinite(radius) && radius >= 0)) refuse(name, 'a number of at least 0', radius);
  return radius * layout.orbit;
}
