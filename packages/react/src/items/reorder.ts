import type { CList } from '@clist/core';
import { mod } from '../numbers.js';

/** The ptr that lies some steps on from another. */
export const ptrAfter = (ptr: number, steps: number, size: number): number =>
  mod(ptr - 1 + steps, size) + 1;

/**
 * Moves the item at `ptr` past some of its neighbours, over the wrap too. `moveItem` from the last
 * place to the first would leave it between the same two.
 */
export function shiftItem<T>(list: CList<T>, ptr: number, steps: number): CList<T> {
  const way = Math.sign(steps);
  for (let done = 0; done !== steps; done += way) {
    list = list.swap(ptrAfter(ptr, done, list.size), ptrAfter(ptr, done + way, list.size));
  }
  return list;
}
