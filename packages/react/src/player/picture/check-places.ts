import type { Circle, Step } from '@clist/core/lessons';
import { refuse } from '../../refuse.js';
import { MAX_CIRCLES } from './circles.js';

/** As many as the ring can place by angle. */
const MAX_PLACED = 1000;

function checkPlace(name: string, place: unknown): void {
  const degrees = typeof place === 'string' && /\ddeg$/.test(place);
  if (Number.isFinite(degrees ? Number(place.slice(0, -3)) : place)) return;
  refuse(name, 'a ptr, or degrees such as "90deg"', place);
}

/** Refuses what the ring could not draw, while the player can still report it and keep the earlier steps. */
export function checkPlaces(step: Step<unknown>): void {
  const { list, chords, arcs, pins, backLinks, angles, circles } = step;
  for (const [name, lines] of Object.entries({ chords, arcs })) {
    lines?.forEach(({ from, to }, at) => {
      checkPlace(`${name}[${at}].from`, from);
      checkPlace(`${name}[${at}].to`, to);
    });
  }
  pins?.forEach((pin, at) => checkPlace(`pins[${at}].at`, pin.at));
  for (const [ptr, to] of Object.entries(backLinks ?? {})) {
    if (to !== null && !Number.isInteger(to)) refuse(`backLinks[${ptr}]`, 'a ptr or null', to);
  }
  const parts: readonly Circle[] = circles?.length ? circles : [{ size: list.size }];
  if (parts.length > MAX_CIRCLES)
    refuse('the number of circles', `at most ${MAX_CIRCLES}`, parts.length);
  const total = parts.reduce(
    (sum, { size }) => sum + (Number.isInteger(size) && size >= 0 ? size : NaN),
    0,
  );
  if (total !== list.size)
    refuse(
      'the sizes of circles',
      `whole numbers that add up to ${list.size}`,
      parts.map(({ size }) => size),
    );
  if (!angles) return;
  if (list.size > MAX_PLACED) {
    refuse('the size of a list with angles', `at most ${MAX_PLACED}`, list.size);
  }
  let end = 0;
  for (const { size, tail = 0 } of parts) {
    const first = end + tail + 1;
    end += size;
    for (let ptr = first, least = 0; ptr <= end; least = angles[ptr++]!) {
      const angle = angles[ptr]!;
      if (!(Number.isFinite(angle) && angle >= least && angle < 360)) {
        refuse(`angles[${ptr}]`, `from ${least} to under 360`, angle);
      }
    }
  }
}
