import { asker } from '../asker.js';
import { MAX_ROW, opening, plural } from '../display.js';
import { degreesIn, hashRing, placeIn } from './hash-ring.js';
import type { LessonItem } from '../input.js';
import type { Pin, Question, Step } from '../lesson.js';
import { lineOf } from './code.js';

interface Checked {
  space: number;
  servers: LessonItem[];
  keys: LessonItem[];
  join?: LessonItem;
  leave?: LessonItem;
}

/** The steps of `consistentHashing`. */
export function* hashingSteps(input: Checked): Generator<Step<LessonItem>> {
  const ask = asker();
  const { space, servers, keys, join, leave } = input;
  const everyServer = join === undefined ? servers : [...servers, join];
  const remaining = everyServer.filter((server) => server !== leave);
  const places = keys.map((key) => placeIn(space, key));
  const named = (item: LessonItem) =>
    typeof item === 'number' ? item : `${item} (at ${placeIn(space, item)})`;
  let ring = hashRing(space, servers, everyServer);
  const owners: LessonItem[] = [];
  const moved = new Set<number>();

  /** `focus` is the index of the key in hand. Of many keys, only those near it in the list are drawn. */
  function step(piece: string, caption: string, question?: Question, focus?: number) {
    const markOf = (at: number) => (at === focus ? 'active' : moved.has(at) ? 'good' : undefined);
    const first = Math.max(0, (focus ?? 0) + 1 - MAX_ROW);
    const pins = keys.slice(first, first + MAX_ROW).map((key, offset): Pin => {
      const at = first + offset;
      const owner = owners[at];
      return {
        at: degreesIn(space, places[at]!),
        label: `${key}`,
        mark: markOf(at),
        color: owner === undefined ? undefined : ring.colorOf(owner),
        description: `Key ${named(key)} ${owner === undefined ? 'has no server yet' : `is on server ${owner}`}.`,
      };
    });
    const marks = Object.fromEntries(
      keys.slice(0, MAX_ROW).flatMap((_, at) => (markOf(at) ? [[at + 1, markOf(at)!]] : [])),
    );
    return {
      ...ring.picture,
      // The arcs would answer the questions about the keys.
      ...(owners.length < keys.length && { arcs: [] }),
      caption,
      line: lineOf(piece),
      question,
      pins,
      center: '',
      rows: { keys: opening(keys), owners: opening(owners) },
      rowMarks: { keys: marks, owners: marks },
      stats: { servers: ring.sorted.length, moved: moved.size },
    };
  }

  yield step(
    'let ring',
    `Servers and keys share a ring of ${plural(space, 'place')}, clockwise from 0 at the top. A key belongs to the first server at or after it.`,
  );
  const lastPlace = placeIn(space, ring.sorted.at(-1)!);
  const firstToWrap = places.findIndex((place) => place > lastPlace);
  for (const [at, key] of keys.entries()) {
    const owner = ring.ownerOf(places[at]!);
    owners.push(owner);
    const way =
      places[at]! > lastPlace
        ? 'is past the last server, so it wraps round to'
        : places[at] === placeIn(space, owner)
          ? 'is at the very place of'
          : 'goes clockwise to';
    const question =
      at === firstToWrap || at === 1
        ? ask(`key ${at}`, () => ({
            prompt: `Which server gets key ${named(key)}?`,
            right: owner,
            ofItems: true,
            wrong: ring.sorted.toReversed(),
            why: 'It is the first at or after the key, clockwise, however near another may be.',
          }))
        : undefined;
    const moral = at === keys.length - 1 ? ' So each server owns the arc that ends at it.' : '';
    yield step(
      places[at]! > lastPlace ? 'return ring.head' : 'return server',
      `Key ${named(key)} ${way} server ${named(owner)}.${moral}`,
      question,
      at,
    );
  }

  if (join !== undefined) {
    const heir = ring.ownerOf(placeIn(space, join));
    ring = hashRing(space, everyServer, everyServer);
    yield step(
      '...ring',
      `Server ${named(join)} joins, and takes the first part of the arc of server ${heir}. No other arc changes.`,
      ask('join', () => ({
        prompt: `Server ${named(join)} is about to join. Which server gives up places to it?`,
        right: `Server ${heir}`,
        wrong: ['All of them', ...servers.map((server) => `Server ${server}`)],
        why: 'The new arc is cut from the one in which the newcomer lands.',
      })),
    );
  }
  if (leave !== undefined) {
    ring = hashRing(space, remaining, everyServer);
    const heir = ring.ownerOf(placeIn(space, leave));
    yield step(
      '!== leave',
      `Server ${named(leave)} leaves, and its arc falls to the next one, server ${heir}. No other arc changes.`,
      ask('leave', () => ({
        prompt: `Server ${named(leave)} is about to leave. Which server takes over its places?`,
        right: `Server ${heir}`,
        wrong: ['All of them', ...remaining.map((server) => `Server ${server}`)],
        why: 'Whatever stopped at the old server now goes on clockwise to the next.',
      })),
    );
  }

  const moving = [...keys.keys()].filter((at) => ring.ownerOf(places[at]!) !== owners[at]);
  for (const at of moving) {
    const from = owners[at];
    owners[at] = ring.ownerOf(places[at]!);
    moved.add(at);
    const question =
      at === moving[0]
        ? ask('moved', () => ({
            prompt: 'How many of the keys must move to another server?',
            right: moving.length,
            wrong: [keys.length, moving.length - 1, Math.ceil(keys.length / 2)],
            why: 'Only the keys on a stretch of the ring that has changed hands.',
          }))
        : undefined;
    const caption = `Key ${named(keys[at]!)} moves from server ${from} to server ${owners[at]}.`;
    yield step('const owners', caption, question, at);
  }

  const movedByModulo = places.filter(
    (place) => servers[place % servers.length] !== remaining[place % remaining.length],
  ).length;
  const last = step(
    'return {',
    join === undefined && leave === undefined
      ? 'Every key has its server. No server joined or left, so no key had to move.'
      : `The ring moved ${moved.size} of ${plural(keys.length, 'key')}. Picking from the list of n servers by key % n would have moved ${movedByModulo}.`,
  );
  yield { ...last, rows: { keys, owners }, stats: { ...last.stats, movedByModulo } };
}
