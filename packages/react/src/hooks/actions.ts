import type { CList } from '@clist/core';
import { checkList } from '../refuse.js';

/** An event counts as no argument, so that `onClick={forward}` works. */
type AnEvent = { preventDefault(): void };

/** A number of steps. */
type Count = number | { preventDefault(): void };

/** What `useCList` can do. Each action means what it means on the list, and keeps its identity. */
export interface CListActions<T> {
  /** Moves the pointer on, by one step unless given a count. */
  forward: (count?: Count) => void;
  /** Moves the pointer back, by one step unless given a count. */
  backward: (count?: Count) => void;
  /** Sets the pointer, from 1 to the size. */
  moveTo: (ptr: number) => void;
  /** Sets the pointer to 1. */
  reset: () => void;
  /** Moves forward to the first match, the head included. Stays put if there is none. */
  seek: (predicate: (item: T, offset: number) => unknown) => void;
  /** Inserts in front of the head. The first new item becomes the head. */
  insert: (...items: T[]) => void;
  /** Inserts right before the head, which stays. */
  insertBefore: (...items: T[]) => void;
  /** Inserts right after the head, which stays. */
  insertAfter: (...items: T[]) => void;
  /** Adds to the end of the original list. */
  append: (...items: T[]) => void;
  /** Swaps the head for `item`. */
  replace: (item: T) => void;
  /** Drops the head. Its successor becomes the head. */
  remove: () => void;
  /** Reverses the original list. The head stays. */
  reverse: () => void;
  /** Takes a list, or a function from the latest list to the next, as one step. */
  set: (next: CList<T> | ((list: CList<T>) => CList<T>)) => void;
  /** Takes back the last move or edit. */
  undo: () => void;
  /** Does again what `undo` took back. */
  redo: () => void;
}

/** The actions of `useCList` that rearrange the list. */
export interface CListOrderActions<T> {
  /** Moves the item at one ptr to another. The head stays the same item. */
  moveItem: (from: number, to: number) => void;
  /** Swaps the items at two ptrs. The head stays the same item. */
  swap: (a: number, b: number) => void;
  /** Replaces `count` items from the head on. */
  splice: (count: number, ...items: T[]) => void;
  /** Puts the original list in a random order. The head stays the same item. */
  shuffle: (random?: (() => number) | AnEvent) => void;
  /** Sorts the original list. The head stays the same item. */
  sort: (compare?: ((a: T, b: T) => number) | AnEvent) => void;
}

const unlessEvent = <V>(given?: V | AnEvent) =>
  typeof given === 'object' && given && 'preventDefault' in given ? undefined : (given as V);

export function createActions<T>(
  update: (change: (list: CList<T>) => CList<T>) => void,
  revisit: (from: 'past' | 'future') => void,
): CListActions<T> & CListOrderActions<T> {
  return {
    forward: (count) => update((list) => list.forward(unlessEvent(count))),
    backward: (count) => update((list) => list.backward(unlessEvent(count))),
    moveTo: (ptr) => update((list) => list.moveTo(ptr)),
    reset: () => update((list) => list.reset()),
    seek: (predicate) => update((list) => list.seek(predicate) ?? list),
    insert: (...items) => update((list) => list.insert(...items)),
    insertBefore: (...items) => update((list) => list.insertBefore(...items)),
    insertAfter: (...items) => update((list) => list.insertAfter(...items)),
    append: (...items) => update((list) => list.append(...items)),
    replace: (item) => update((list) => list.replace(item)),
    remove: () => update((list) => list.remove()),
    reverse: () => update((list) => list.reverse()),
    moveItem: (from, to) => update((list) => list.moveItem(from, to)),
    swap: (a, b) => update((list) => list.swap(a, b)),
    splice: (count, ...items) => update((list) => list.splice(count, ...items)),
    shuffle: (random) => update((list) => list.shuffle(unlessEvent(random))),
    sort: (compare) => update((list) => list.sort(unlessEvent(compare))),
    set: (next) =>
      update((list) => {
        const result = typeof next === 'function' ? next(list) : next;
        checkList('the list given to set', result);
        return result;
      }),
    undo: () => revisit('past'),
    redo: () => revisit('future'),
  };
}
