import { CList } from '@clist/core';
import { afterEach, expect, test, vi } from 'vitest';
import { seeded } from './random.js';

const list = CList.from('abcde').forward(8);
const shown = (result) => `${result.toOriginal().join('')}/${result.ptr}`;

afterEach(() => void vi.unstubAllGlobals());

test.each([
  [() => list.moveItem(1, 5), 'bcdea/3'],
  [() => list.moveItem(5, 4), 'abced/5'],
  [() => list.moveItem(4, 1), 'dabce/1'],
  [() => list.swap(1, 2), 'bacde/4'],
  [() => list.swap(2, 4), 'adcbe/2'],
  [() => list.splice(0, 'x'), 'abcxde/4'],
  [() => list.splice(3), 'bc/1'],
  [() => list.splice(3, 'x'), 'bcx/3'],
  [() => list.splice(3, 'w', 'x', 'y', 'z'), 'yzbcwx/5'],
  [() => list.splice(5), '/0'],
  [() => list.sort((a, b) => b.localeCompare(a)), 'edcba/2'],
])('%s gives %s, and adds no travel', (call, expected) => {
  expect([shown(call()), call().travel, shown(list)]).toEqual([expected, 8, 'abcde/4']);
});

test('every splice of a short list is a splice of the current list', () => {
  for (let size = 0; size <= 5; size++) {
    for (let turn = 0; turn <= size; turn++) {
      const start = CList.from('abcde'.slice(0, size)).forward(turn);
      for (let count = 0; count <= size; count++) {
        for (const items of ['', 'u', 'uv', 'uvw', 'uvwxyz'].map((text) => text.split(''))) {
          const expected = start.toArray().toSpliced(0, count, ...items);
          expect(start.splice(count, ...items).toArray()).toEqual(expected);
        }
      }
    }
  }
});

test('a change that changes nothing gives the same list', () => {
  const results = [
    list.moveItem(2, 2),
    list.swap(4, 4),
    list.splice(0),
    list.splice(3, 'd', 'e', 'a'),
  ];
  for (const result of [...results, list.sort(), list.shuffle(() => 0.99)])
    expect(result).toBe(list);
  for (const short of [CList.of(), CList.of(1)]) expect(short.shuffle().sort()).toBe(short);
});

test('sort orders numbers by value, and follows the head among its equals', () => {
  expect(CList.of(10, 9, 10, 1).moveTo(3).sort().toJSON()).toEqual({
    items: [1, 9, 10, 10],
    ptr: 4,
  });
});

/** Pearson's statistic for how often each of the 24 orders of four items comes up. */
function chiSquare(shuffle) {
  const counts = new Map();
  for (let i = 0; i < 12_000; i++) {
    const order = shuffle(CList.from('abcd')).toOriginal().join('');
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(24);
  return [...counts.values()].reduce((sum, count) => sum + (count - 500) ** 2 / 500, 0);
}

// A fair shuffle exceeds this once in a thousand, at 23 degrees of freedom.
const CRITICAL = 49.73;

test('shuffle is fair with a given source, by a test that an unfair one fails', () => {
  const random = seeded(1);
  const share = () => random(2 ** 32) / 2 ** 32;
  expect(chiSquare((four) => four.shuffle(share))).toBeLessThan(CRITICAL);
  expect(chiSquare((four) => four.sort(() => share() - 0.5))).toBeGreaterThan(CRITICAL);
});

test("shuffle is fair with the platform's source", () => {
  const random = seeded(2);
  // The generator's low bits repeat quickly, so each word is two high halves.
  const word = () => random(2 ** 16) * 2 ** 16 + random(2 ** 16);
  const getRandomValues = vi.fn((words) => words.set(words.map(word)));
  vi.stubGlobal('crypto', { getRandomValues });
  expect(chiSquare((four) => four.shuffle())).toBeLessThan(CRITICAL);
  expect(getRandomValues).toHaveBeenCalled();
});

test('a random word that would bias the draw is thrown away', () => {
  const batches = [2 ** 32 - 1, 5];
  vi.stubGlobal('crypto', { getRandomValues: (words) => words.fill(batches.shift()) });
  expect(shown(CList.from('abc').shuffle())).toBe('abc/1');
});

test.each([crypto, undefined])('a long list is shuffled, with crypto as %s', (source) => {
  vi.stubGlobal('crypto', source);
  const long = CList.fromRange(1, 1000).forward(5);
  const result = long.shuffle();
  expect([result.head, result.equals(long)]).toEqual([6, false]);
  expect(result.sort().toJSON()).toEqual(long.toJSON());
});
