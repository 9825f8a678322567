import type { CList } from '../index.js';
import { checkArguments, identical, reject } from './arguments.js';

// Up to a hundred million comparisons, which is about a second.
const MAX_SIZE = 10_000;

/**
 * The fewest places in which two lists of one size differ, over all rotations. It takes O(n²), so
 * it refuses lists of over 10,000 items.
 *
 * @example
 * distance(CList.from('abcd'), CList.from('cxab')); // 1
 */
export function distance<T>(
  a: CList<T>,
  b: CList<T>,
  same: (a: T, b: T) => boolean = identical,
): number {
  checkArguments('distance', [a, b], same);
  const { size } = a;
  if (b.size !== size) reject('distance', `a second list of size ${size}`, b.size, RangeError);
  if (size > MAX_SIZE) reject('distance', `at most ${MAX_SIZE} items`, size, RangeError);

  const twice = a.take(2 * size);
  const others = b.toArray();
  let fewest = size;
  for (let turn = 0; turn < size; turn++) {
    let differences = 0;
    for (let i = 0; i < size && differences < fewest; i++) {
      if (!same(twice[turn + i]!, others[i]!)) differences++;
    }
    fewest = differences;
  }
  return fewest;
}
