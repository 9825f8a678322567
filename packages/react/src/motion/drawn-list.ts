import type { CList } from '@clist/core';
import { createSameKey, keyOf, matchKeys, someMoved } from '../items/key.js';
import type { ValueOptions } from '../items/value.js';
import { shallowEqual } from '../shallow-equal.js';
import { clamp, mod, shortWay } from '../numbers.js';
import type { DrawnItem, Look } from './drawn-item.js';
import { sameExtent, type Extent } from './extent.js';

/** How to read a list's items. */
export interface Reader<T> extends ValueOptions<T> {
  /** `false` when no item is chosen. The list's head then only says which way the view faces. */
  hasHead?: boolean;
  lookOf: (item: T, ptr: number, isHead: boolean) => Look;
}

/** The items drawn for one version of a list, and how they came from those drawn before. */
export interface DrawnList<T = unknown> {
  list: CList<T>;
  /** `false` when the list is empty, or no item is chosen. */
  hasHead: boolean;
  /** To find an item by its value. */
  reader: ValueOptions<unknown>;
  extent: Extent;
  items: DrawnItem[];
  leaving: DrawnItem[];
  /** Counts the changes that are worth animating. */
  turn: number;
  /** The signed steps of the last such change: at most a lap, or a window's length. */
  steps: number;
  /** Whether that change was more than a move. */
  edited: boolean;
  /** The slot of the head, from 0, for a view in which the items stand still. */
  headSlot: number;
  nextId: number;
}

function visible<T>(list: CList<T>, extent: Extent, reader: Reader<T>): DrawnItem[] {
  const { getKey, lookOf, hasHead = true } = reader;
  const { index, size } = list;
  const whole = extent.kind === 'whole';
  const items = whole ? list.toOriginal() : list.backward(extent.reach).take(2 * extent.reach + 1);
  return items.map((item, at) => {
    const offset = whole ? mod(at - index, size) : at - extent.reach;
    const ptr = mod(index + offset, size) + 1;
    const isHead = hasHead && offset === 0;
    const look = lookOf(item, ptr, isHead);
    return { id: -1, key: keyOf(item, getKey), ptr, offset, isHead, look };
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
  /** For each new item, the one that it was before. */
  earlier: (DrawnItem | undefined)[];
  steps: number;
  edited: boolean;
}

const keysOf = (items: (DrawnItem | undefined)[]) => items.map((item) => item?.key);

const headAt = (items: DrawnItem[]) => items.findIndex((item) => item.offset === 0);

/** The steps that are shown of a move that ended in `list`. */
function limit(steps: number, { list, extent }: Pick<DrawnList, 'list' | 'extent'>) {
  if (extent.kind === 'window') return clamp(steps, -2 * extent.reach - 1, 2 * extent.reach + 1);
  return extent.unwrapped && steps ? list.index - mod(list.index - steps, list.size) : steps;
}

/** Reads the change as a move alone, if the items bear that out. */
function matchMove<T>(previous: DrawnList<T>, next: DrawnList<T>) {
  const { list, extent, items, reader } = next;
  const same = createSameKey();
  if (list.size !== previous.list.size || !sameExtent(extent, previous.extent)) return undefined;
  const moved = list.index - previous.list.index;
  const steps = limit(stepsBetween(previous.list, list, moved), next);
  const oldHead = previous.items[headAt(previous.items)];
  if (oldHead && !same(oldHead.key, keyOf(list.at(-moved), reader.getKey))) return undefined;

  const onScreen = [...previous.leaving, ...previous.items];
  const earlier = items.map((item, at) =>
    extent.kind === 'whole'
      ? previous.items[at]
      : onScreen.findLast(
          (old) =>
            old.exit !== 'removed' && old.offset - steps === item.offset && old.ptr === item.ptr,
        ),
  );
  const kept = earlier.every((old, at) => !old || same(old.key, items[at]!.key));
  return kept && !someMoved(keysOf(items), keysOf(earlier))
    ? { earlier, steps, edited: false }
    : undefined;
}

function matchEdit<T>(previous: DrawnList<T>, { list, extent, items }: DrawnList<T>): Match {
  const editedAt = Math.min(headAt(items), headAt(previous.items));
  const places = matchKeys(keysOf(items), keysOf(previous.items), editedAt);
  const earlier = places.map((place) => previous.items[place]);

  const head = earlier[headAt(items)];
  const steps = stepsBetween(previous.list, list, head?.offset ?? list.index - previous.list.index);
  // When the head is removed, its successor closes the gap. That is no turn.
  const closesGap = steps > 0 && head && !places.includes(headAt(previous.items));
  return { earlier, steps: limit(closesGap ? steps - 1 : steps, { list, extent }), edited: true };
}

function leftBehind(previous: DrawnList, { earlier, steps, edited }: Match, extent: Extent) {
  const staying = new Set(earlier);
  return [...previous.leaving, ...previous.items]
    .filter((old) => !staying.has(old))
    .map((old): DrawnItem => {
      const offset = old.offset - steps;
      const outside = extent.kind === 'window' && Math.abs(offset) > extent.reach;
      const scrolled = outside && !edited && old.exit !== 'removed';
      return { ...old, offset, exit: scrolled ? 'scrolled' : 'removed' };
    });
}

/** What to draw for `list`: the `previous` if nothing has changed. It reads only the items that are drawn. */
export function drawList<T>(
  previous: DrawnList<T> | undefined,
  list: CList<T>,
  extent: Extent,
  reader: Reader<T>,
): DrawnList<T> {
  const items = visible(list, extent, reader);
  const hasHead = list.size > 0 && reader.hasHead !== false;
  const same = createSameKey();
  const unchanged = (item: DrawnItem, at: number) =>
    same(item.key, previous!.items[at]?.key) && shallowEqual(item.look, previous!.items[at]?.look);
  if (list === previous?.list && items.length === previous.items.length && items.every(unchanged)) {
    if (extent.kind === previous.extent.kind && hasHead === previous.hasHead) return previous;
  }

  const start = { leaving: [], turn: 0, steps: 0, edited: false, headSlot: list.index, nextId: 0 };
  const drawn: DrawnList<T> = {
    ...start,
    ...previous,
    list,
    hasHead,
    reader: reader as ValueOptions<unknown>,
    extent,
    items,
  };
  const match = previous && (matchMove(previous, drawn) ?? matchEdit(previous, drawn));
  items.forEach((item, at) => (item.id = match?.earlier[at]?.id ?? drawn.nextId++));
  if (!previous || !match || !(match.edited || match.steps)) return drawn;
  // The same list in a window of another length: the view was resized.
  if (list === previous.list) return { ...drawn, leaving: [] };

  // Input that never pauses must not pile them up. The oldest have long faded.
  const mostLeaving = 2 * Math.max(items.length, previous.items.length, 4);
  return {
    ...drawn,
    leaving: leftBehind(previous, match, extent).slice(-mostLeaving),
    turn: previous.turn + 1,
    steps: match.steps,
    edited: match.edited,
    headSlot: extent.kind === 'window' ? previous.headSlot + match.steps : list.index,
  };
}
