import { createSameKey, jumpTo } from '../../items/key.js';
import { moveToValue } from '../../items/value.js';
import { mod, shortWay } from '../../numbers.js';
import { refuse } from '../../refuse.js';
import type { RingState } from './context.js';

/**
 * A place on a ring: a ptr, with a fraction if need be (`2.5` is between 2 and 3), or degrees
 * (`"90deg"`) on the scale of `getAngle`. Both wrap.
 */
export type Place = number | `${number}deg`;

/** The place of the item with a key, wherever that is now. What stands at an absent key is not drawn. */
export interface KeyPlace {
  /** Its `getKey`. Without that, the item itself or its value. */
  key: unknown;
}

/** Where a place is on screen, and how it turns for each degree that the list travels. */
export interface Anchor {
  angle: number;
  perTravel: number;
  /** Whether it is in a window's gap. */
  hidden: boolean;
}

/** How far round a place is from the head, in laps. */
function lapsTo(ring: RingState, place: Place, name: string): number {
  const { list, extent } = ring.drawn;
  const { zero, arrow, angleAt } = ring.orientation;
  const inDegrees = typeof place === 'string' && /\ddeg$/.test(place);
  const value = inDegrees ? Number(place.slice(0, -3)) : (place as number);
  if (!Number.isFinite(value)) refuse(name, 'a ptr, or degrees such as "90deg"', place);
  if (extent.kind === 'window') {
    return inDegrees ? value / 360 - list.index / list.size : (value - list.ptr) / list.size;
  }
  if (!inDegrees) return (angleAt(value - Math.max(1, list.ptr)) - arrow) / 360;
  const within = mod(value, 360);
  const degrees = value - within + (ring.layout.squeeze?.(within) ?? within);
  return (zero + degrees - arrow) / 360;
}

function anchorAt({ drawn, layout, orientation }: RingState, laps: number): Anchor {
  const { list, extent } = drawn;
  const { arrow, angleAt, perTravel } = orientation;
  if (extent.kind === 'whole')
    return { angle: arrow + 360 * laps, perTravel: perTravel.items, hidden: false };
  const near = shortWay(laps, 1);
  const hidden = Math.abs(near * list.size) > extent.reach + 0.5;
  const angle = hidden
    ? arrow + (layout.sweep?.half ?? 180) * Math.sign(near)
    : angleAt(near * list.size);
  return {
    angle: angle + 360 * (laps - near),
    perTravel: hidden ? perTravel.arrow : perTravel.items,
    hidden,
  };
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

/** A place as a ptr or degrees. Nothing if it cannot be drawn: an empty ring has degrees, but no ptrs. */
export function locate({ drawn }: RingState, place: Place | KeyPlace): Place | undefined {
  const { list, reader } = drawn;
  if (typeof place !== 'object' || !place || !('key' in place)) {
    // A missing place is not an absent one: `anchorOf` refuses it.
    return list.size > 0 || typeof place === 'string' ? (place ?? NaN) : undefined;
  }
  const same = createSameKey();
  const byItem = () => jumpTo(list.reset(), (item) => same(item, place.key));
  const found = moveToValue(list.reset(), place.key, reader);
  return (found ?? (reader.getKey ? undefined : byItem()))?.ptr;
}

/** A part's `radius`, in the ring's units. */
export function distanceOf({ layout }: RingState, radius: number, name = 'radius'): number {
  if (!(Number.isFinite(radius) && radius >= 0)) refuse(name, 'a number of at least 0', radius);
  return radius * layout.orbit;
}
