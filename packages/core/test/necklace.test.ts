import { CList } from '@clist/core';
import { axes, bracelet, distance, search } from '@clist/core/necklace';
import { expect, test } from 'vitest';

/** Every word of up to `length` of the letters, as an array. */
const words = (letters, length) =>
  length === 0
    ? [[]]
    : [[], ...words(letters, length - 1).flatMap((word) => letters.map((last) => [...word, last]))];
const rotations = (word) => word.map((_, turn) => [...word.slice(turn), ...word.slice(0, turn)]);
const listsOf = (all) => all.map((word, i) => CList.from(word).forward(i));

const lists = listsOf([...words(['a', 'b'], 9), ...words(['a', 'b', 'c'], 6)]);
const short = listsOf(words(['a', 'b'], 6));

test('bracelet is the least of all rotations and mirror images', () => {
  const least = (word) =>
    [...rotations(word), ...rotations(word.toReversed())].map((one) => one.join('')).sort()[0];
  expect(lists.map((list) => bracelet(list).toArray().join(''))).toEqual(
    lists.map((list) => least(list.toArray()) ?? ''),
  );
});

test('axes are the lines that mirror each item onto its equal', () => {
  const tried = (word, size = word.length) =>
    word
      .map((_, half) => [1 + half / 2, 1 + (half + size) / 2])
      .filter(([place]) =>
        word.every((item, i) => item === word[(2 * (place - 1) - i + size) % size]),
      );
  expect(lists.map((list) => axes(list))).toEqual(lists.map((list) => tried(list.toOriginal())));
  expect(axes(CList.of(1, 2, 3, 4, 3, 2))).toEqual([[1, 4]]);
});

test('search finds what trying each offset finds, with patterns longer than the list too', () => {
  for (const pattern of words(['a', 'b'], 7)) {
    const tried = (list) =>
      [...list.toArray().keys()].filter((at) =>
        pattern.every((item, i) => item === list.at(at + i)),
      );
    expect(short.map((list) => search(list, pattern)).join(';')).toBe(short.map(tried).join(';'));
  }
});

test('distance is the least over all rotations', () => {
  for (const a of short) {
    const peers = short.filter(({ size }) => size === a.size);
    const tried = (b) =>
      rotations(a.toArray()).map((word) => word.filter((item, i) => item !== b.at(i)).length);
    expect(peers.map((b) => distance(a, b))).toEqual(
      peers.map((b) => Math.min(a.size, ...tried(b))),
    );
  }
});

test('each takes a test or an order of its own, and finds NaN without', () => {
  const same = (a, b) => a.toLowerCase() === b.toLowerCase();
  expect(bracelet(CList.of(1, 2, 3), (a, b) => b - a).toArray()).toEqual([3, 2, 1]);
  expect(axes(CList.from('xaA'), same)).toEqual([[1, 2.5]]);
  expect(search(CList.from('aB'), ['b', 'A'], same)).toEqual([1]);
  expect(distance(CList.from('ab'), CList.from('BA'), same)).toBe(0);
  expect(search(CList.of(0, NaN), [NaN, -0])).toEqual([1]);
});

test('all but distance make a linear number of comparisons on a a … a b', () => {
  const list = CList.fromRange(1, 2000).map((n) => Number(n === 2000));
  let calls = 0;
  const compare = (a, b) => (calls++, a - b);
  const same = (a, b) => compare(a, b) === 0;
  bracelet(list, compare);
  axes(list, same);
  search(list, list.forward(1000).toArray(), same);
  expect(calls).toBeLessThan(20 * list.size);
});

const one = CList.of(1);
const long = CList.fromRange(0, 10_000);

test.each([
  [() => bracelet([1]), TypeError, 'bracelet: expected a CList, got [1]'],
  [() => axes(one, 1), TypeError, 'axes: expected a function, got 1'],
  [() => search(one, 'ab'), TypeError, 'search: expected an array as the pattern, got "ab"'],
  [() => distance(one, null), TypeError, 'distance: expected a CList, got null'],
  [() => distance(one, CList.of()), RangeError, 'a second list of size 1, got 0'],
  [() => distance(long, long), RangeError, 'at most 10000 items, got 10001'],
])('%s says what is wrong', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
