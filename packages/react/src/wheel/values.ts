/* The wheel knows a winner, and whose colour is whose, by the items' values. */
import type { CList } from '@clist/core';
import { createSameKey, keyOf } from '../items/key.js';
import { valueOf, type ValueOptions } from '../items/value.js';

const asKey = (value: unknown) => keyOf(value, (itself) => itself);

export const isSameValue = (a: unknown, b: unknown): boolean => createSameKey()(asKey(a), asKey(b));

/** Each item's value in the original order, for `matchKeys`. */
export const valuesOf = <T>(list: CList<T>, options: ValueOptions<T>): unknown[] =>
  list.toOriginal().map((item, at) => asKey(valueOf(item, at + 1, options)));

/** A name may be on a wheel more than once. No item has `null` or `undefined`. */
export function ptrsWithValue<T>(list: CList<T>, value: unknown, options: ValueOptions<T>) {
  if (value == null) return [];
  const [same, wanted] = [createSameKey(), asKey(value)];
  return valuesOf(list, options).flatMap((each, at) => (same(each, wanted) ? at + 1 : []));
}
