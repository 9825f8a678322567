import type { CList } from '../index.js';
import { checkArguments, identical } from './arguments.js';
import { search } from './search.js';

/**
 * The least rotation of the list or of its mirror image, by `<` unless given an order. On a tie it
 * is that of the list. O(n).
 *
 * @example
 * bracelet(CList.of(3, 2, 1)).toArray(); // [1, 2, 3]
 */
export function bracelet<T>(
  list: CList<T>,
  compare: (a: T, b: T) => number = (a, b) => (a < b ? -1 : Number(b < a)),
): CList<T> {
  checkArguments('bracelet', [list], compare);
  const plain = list.canonical(compare);
  const mirrored = list.reverse().canonical(compare);
  const rivals = mirrored.toArray();
  for (const [offset, item] of plain.toArray().entries()) {
    const order = compare(item, rivals[offset]!);
    if (order > 0) return mirrored;
    if (order < 0) break;
  }
  return plain;
}

/**
 * Each mirror axis, as the two places where it crosses the circle, the lower first. A place is a
 * ptr, and 1.5 lies between 1 and 2. O(n).
 *
 * @example
 * axes(CList.of(1, 1, 2, 2)); // [[1.5, 3.5]]
 */
export function axes<T>(
  list: CList<T>,
  same: (a: T, b: T) => boolean = identical,
): [from: number, to: number][] {
  checkArguments('axes', [list], same);
  // The list reads backwards from its first item as it reads forwards from a match. So the mirror
  // takes the one to the other, and its axis lies halfway between them.
  const original = list.reset();
  return search(original, original.reverse().toArray(), same).map((offset) => {
    const place = 1 + offset / 2;
    return [place, place + list.size / 2];
  });
}
