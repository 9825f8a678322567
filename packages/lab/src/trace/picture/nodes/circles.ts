import type { Scene } from './survey.js';
import type { Seats } from './seating.js';

/** A circle as it is drawn at one step. */
export interface Circle {
  /** The stem's nodes so far. It is absent if the circle has no stem. */
  stem?: number[];
  ring: number[];
  /** Of each of `ring`, in degrees. */
  angles: number[];
}

/** More would be too small to read, so the rest share the last. */
const MOST_CIRCLES = 4;

export const idsOf = ({ stem = [], ring }: Circle | Seats): number[] => [...stem, ...ring];
const joined = (all: Seats[]): Seats => ({ stem: [], ring: all.flatMap(idsOf) });

/** No link may run from one circle to another, so those that are linked are drawn as one. */
function joinLinked(circles: Seats[], { standing: { next, alive } }: Scene): Seats[] {
  let all = circles;
  for (const [id, to] of all.length > 1 ? next : []) {
    if (!alive.has(id)) continue;
    const pair = all.filter((seats) => idsOf(seats).some((one) => one === id || one === to));
    if (pair.length > 1)
      all = all.flatMap((one) => (one === pair[0] ? joined(pair) : one === pair[1] ? [] : one));
  }
  return all;
}

/** A stem is a straight line into the ring. While its links say otherwise, its nodes stand on the circle. */
function isStraight({ stem, ring }: Seats, { standing: { next } }: Scene): boolean {
  const line = [...stem, ring[0]];
  return (
    stem.every((id, at) => (next.get(id) ?? line[at + 1]) === line[at + 1]) &&
    !ring.some((id) => stem.includes(next.get(id)!))
  );
}

/** The circles to draw: those with a node that `matters`, or else the one with the newest node. */
export function circlesOf(scene: Scene, matters: (id: number) => boolean): Circle[] {
  const { next } = scene.standing;
  const all = joinLinked(scene.circles, scene);
  const newest = [...next.keys()].at(-1)!;
  let shown = all.filter((seats) => idsOf(seats).some((id) => next.has(id) && matters(id)));
  if (!shown.length) shown = all.filter((seats) => idsOf(seats).includes(newest));
  if (shown.length > MOST_CIRCLES)
    shown = [...shown.slice(0, MOST_CIRCLES - 1), joined(shown.slice(MOST_CIRCLES - 1))];

  return shown.map((given) => {
    const { stem, ring: seats } = isStraight(given, scene) ? given : joined([given]);
    const ring = seats.filter((id) => next.has(id));
    return {
      stem: stem.length ? stem.filter((id) => next.has(id)) : undefined,
      ring,
      angles: ring.map((id) => (360 * seats.indexOf(id)) / seats.length),
    };
  });
}
