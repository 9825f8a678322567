import type { CList } from '@clist/core';
import { createSame, type KeyOf } from './match.js';

/** A list with the head and the travel of an earlier version. If that head is gone, with its ptr. */
export function rewind<T>(list: CList<T>, earlier: CList<T>, getKey?: KeyOf<T>): CList<T> {
  if (list === earlier || !list.size || !earlier.size) return list;
  const same = createSame(getKey);
  const near = list.backward(list.travel - earlier.travel).moveTo(Math.min(earlier.ptr, list.size));
  const found = near.seek((item) => same(item, earlier.head as T));
  return found ? near.moveTo(found.ptr) : near;
}
