/* Node's `assert`, with which coursework often tests itself. */
import { inspect } from '../print/inspect.js';

class AssertionError extends Error {
  override name = 'AssertionError';
}

// oxlint-disable-next-line eqeqeq -- That is what the loose assertions mean.
const loosely = (a: unknown, b: unknown) => a == b || Object.is(a, b);

function contentOf(object: object): object {
  if (object instanceof Map || object instanceof Set) return [...object];
  return object instanceof Date || object instanceof RegExp || object instanceof Error
    ? [object instanceof Date ? +object : String(object)]
    : object;
}

/** Whether two values hold the same. A pair that is met again, as round a ring, is taken to. */
export function deepEqual(first: unknown, second: unknown, strict = true): boolean {
  const met = new Map<unknown, Set<unknown>>();
  const pairs = [[first, second]];
  for (const [a, b] of pairs) {
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) {
      if (strict ? Object.is(a, b) : loosely(a, b)) continue;
      return false;
    }
    if (met.get(a)?.has(b)) continue;
    met.set(a, (met.get(a) ?? new Set()).add(b));
    if (strict && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (Array.isArray(a) && a.length !== (b as unknown[]).length) return false;
    if (a instanceof Set && b instanceof Set) {
      if (a.size !== b.size) return false;
      // The order of a set or a map does not count.
      pairs.push([[...a].filter((one) => !b.has(one)), [...b].filter((one) => !a.has(one))]);
    } else if (a instanceof Map && b instanceof Map && [...a.keys()].every((key) => b.has(key))) {
      pairs.push([a.size, b.size], ...[...a].map(([key, value]) => [value, b.get(key)]));
    } else {
      const [left, right] = [contentOf(a), contentOf(b)];
      const keys = Object.keys(left);
      if (keys.length !== Object.keys(right).length) return false;
      if (!keys.every((key) => Object.hasOwn(right, key))) return false;
      for (const key of keys) pairs.push([Reflect.get(left, key), Reflect.get(right, key)]);
    }
  }
  return true;
}

function fail(message: string | Error = 'Failed'): never {
  throw message instanceof Error ? message : new AssertionError(message);
}

const brief = (value: unknown) => inspect(value, { depth: 1, breakLength: Infinity });

const comparing =
  (same: (a: unknown, b: unknown) => boolean, wanted: boolean) =>
  (actual: unknown, expected: unknown, message?: string) => {
    if (same(actual, expected) === wanted) return;
    fail(message ?? `${brief(actual)} should ${wanted ? '' : 'not '}equal ${brief(expected)}`);
  };

function isExpected(error: unknown, expected: unknown): boolean {
  if (expected instanceof RegExp) return expected.test(String(error));
  if (typeof expected === 'function') {
    const isClass = expected === Error || expected.prototype instanceof Error;
    return isClass ? error instanceof expected : expected(error) === true;
  }
  return Object.entries(typeof expected === 'object' ? (expected ?? {}) : {}).every(
    ([key, value]) => {
      const found: unknown = Reflect.get(Object(error), key);
      return value instanceof RegExp ? value.test(String(found)) : deepEqual(found, value);
    },
  );
}

function createAssert(strict: boolean) {
  const ok = (value: unknown, message?: string) =>
    value ? undefined : fail(message ?? `${brief(value)} should be true`);
  const same = strict ? Object.is : loosely;
  const alike = (a: unknown, b: unknown) => deepEqual(a, b, strict);
  return Object.assign(ok, {
    AssertionError,
    ok,
    fail,
    equal: comparing(same, true),
    notEqual: comparing(same, false),
    strictEqual: comparing(Object.is, true),
    notStrictEqual: comparing(Object.is, false),
    deepEqual: comparing(alike, true),
    notDeepEqual: comparing(alike, false),
    deepStrictEqual: comparing(deepEqual, true),
    notDeepStrictEqual: comparing(deepEqual, false),
    match: (text: string, pattern: RegExp, message?: string) =>
      ok(pattern.test(text), message ?? `${brief(text)} should match ${pattern}`),
    doesNotThrow: (act: () => unknown) => void act(),
    throws(act: () => unknown, expected?: unknown, message?: string) {
      try {
        act();
      } catch (error) {
        if (isExpected(error, expected)) return;
        throw error;
      }
      fail(message ?? 'Missing expected exception.');
    },
  });
}

export const strictAssert = createAssert(true);
export const assert = Object.assign(createAssert(false), { strict: strictAssert });
