import type { CList } from '@clist/core';
import type { ReactNode } from 'react';
import { align } from '../items/align.js';
import { clamp, mod, shortWay } from '../numbers.js';

/**
 * What the user's callbacks said of an item. One that is fading out keeps its last look, as they
 * may no longer know it.
 */
export interface Look {
  label: string;
  mark?: string;
  /** Drawn in place of the label. */
  content?: ReactNode;
}

/** How to read a list's items. */
export interface Reader<T> {
  keyOf: (item: T) => unknown;
  lookOf: (item: T, ptr: number, isHead: boolean) => Look;
}

/** An item that is drawn. It keeps its `id` from one version of the list to the next. */
export interface Actor extends Look {
  id: number;
  key: unknown;
  ptr: number;
  /** Steps from the head. In a window, the items before the head have negative offsets. */
  offset: number;
  /** Set on an item on its way out: it has left the window, or the list. */
  exit?: 'scrolled' | 'removed';
}

/** The items drawn for one version of a list, and how they came from those drawn before. */
export interface Cast<T> {
  list: CList<T>;
  /** How many items are drawn on each side of the head. `Infinity` when all are drawn. */
  reach: number;
  actors: Actor[];
  ghosts: Actor[];
  /** Counts the changes that are worth animating. */
  turn: number;
  /** The signed steps of the last such change: at most a lap, or a window's length. */
  steps: number;
  /** Whether that change was more than a move. */
  edited: boolean;
  /** The slot of the head, for a view in which the items stand still. */
  headSlot: number;
  nextId: number;
}

function visible<T>(list: CList<T>, reach: number, { keyOf, lookOf }: Reader<T>): Actor[] {
  const whole = reach === Infinity;
  const items = whole ? list.toOriginal() : list.backward(reach).take(2 * reach + 1);
  return items.map((item, at) => {
    const offset = whole ? mod(at - list.index, list.size) : at - reach;
    const ptr = mod(list.index + offset, list.size) + 1;
    return { id: -1, key: keyOf(item), ptr, offset, ...lookOf(item, ptr, offset === 0) };
  });
}

/** The way to a head `moved` places on: the way the list went if its travel explains that, else the short way. */
function stepsBetween(before: CList<unknown>, after: CList<unknown>, moved: number): number {
  if (!before.size || !after.size) return 0;
  const travelled = after.travel - before.travel;
  const withinLap = travelled % before.size || Math.sign(travelled) * before.size;
  const unexplained = shortWay(moved - withinLap, before.size);
  const explains = travelled !== 0 && Math.abs(unexplained) <= Math.abs(after.size - before.size);
  if (explains) return withinLap + unexplained;
  // Across exactly half a lap, the way back is the way there in reverse.
  return Math.sign(moved) * shortWay(Math.abs(moved), before.size);
}

interface Match {
  /** For each new actor, the one that it was before. */
  earlier: (Actor | undefined)[];
  steps: number;
  edited: boolean;
}

export const atHead = (actor: Actor): boolean => actor.offset === 0 && !actor.exit;

/** The `data-` attributes of a drawn item, which are public. */
export const dataOf = (actor: Actor, part: 'item' | 'original') => ({
  'data-part': part,
  'data-ptr': actor.ptr,
  'data-head': atHead(actor) ? '' : undefined,
  'data-mark': actor.mark,
});

const headAt = (actors: Actor[]) => actors.findIndex(atHead);

const limit = (steps: number, reach: number) => clamp(steps, -2 * reach - 1, 2 * reach + 1);

/** Reads the change as a move alone, if the items bear that out. */
function matchMove<T>(previous: Cast<T>, next: Cast<T>, keyOf: (item: T) => unknown) {
  const { list, reach, actors } = next;
  if (list.size !== previous.list.size || reach !== previous.reach) return undefined;
  const moved = list.index - previous.list.index;
  const steps = limit(stepsBetween(previous.list, list, moved), reach);
  const oldHead = previous.actors.find(atHead);
  if (oldHead && !Object.is(oldHead.key, keyOf(list.at(-moved) as T))) return undefined;

  const onStage = [...previous.ghosts, ...previous.actors];
  const earlier = actors.map((actor, at) =>
    reach === Infinity
      ? previous.actors[at]
      : onStage.findLast(
          (old) =>
            old.exit !== 'removed' && old.offset - steps === actor.offset && old.ptr === actor.ptr,
        ),
  );
  const same = earlier.every((old, at) => !old || Object.is(old.key, actors[at]!.key));
  return same ? { earlier, steps, edited: false } : undefined;
}

function matchEdit<T>(previous: Cast<T>, { list, reach, actors }: Cast<T>): Match {
  const keys = (some: Actor[]) => some.map((actor) => actor.key);
  const editedAt = Math.min(headAt(actors), headAt(previous.actors));
  const places = align(keys(actors), keys(previous.actors), editedAt);
  const earlier = places.map((place) => previous.actors[place]);

  const head = earlier[headAt(actors)];
  const steps = stepsBetween(previous.list, list, head?.offset ?? list.index - previous.list.index);
  // When the head is removed, its successor closes the gap. That is no turn.
  const closesGap = steps > 0 && head && !places.includes(headAt(previous.actors));
  return { earlier, steps: limit(closesGap ? steps - 1 : steps, reach), edited: true };
}

/** The cast for `list`. It reads only the items that are drawn. */
export function recast<T>(
  previous: Cast<T> | undefined,
  list: CList<T>,
  reach: number,
  reader: Reader<T>,
): Cast<T> {
  const actors = visible(list, reach, reader);
  const start = { ghosts: [], turn: 0, steps: 0, edited: false, headSlot: list.index, nextId: 0 };
  const cast: Cast<T> = { ...start, ...previous, list, reach, actors };
  const match = previous && (matchMove(previous, cast, reader.keyOf) ?? matchEdit(previous, cast));
  actors.forEach((actor, at) => (actor.id = match?.earlier[at]?.id ?? cast.nextId++));
  if (!previous || !match || !(match.edited || match.steps)) return cast;
  // The same list in a window of another length: the view was resized.
  if (list === previous.list) return { ...cast, ghosts: [] };

  const { earlier, steps, edited } = match;
  const staying = new Set(earlier);
  const ghosts = [...previous.ghosts, ...previous.actors]
    .filter((old) => !staying.has(old))
    .map((old): Actor => {
      const offset = old.offset - steps;
      const scrolled = !edited && old.exit !== 'removed' && Math.abs(offset) > reach;
      return { ...old, offset, exit: scrolled ? 'scrolled' : 'removed' };
    });
  return {
    ...cast,
    // Input that never pauses must not pile them up. The oldest have long faded.
    ghosts: ghosts.slice(-2 * Math.max(actors.length, previous.actors.length, 4)),
    turn: previous.turn + 1,
    steps,
    edited,
    headSlot: reach < Infinity ? previous.headSlot + steps : list.index,
  };
}
