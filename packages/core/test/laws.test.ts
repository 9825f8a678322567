import { CList } from '@clist/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';

const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 1000 });

// Two letters and repeated blocks make near misses common, and those are what trip a matcher.
const block = fc.array(fc.constantFrom('a', 'b'), { maxLength: 9 });
const lists = fc
  .tuple(block, fc.integer({ min: 1, max: 3 }), fc.nat(30))
  .map(([items, times, steps]) => CList.from(items.join('').repeat(times)).forward(steps));
const tiny = fc.array(fc.constantFrom('a', 'b'), { minLength: 3, maxLength: 4 }).map(CList.from);

const text = (list) => list.toArray().join('');
const rotations = (list) =>
  Array.from({ length: list.size || 1 }, (_, k) => text(list).slice(k) + text(list).slice(0, k));

test('equals ignores the pointer, but not the order', async () => {
  const six = CList.fromRange(1, 6);
  expect(six.equals(CList.of(5, 6, 1, 2, 3, 4))).toBe(true);
  expect(six.equals(CList.of(6, 5, 1, 2, 3, 4))).toBe(false);
  await holds(lists, fc.integer(), (list, steps) => {
    expect(list.equals(CList.from(list.forward(steps)))).toBe(true);
  });
});

test('equals is reflexive, symmetric and transitive', async () => {
  await holds(tiny, tiny, tiny, (x, y, z) => {
    expect(x.equals(x)).toBe(true);
    expect(x.equals(y)).toBe(y.equals(x));
    expect(x.equals(y) && y.equals(z) && !x.equals(z)).toBe(false);
  });
});

test('forward and backward undo each other', async () => {
  await holds(lists, fc.maxSafeInteger(), (list, steps) => {
    expect(list.forward(steps).backward(steps).toJSON()).toEqual(list.toJSON());
    expect(list.backward(steps).ptr).toBe(list.forward(-steps).ptr);
  });
});

test('offsetTo agrees with trying every rotation', async () => {
  await holds(lists, fc.nat(30), fc.constantFrom('a', 'b'), fc.nat(30), (list, at, item, steps) => {
    const other = list.forward(at).replace(item).forward(steps);
    expect(list.offsetTo(other) ?? -1).toBe(rotations(list).indexOf(text(other)));
  });
});

test('canonical is the first of the least rotations', async () => {
  await holds(lists, (list) => {
    const all = rotations(list);
    expect(list.canonical().toJSON()).toEqual(
      list.forward(all.indexOf(all.toSorted()[0])).toJSON(),
    );
    expect(text(list.canonical((x, y) => y.localeCompare(x)))).toBe(all.toSorted().at(-1));
  });
});

test('period is the number of different rotations', async () => {
  await holds(lists, (list) => {
    expect(list.period()).toBe(list.size && new Set(rotations(list)).size);
  });
});

test('lists of JSON values round-trip', async () => {
  await holds(fc.array(fc.json()), fc.integer(), (texts, steps) => {
    const list = CList.from(texts.map((json) => JSON.parse(json))).forward(steps);
    const back = CList.fromJSON(JSON.parse(JSON.stringify(list)));
    expect([back.toArray(), back.ptr, back.travel]).toEqual([list.toArray(), list.ptr, 0]);
  });
});

test('items are the same by SameValueZero, or by the test given', () => {
  expect(CList.of(NaN, 0).equals(CList.of(-0, NaN))).toBe(true);
  const same = (x, y) => x.id === y.id;
  const ids = (...values) => CList.from(values.map((id) => ({ id })));
  expect([ids(1, 2).equals(ids(2, 1)), ids(1, 2).equals(ids(2, 1), same)]).toEqual([false, true]);
  expect(ids(1, 2, 1, 2).period(same)).toBe(2);
});

test.each(['equals', 'offsetTo', 'canonical', 'period'])(
  '%s compares a linear number of times on a a … a b',
  (name) => {
    const size = 5000;
    const list = CList.from('a'.repeat(size - 1) + 'b');
    for (const start of [0, 1, size / 2, size - 1]) {
      let calls = 0;
      const compare = (x, y) => (calls++, name === 'canonical' ? x.localeCompare(y) : x === y);
      const args = ['equals', 'offsetTo'].includes(name) ? [list.forward(2), compare] : [compare];
      list.forward(start)[name](...args);
      expect(calls).toBeLessThanOrEqual(6 * size);
    }
  },
);
