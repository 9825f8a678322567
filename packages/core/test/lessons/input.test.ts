import {
  caesar,
  clockReplacement,
  equality,
  josephus,
  linkedRing,
  pointerTour,
  ringBuffer,
  roundRobin,
  zipper,
} from '@clist/core/lessons';
import { expect, test } from 'vitest';
import { end, times } from './steps.ts';

test.each([
  [() => pointerTour({ items: [] }), RangeError, 'the length of items'],
  [() => pointerTour({ items: [{}] }), TypeError, 'items[0]'],
  [() => pointerTour(null), TypeError, 'input'],
  [() => equality({ right: 'abc' }), TypeError, 'right'],
  [() => zipper({ operations: [['jump']] }), RangeError, 'operations[0][0]'],
  [() => zipper({ operations: [['toString']] }), RangeError, 'operations[0][0]'],
  [() => zipper({ operations: ['next'] }), TypeError, 'operations[0]'],
  [() => zipper({ operations: [['next', 2]] }), TypeError, 'operations[0]'],
  [() => linkedRing({ operations: [['pop'], ['push']] }), TypeError, 'operations[1][1]'],
  [() => linkedRing({ operations: [['walk', 0]] }), RangeError, 'operations[0][1]'],
  [() => josephus({ people: 0 }), RangeError, 'people'],
  [() => josephus({ every: 1.5 }), RangeError, 'every'],
  [() => josephus({ every: '3' }), TypeError, 'every'],
  [() => josephus({ peple: 5 }), TypeError, 'each field of input'],
  [() => roundRobin({ quantum: 0 }), RangeError, 'quantum'],
  [
    () => roundRobin({ jobs: [{ name: 'A', burst: 1, arrival: -1 }] }),
    RangeError,
    'jobs[0].arrival',
  ],
  [
    () => roundRobin({ jobs: times(2, () => ({ name: 'A', burst: 1 })) }),
    RangeError,
    'jobs[1].name',
  ],
  [() => clockReplacement({ frames: NaN }), RangeError, 'frames'],
  [() => clockReplacement({ references: [1, null] }), TypeError, 'references[1]'],
  [() => ringBuffer({ capacity: Infinity }), RangeError, 'capacity'],
  [() => caesar({ text: 5 }), TypeError, 'text'],
  [() => caesar({ shift: null }), TypeError, 'shift'],
])('bad input is refused at the call, by name (%#)', (call, kind, field) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(`expected ${field} to be`);
});

test('a lesson keeps its own copy of the input', () => {
  const items = ['a', 'b'];
  const lesson = pointerTour({ items });
  items.push('c');
  expect(end(lesson).list.size).toBe(2);
});

test.each([
  [
    () => josephus({ every: 0 }),
    { field: 'every', allowed: 'a whole number of at least 1', value: 0 },
  ],
  [
    () => clockReplacement({ references: [null] }),
    { field: 'references', index: 0, allowed: 'a string or a finite number', value: null },
  ],
  [
    () =>
      roundRobin({
        jobs: [
          { name: 'A', burst: 1 },
          { name: 'B', burst: '2' },
        ],
      }),
    {
      field: 'jobs',
      index: 1,
      key: 'burst',
      allowed: 'a whole number from 1 to 1000000000',
      value: '2',
    },
  ],
  [
    () => linkedRing({ operations: [['insertAfter', 1]] }),
    {
      field: 'operations',
      index: 0,
      key: '2',
      allowed: 'a string or a finite number',
      value: undefined,
    },
  ],
  [
    () => linkedRing({ operations: [['insertAfter', 1, 2, 3]] }),
    {
      field: 'operations',
      index: 0,
      allowed: 'insertAfter and two values',
      value: ['insertAfter', 1, 2, 3],
    },
  ],
  [
    () => pointerTour({ items: [] }),
    { field: 'items', allowed: 'a list of 1 to 1000 entries', value: [] },
  ],
  [
    () => caesar({ text: 'a'.repeat(2001) }),
    { field: 'text', allowed: 'at most 2000 characters long', value: 'a'.repeat(2001) },
  ],
  [
    () => josephus({ peple: 5 }),
    {
      field: 'input',
      allowed: 'an object with only the fields people, every',
      value: { peple: 5 },
    },
  ],
])('an error carries its place as data (%#)', (call, problem) => {
  let carried;
  try {
    call();
  } catch (error) {
    carried = { ...error };
  }
  expect(carried).toStrictEqual(problem);
});
