import { fitText } from '../../../text/fit-text.js';
import { textWidth } from '../../../text/text-width.js';
import type { RingState } from '../../picture/context.js';
import { cos, farthest, sin, type Pill } from '../../picture/geometry.js';
import { anchorOf } from '../../picture/place.js';

/** One of the ring's `pointers`: a name on an arrow. */
export interface Tag extends Pill {
  name: string;
  ptr: number;
  text: string;
  size: number;
  /** The angle of what it points at: an item, or a window's gap. */
  angle: number;
  perTravel: number;
  /** How far round from there its name stands, to keep clear of the others. */
  skew: number;
}

const ARROW = 17;
/** Farther round than this, a name would seem to belong to another item. */
const MAX_SKEW = 75;

/** How far from the centre a name stands. */
export const distanceOf = (pill: Pill, angle: number, freeRadius: number): number =>
  farthest(pill, angle, freeRadius - ARROW);

const boxAt = ({ x, y }: Pill, angle: number, distance: number) => ({
  x,
  y,
  across: distance * sin(angle),
  up: distance * cos(angle),
});

/** Places a ring's `pointers`, clear of the centre, the arrow and one another. */
export function layOutTags(ring: RingState): Tag[] {
  const { layout, orientation, pointers = {} } = ring;
  const size = Math.min(layout.small * 0.95, layout.freeRadius / 8.5);
  const taken = [20, 34, 48].map((from) =>
    boxAt({ x: 7, y: 7 }, orientation.arrow, layout.freeRadius - from),
  );
  taken.push(boxAt({ x: layout.center * 0.85, y: 22 }, 0, 0));

  return Object.entries(pointers).map(([name, ptr]) => {
    const { angle, perTravel } = anchorOf(ring, ptr, name);
    const text = fitText(name, { width: size * 5, height: size * 1.5 }, size, size).lines[0]!;
    const pill = { x: (textWidth(text) * size) / 2 + 6, y: size * 0.78 };
    const box = (skew: number) =>
      boxAt(pill, angle + skew, distanceOf(pill, angle + skew, layout.freeRadius));
    const collides = ({ x, y, across, up }: ReturnType<typeof box>) =>
      taken.some(
        (other) =>
          Math.abs(across - other.across) < x + other.x + 2 &&
          Math.abs(up - other.up) < y + other.y + 2,
      );

    let skew = 0;
    while (skew < MAX_SKEW && collides(box(skew))) skew = skew > 0 ? -skew : 3 - skew;
    taken.push(box(skew));
    return { name, ptr, text, size, angle, perTravel, skew, ...pill };
  });
}
