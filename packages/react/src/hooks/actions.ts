import type { CList } from '@clist/core';
import { checkList } from '../refuse.js';

/** A number of steps. An event counts as one, so that `onClick={forward}` works. */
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

const stepsOf = (count?: Count) =>
  typeof count === 'object' && count && 'preventDefault' in count ? 1 : count;

export function createActions<T>(
  update: (change: (list: CList<T>) => CList<T>) => void,
  revisit: (from: 'past' | 'future') => void,
): CListActions<T> {
  return {
    forward: (count) => update((list) => list.forward(stepsOf(count))),
    backward: (count) => update((list) => list.backward(stepsOf(count))),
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
