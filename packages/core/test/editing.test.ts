import { CList } from '@clist/core';
import { expect, test } from 'vitest';

const list = CList.from('abcd').moveTo(3);

test.each([
  ['insert', ['x', 'y'], 'abxycd', 3],
  ['insertBefore', ['x', 'y'], 'abxycd', 5],
  ['insertAfter', ['x', 'y'], 'abcxyd', 3],
  ['append', ['x', 'y'], 'abcdxy', 3],
  ['replace', ['x'], 'abxd', 3],
  ['remove', [], 'abd', 3],
  ['reverse', [], 'dcba', 2],
])('%s(%j) at the c of abcd gives %s, pointer %i', (name, args, original, ptr) => {
  expect(list[name](...args).toJSON()).toEqual({ items: original.split(''), ptr });
  expect(String(list)).toBe('#CList["c", "d", "a", "b"]/3');
});

test('removing the last item wraps to the first', () => {
  expect(String(list.forward().remove())).toBe('#CList["a", "b", "c"]/1');
});

test('inserting nothing gives the same list', () => {
  expect(list.insert().insertBefore().insertAfter().append()).toBe(list);
});

test('insert and pop work as a stack on a ring', () => {
  const [top, rest] = CList.of().insert(1).insert(2).insert(3).pop();
  expect([top, rest.take(3)]).toEqual([3, [2, 1, 2]]);
});

test('Josephus: of 41 people, every third out, 31 survives (OEIS A209258)', () => {
  let circle = CList.fromRange(1, 41);
  const out = [];
  while (circle.size > 1) {
    const [person, rest] = circle.forward(2).pop();
    out.push(person);
    circle = rest;
  }
  expect([out.slice(0, 4), out.at(-1), circle.head]).toEqual([[3, 6, 9, 12], 16, 31]);
});

test.each([
  [9, 25, 32],
  [10, 1618, 8317],
  [30, 5807, 37305],
])(
  'marble game (Advent of Code 2018, day 9): %i players, last marble %i',
  (players, last, best) => {
    const scores = new Array(players).fill(0);
    let circle = CList.of(0);
    for (let marble = 1; marble <= last; marble++) {
      if (marble % 23 === 0) {
        const [taken, rest] = circle.backward(7).pop();
        scores[marble % players] += marble + taken;
        circle = rest;
      } else circle = circle.forward(2).insert(marble);
    }
    expect(Math.max(...scores)).toBe(best);
  },
);

test('a long iterable of arrays is taken whole, in order and not flattened', () => {
  const items = Array.from({ length: 10_000 }, (_, i) => [i]);
  expect(CList.from(items.values()).toArray()).toEqual(items);
});
