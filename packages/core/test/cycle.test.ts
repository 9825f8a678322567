import { CList } from '@clist/core';
import { expect, test, vi } from 'vitest';

const a = CList.of(1, 2, 3, 4, 5);

test('helpers chain', () => {
  const values = a
    .cycle()
    .map((v) => v * 3)
    .map((v) => v - 1)
    .take(22)
    .toArray();
  expect(values.join(' ')).toBe('2 5 8 11 14 '.repeat(4) + '2 5');
});

test('nothing is computed before it is asked for, or after the limit', () => {
  const seen = vi.fn((v) => v);
  const chain = a.cycle().map(seen).take(3);
  expect(seen).not.toHaveBeenCalled();
  chain.toArray();
  expect(seen.mock.calls).toEqual([
    [1, 0],
    [2, 1],
    [3, 2],
  ]);
});

// The built-in helpers are the reference, on the Node that runs these tests.
const scripts = {
  counters: (it) =>
    it
      .filter((v, i) => i % 2)
      .map((v, i) => [v, i])
      .take(4)
      .toArray(),
  fraction: (it) => it.take(2.9).toArray(),
  infinity: (it) => it.take(Infinity).take(7).toArray(),
  'take closes its source': (it) => [it.take(2).toArray(), it.next()],
  'take(0) closes its source': (it) => [it.take(0).toArray(), it.next()],
  'helpers share one position': (it) => [it.next(), it.map((v) => -v).next(), it.next()],
  'return before the start closes the source': (it) => [it.map(String).return(), it.next()],
  'a throwing callback closes the source': (it) => {
    expect(() => it.map(() => JSON.parse('{')).next()).toThrow(SyntaxError);
    return it.next();
  },
};

test.each(Object.keys(scripts))('agrees with the built-in helpers: %s', (name) => {
  function* builtIn() {
    for (;;) yield* [1, 2, 3, 4, 5];
  }
  expect(scripts[name](a.cycle())).toEqual(scripts[name](builtIn()));
});

test('needs no built-in helpers, and adds none', () => {
  const saved = Object.getOwnPropertyDescriptors(Iterator.prototype);
  for (const name of ['map', 'filter', 'take', 'toArray']) delete Iterator.prototype[name];
  try {
    expect(
      a
        .cycle()
        .filter((v) => v > 3)
        .map(String)
        .take(3)
        .toArray(),
    ).toEqual(['4', '5', '4']);
    expect([].values().map).toBeUndefined();
  } finally {
    Object.defineProperties(Iterator.prototype, saved);
  }
});
