import type { Step } from '@clist/core/lessons';
import { refuse } from '../../refuse.js';

/** As many as the ring can place by angle. */
const MAX_PLACED = 1000;

function checkPlace(name: string, place: unknown): void {
  const degrees = typeof place === 'string' && /\ddeg$/.test(place);
  if (Number.isFinite(degrees ? Number(place.slice(0, -3)) : place)) return;
  refuse(name, 'a ptr, or degrees such as "90deg"', place);
}

/** Refuses what the ring could not draw, while the player can still report it and keep the earlier steps. */
export function checkPlaces({ list, chords, arcs, pins, backLinks, angles }: Step<unknown>): void {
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
  if (!angles) return;
  if (list.size > MAX_PLACED) {
    refuse('the size of a list with angles', `at most ${MAX_PLACED}`, list.size);
  }
  for (let ptr = 1, least = 0; ptr <= list.size; least = angles[ptr++]!) {
    const angle = angles[ptr]!;
    if (!(Number.isFinite(angle) && angle >= least && angle < 360)) {
      refuse(`angles[${ptr}]`, `from ${least} to under 360`, angle);
    }
  }
}
