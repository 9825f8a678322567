import type { CList } from '@clist/core';
import { createSameKey, jumpTo, keyOf } from './key.js';
import { labeller } from './label.js';

/** How to read an item's value. */
export interface ValueOptions<T> {
  getKey?: (item: T) => unknown;
  getLabel?: (item: T, ptr: number) => string | number;
}

/** The key of a props type that names none. It must suit any `getKey`, state and setter. */
// oxlint-disable-next-line typescript/no-explicit-any
export type AnyKey = any;

/**
 * The type of an item's value: that of its key `K`, else the item's own. It is left open for an
 * object whose key is not inferred, as in `<CListRing<Person>>`.
 */
export type CListValue<T, K = unknown> = unknown extends K
  ? 0 extends 1 & K
    ? AnyKey
    : [T] extends [string | number]
      ? T
      : AnyKey
  : K;

/** An item's `getKey`; else the item, if it is a string or a number; else its label. */
export function valueOf<T>(item: T, ptr: number, { getKey, getLabel }: ValueOptions<T>): unknown {
  if (getKey) return getKey(item);
  return typeof item === 'string' || typeof item === 'number'
    ? item
    : labeller(getLabel)(item, ptr);
}

/**
 * The value of a list's head, as the views report it: its `getKey`; else the head, if it is a
 * string or a number; else its label. An empty list has none.
 *
 * @example
 * headValue(CList.of({ id: 7, name: 'Ada' }), { getKey: (person) => person.id }); // 7
 */
export const headValue = <T>(list: CList<T>, options: ValueOptions<T> = {}): unknown =>
  list.size ? valueOf(list.head as T, list.ptr, options) : undefined;

/** The list at the first item from the head on that has a value. No item has `null` or `undefined`. */
export function moveToValue<T>(list: CList<T>, value: unknown, options: ValueOptions<T>) {
  if (value == null) return undefined;
  const same = createSameKey();
  const asKey = (some: unknown) => keyOf(some, (itself) => itself);
  const wanted = asKey(value);
  return jumpTo(list, (item, ptr) => same(asKey(valueOf(item, ptr, options)), wanted));
}
