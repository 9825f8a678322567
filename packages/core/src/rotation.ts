/* Questions about rotations of an array, each answered in linear time. */

export type Same<T> = (a: T, b: T) => boolean;
export type Compare<T> = (a: T, b: T) => number;

export const sameValueZero = (a: unknown, b: unknown): boolean => a === b || (a !== a && b !== b);

export const ascending = <T>(a: T, b: T): number => (a < b ? -1 : b < a ? 1 : 0);

/**
 * The least `k ≥ from` for which `items`, rotated by `k`, is `pattern`. Both have one length.
 * This is a Knuth-Morris-Pratt search through `items` written out twice.
 */
export function findRotation<T>(
  items: readonly T[],
  pattern: readonly T[],
  same: Same<T>,
  from = 0,
): number | undefined {
  const size = items.length;
  if (size === 0) return 0;

  // fallback[n] is how much of the pattern still matches after a match of n items breaks.
  const fallback = new Int32Array(size + 1);
  const extend = (matched: number, item: T) => {
    while (!same(item, pattern[matched]!)) {
      if (matched === 0) return 0;
      matched = fallback[matched]!;
    }
    return matched + 1;
  };
  for (let i = 1; i < size; i++) fallback[i + 1] = extend(fallback[i]!, pattern[i]!);

  for (let i = from, matched = 0; i - matched < size; i++) {
    matched = extend(matched, items[i < size ? i : i - size]!);
    if (matched === size) return i + 1 - size;
  }
  return undefined;
}

/**
 * Where the least rotation first starts. Two candidates race. When one loses after `k` equal
 * items, so would each of the `k` starts that follow it, and it skips them all.
 */
export function leastRotation<T>(items: readonly T[], compare: Compare<T>): number {
  const size = items.length;
  let first = 0;
  let second = 1;
  for (let k = 0; first < size && second < size && k < size;) {
    const order = compare(items[(first + k) % size]!, items[(second + k) % size]!);
    k++;
    if (order > 0) first += k;
    else if (order < 0) second += k;
    else continue;
    if (first === second) second++;
    k = 0;
  }
  return Math.min(first, second);
}
