import { CList } from '@clist/core';
import { describe, expect, test } from 'vitest';

const a = CList.of(1, 2, 3);
const LIMIT = 2 ** 24;

const takesNumber = {
  forward: (n) => a.forward(n),
  backward: (n) => CList.of().backward(n),
  at: (n) => a.at(n),
  moveTo: (n) => a.moveTo(n),
  take: (n) => a.take(n),
  windows: (n) => a.windows(n),
  moveItem: (n) => a.moveItem(1, n),
  swap: (n) => a.swap(n, 1),
  splice: (n) => a.splice(n),
  fromRange: (n) => CList.fromRange(1, 5, n),
  fromJSON: (n) => CList.fromJSON({ items: [1], ptr: n }),
};

describe.each(Object.keys(takesNumber))('%s', (name) => {
  test.each([['2'], [null], [2n], [{}], [[1]], [true], [Symbol('s')]])(
    'a wrong type (%#) is a TypeError',
    (value) => {
      expect(() => takesNumber[name](value)).toThrow(TypeError);
    },
  );

  test.each([1.5, NaN, Infinity, -Infinity, 2 ** 53])(
    '%s is a RangeError that names both',
    (value) => {
      expect(() => takesNumber[name](value)).toThrow(RangeError);
      expect(() => takesNumber[name](value)).toThrow(
        new RegExp(`^CList.${name}: expected .+, got ${value}$`),
      );
    },
  );
});

test.each([
  [() => a.moveTo(4), RangeError, 'CList.moveTo: expected an integer ptr from 1 to 3, got 4'],
  [() => a.moveTo(0), RangeError, 'from 1 to 3, got 0'],
  [() => CList.of().moveTo(1), RangeError, 'empty list'],
  [
    () => a.moveItem(4, 4),
    RangeError,
    'CList.moveItem: expected an integer ptr from 1 to 3, got 4',
  ],
  [() => a.swap(1, 0), RangeError, 'CList.swap: expected an integer ptr from 1 to 3, got 0'],
  [() => CList.of().swap(1, 1), RangeError, 'empty list'],
  [() => a.splice(4), RangeError, 'CList.splice: expected an integer count from 0 to 3, got 4'],
  [() => a.shuffle(() => 1), RangeError, 'a random number from 0 to under 1, got 1'],
  [() => a.shuffle(() => NaN), RangeError, 'got NaN'],
  [() => a.shuffle(() => '0'), TypeError, 'got "0"'],
  [() => a.forward('2'), TypeError, 'CList.forward: expected a safe integer, got "2"'],
  [() => a.take(-1), RangeError, 'count from 0 to 16777216, got -1'],
  [() => CList.fromRange(1, 5, 0), RangeError, 'a step other than 0'],
  [() => CList.fromRange(0.5, 5), RangeError, 'got 0.5'],
  [() => CList.fromRange(1), TypeError, 'got undefined'],
  [() => CList.from(5), TypeError, 'CList.from: expected an iterable, got 5'],
  [() => CList.from(null), TypeError, 'an iterable, got null'],
  [() => a.equals([1, 2, 3]), TypeError, 'CList.equals: expected a CList, got [1, 2, 3]'],
  [() => a.offsetTo(a, 1), TypeError, 'CList.offsetTo: expected a function'],
  [() => a.cycle().take(-1), RangeError, 'cycle().take'],
  [() => a.cycle().take(NaN), RangeError, 'got NaN'],
  [() => a.cycle().map(), TypeError, 'cycle().map: expected a function'],
  [() => a.cycle().filter(), TypeError, 'cycle().filter: expected a function'],
  [() => CList.fromJSON('{"items":[]}'), TypeError, 'expected an object { items: [], ptr }'],
  [() => CList.fromJSON(null), TypeError, 'got null'],
  [() => CList.fromJSON({ items: [1], ptr: 0 }), RangeError, 'from 1 to 1'],
  [() => CList.fromJSON({ items: [], ptr: 1 }), RangeError, 'from 0 to 0'],
])('%s', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test.each(['seek', 'map', 'filter', 'reduce', 'canonical', 'period', 'shuffle', 'sort'])(
  '%s wants a function',
  (name) => {
    expect(() => CList.of()[name](7)).toThrow(`CList.${name}: expected a function, got 7`);
  },
);

describe('the limit of 2^24 items', () => {
  const long = CList.fromRange(1, 5000);
  // Sparse, so that it takes no memory.
  const tooLong = Object.assign([], { [LIMIT]: 0 });

  test.each([
    () => CList.from(tooLong),
    () => CList.from(long.cycle()),
    () => CList.fromRange(0, LIMIT),
    () => CList.fromRange(0, Number.MAX_SAFE_INTEGER),
    () => CList.fromJSON({ items: tooLong, ptr: 1 }),
    () => a.take(LIMIT + 1),
    () => long.cycle().toArray(),
    () => long.windows(5000),
  ])('refuses %s', (call) => {
    expect(call).toThrow(RangeError);
  });

  test('a full list works but cannot grow', () => {
    const full = CList.fromRange(1, LIMIT).backward();
    expect([full.head, full.replace(0).at(0), full.remove().size]).toEqual([LIMIT, 0, LIMIT - 1]);
    for (const name of ['insert', 'insertBefore', 'insertAfter', 'append']) {
      expect(() => full[name](0)).toThrow(`CList.${name}: expected at most 16777216 items`);
    }
    expect(() => full.splice(1, 0, 0)).toThrow('CList.splice: expected at most 16777216 items');
  });
});
