import { isDeepStrictEqual } from 'node:util';
import { CList } from '@clist/core';
import { expect, test, vi } from 'vitest';

const long = CList.fromRange(1, 5000);

test.each([
  ['items', CList.of(1, 2, 3), CList.of('x')],
  ['pointer', CList.of(1, 2, 3), CList.of(1, 2, 3).forward()],
  ['original list', CList.of(1, 2).forward(), CList.of(2, 1)],
  ['nested item', CList.of({ n: 1 }), CList.of({ n: 2 })],
  ['last of many items', long, long.backward().replace(0).reset()],
  ['size', CList.of(), CList.of(undefined)],
])('lists that differ in their %s are not deeply equal', (_, a, b) => {
  expect(isDeepStrictEqual(a, b)).toBe(false);
  expect(a).not.toEqual(b);
});

test.each([
  ['travel', CList.of({ n: 1 }, { n: 2 }).forward(5), CList.of({ n: 1 }, { n: 2 }).moveTo(2)],
  ['edits', long.forward(70), long.forward(70).insert(0).remove()],
  ['way to being empty', CList.of(), CList.of(1).remove()],
])('lists that differ only in their %s are deeply equal', (_, a, b) => {
  expect(isDeepStrictEqual(a, b)).toBe(true);
  expect(a).toStrictEqual(b);
});

test('a deep freeze leaves a list working and comparable', () => {
  const freeze = (value) => Object.values(Object.freeze(value)).forEach(freeze);
  const list = CList.of(1, 2);
  freeze(list);
  expect(isDeepStrictEqual(list.forward().insert(3), CList.of(1, 3, 2).forward())).toBe(true);
  expect(isDeepStrictEqual(list, CList.of(1, 2))).toBe(true);
});

test('state that holds a list can be cloned, though the copy is no list', () => {
  const copy = structuredClone({ round: 2, list: CList.of('Ada') });
  expect(copy.round).toBe(2);
  expect(CList.isCList(copy.list)).toBe(false);
});

test('lists from a second copy of the package are lists', async () => {
  vi.resetModules();
  const other = (await import('@clist/core')).CList.of(2, 1);
  expect(other).not.toBeInstanceOf(CList);
  expect(CList.isCList(other)).toBe(true);
  expect([CList.of(1, 2).equals(other), other.offsetTo(CList.of(1, 2))]).toEqual([true, 1]);
});

test.each([[null], [undefined], ['CList'], [[1]], [CList], [{ [Symbol.toStringTag]: 'CList' }]])(
  'other values (%#) are not',
  (value) => expect(CList.isCList(value)).toBe(false),
);
