/* An item's identity. The hook, the motion, the forms and the wheel all ask here. */
import type { CList } from '@clist/core';
import { align } from './align.js';
import { createEqual, type Equal, type Likeness } from './content/equal.js';
import { fingerprint, identityOf } from './content/fingerprint.js';
import { isObject } from './content/parts-of.js';

export type GetKey<T> = (item: T) => unknown;

/** What `getKey` says of an item, else the item itself. Keys that are objects go by their content. */
export function keyOf<T>(item: T, getKey?: GetKey<T>): unknown {
  if (!getKey) return item;
  const key = getKey(item);
  // Content leaves functions out, so one that is given as a key stands for itself.
  return typeof key === 'function' ? ['function', identityOf(key)] : key;
}

/** A test of whether two keys are the same, for one pass over some items. */
export const createSameKey = (): Equal => createEqual('content');

/** The same test, of two items. */
export function createSameItem<T>(getKey?: GetKey<T>): (a: T, b: T) => boolean {
  const same = createSameKey();
  return getKey ? (a, b) => same(keyOf(a, getKey), keyOf(b, getKey)) : same;
}

/** Whether one of the very same objects now stands elsewhere. Objects that look alike may still differ within. */
export function someMoved(now: readonly unknown[], before: readonly unknown[]): boolean {
  const left = new Set(before.filter((key, at) => isObject(key) && key !== now[at]));
  return now.some((key, at) => key !== before[at] && left.has(key));
}

/** Both lists with one object for each set of alike ones, which a `Map` can then look up. One that is in both stays. */
function unify(from: readonly unknown[], to: readonly unknown[], likeness: Likeness) {
  const equal = createEqual(likeness);
  const inFrom = new Set(from);
  const known = new Map(to.filter((key) => inFrom.has(key)).map((key) => [key, key]));
  const byPrint = new Map<string, unknown[]>();
  function firstLike(key: unknown) {
    if (!isObject(key)) return key;
    if (!known.has(key)) {
      const print = fingerprint(key, likeness);
      const others = byPrint.get(print) ?? [];
      const alike = others.find((other) => equal(other, key));
      if (!alike) byPrint.set(print, (others.push(key), others));
      known.set(key, alike ?? key);
    }
    return known.get(key);
  }
  return [from.map(firstLike), to.map(firstLike)] as const;
}

/**
 * For each key of `from`, its index in `to`, or −1. The very same objects are paired first, then
 * those that are equal in every way, and then those that say the same.
 */
export function matchKeys(from: readonly unknown[], to: readonly unknown[], editedAt?: number) {
  if (!from.some(isObject)) return align(from, to, editedAt);
  return align(...unify(...unify(from, to, 'value'), 'content'), editedAt);
}

/** As `matchKeys`, of items. */
export function matchItems<T>(
  from: readonly T[],
  to: readonly T[],
  getKey?: GetKey<T>,
  editedAt?: number,
): number[] {
  const keys = (items: readonly T[]) => items.map((item) => keyOf(item, getKey));
  return matchKeys(keys(from), keys(to), editedAt);
}

/** For each item of `from`, the index in `to` of one that is like it, or −1. */
export const matchAlike = (from: readonly unknown[], to: readonly unknown[], likeness: Likeness) =>
  align(...unify(from, to, likeness));

/** The list at the first item from the head on that passes a test. It has jumped there, and so not travelled. */
export function jumpTo<T>(list: CList<T>, test: (item: T, ptr: number) => unknown) {
  const found = list.seek((item, offset) => test(item, ((list.index + offset) % list.size) + 1));
  return found && list.moveTo(found.ptr);
}

/** A list with the head and the travel of an earlier version. If that head is gone, with its ptr. */
export function rewind<T>(list: CList<T>, earlier: CList<T>, getKey?: GetKey<T>): CList<T> {
  if (list === earlier || !list.size || !earlier.size) return list;
  const same = createSameItem(getKey);
  const near = list.backward(list.travel - earlier.travel).moveTo(Math.min(earlier.ptr, list.size));
  return jumpTo(near, (item) => same(item, earlier.head as T)) ?? near;
}
