import { CList } from '../../index.js';
import { byPtr } from '../display.js';
import type { LessonItem } from '../input.js';
import type { Line, Place } from '../lesson.js';

/** A number is its own place. A name is hashed, in a way that spreads even A, B and C apart. */
export function placeIn(space: number, item: LessonItem): number {
  if (typeof item === 'number') return item;
  let hash = 0;
  for (const letter of item) hash = Math.imul(hash ^ letter.codePointAt(0)!, 0x9e3779b1) >>> 0;
  return Math.floor((hash / 2 ** 32) * space);
}

/** A place of the space, as a place in the picture. */
export const degreesIn = (space: number, place: number): Place => `${(360 * place) / space}deg`;

const COLORS = [
  '#5b4df0',
  '#ff9440',
  '#1fc7a4',
  '#dc2456',
  '#2fb1f5',
  '#a2d84b',
  '#a83ad8',
  '#ffd043',
];

/** Servers at their places, each with the arc that it owns. Colours follow the order of `everyServer`. */
export function hashRing(space: number, servers: LessonItem[], everyServer: LessonItem[]) {
  const sorted = servers.toSorted((a, b) => placeIn(space, a) - placeIn(space, b));
  const places = sorted.map((server) => placeIn(space, server));
  const colorOf = (server: LessonItem) => COLORS[everyServer.indexOf(server) % COLORS.length]!;
  const arcs = places.map((place, at): Line => {
    const before = places[at - 1] ?? places.at(-1)! - space;
    return {
      from: degreesIn(space, before),
      to: degreesIn(space, place),
      color: colorOf(sorted[at]!),
      description: `Server ${sorted[at]} owns places ${(before + 1 + space) % space} to ${place}.`,
    };
  });
  const notes = sorted.flatMap((server, at) =>
    typeof server === 'string' ? [[at + 1, `at ${places[at]}`] as const] : [],
  );
  return {
    sorted,
    colorOf,
    ownerOf: (place: number) => sorted[places.findIndex((each) => each >= place)] ?? sorted[0]!,
    picture: {
      list: CList.from(sorted),
      angles: byPtr(places.map((place) => (360 * place) / space)),
      colors: byPtr(sorted.map(colorOf)),
      notes: Object.fromEntries(notes),
      arcs,
    },
  };
}
