import { align } from './align.js';
import { createEqual, type Likeness } from './equal.js';
import { fingerprint } from './fingerprint.js';
import { isObject } from './parts-of.js';

export type KeyOf<T> = (item: T) => unknown;

/** Gives the first item that it met of each set of alike ones, which a `Map` can then look up. */
function createKeyOf(likeness: Likeness): KeyOf<unknown> {
  const equal = createEqual(likeness);
  const known = new Map<unknown, unknown>();
  const byPrint = new Map<string, unknown[]>();
  return (item) => {
    if (!isObject(item)) return item;
    if (!known.has(item)) {
      const print = fingerprint(item, likeness);
      const others = byPrint.get(print) ?? [];
      const alike = others.find((other) => equal(other, item));
      if (!alike) byPrint.set(print, (others.push(item), others));
      known.set(item, alike ?? item);
    }
    return known.get(item);
  };
}

/** For each item of `from`, its index in `to`, or −1. Items are told by a key, or by their likeness. */
export function matchItems<T>(
  from: readonly T[],
  to: readonly T[],
  by: KeyOf<T> | Likeness,
  editedAt?: number,
): number[] {
  const keyOf = typeof by === 'function' ? by : createKeyOf(by);
  const keys = (items: readonly T[]) => items.map((item) => keyOf(item));
  return align(keys(from), keys(to), editedAt);
}

/** Whether two items are the same one: by `getKey`, else by their content. */
export function createSame<T>(getKey?: KeyOf<T>): (a: T, b: T) => boolean {
  const alike = createEqual('content');
  if (!getKey) return alike;
  // A key such as `[row, column]` is new each time, and so goes by its content.
  const sameKey = (a: unknown, b: unknown) => (typeof a === 'function' ? a === b : alike(a, b));
  return (a, b) => sameKey(getKey(a), getKey(b));
}
