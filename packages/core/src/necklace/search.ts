import type { CList } from '../index.js';
import { checkArguments, identical, reject } from './arguments.js';

/**
 * Every offset from the head at which `pattern` starts, wrapping as often as needed. `same` must be
 * an equivalence. O(n + m).
 *
 * @example
 * search(CList.from('abab'), ['b', 'a']); // [1, 3]
 */
export function search<T>(
  list: CList<T>,
  pattern: readonly T[],
  same: (a: T, b: T) => boolean = identical,
): number[] {
  checkArguments('search', [list], same);
  if (!Array.isArray(pattern as unknown)) reject('search', 'an array as the pattern', pattern);
  const items = list.toArray();
  if (items.length === 0 || pattern.length === 0) return [...items.keys()];

  // Knuth, Morris and Pratt: borders[n] is the longest start of the pattern that also ends its
  // first n items, and so is still matched when a match of n items can go no further.
  const borders = [0, 0];
  function matchedWith(item: T, matched: number): number {
    for (; ; matched = borders[matched]!) {
      if (matched < pattern.length && same(item, pattern[matched]!)) return matched + 1;
      if (matched === 0) return 0;
    }
  }
  for (const item of pattern.slice(1)) borders.push(matchedWith(item, borders.at(-1)!));

  const offsets = [];
  for (let read = 0, matched = 0; read - matched < items.length;) {
    matched = matchedWith(items[read++ % items.length]!, matched);
    if (matched === pattern.length && read - matched < items.length) offsets.push(read - matched);
  }
  return offsets;
}
