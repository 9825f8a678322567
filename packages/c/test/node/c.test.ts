// What needs no compiler.
import { c, cpp } from '@clist/c';
import { exerciseIn, exercises, trace } from '@clist/lab';
import { expect, test } from 'vitest';

test('in Node it refuses, and says why', async () => {
  await expect(trace('int main() {}', { language: c })).rejects.toThrow(/only in a browser/);
});

test('one address gives one language, and a bad one is refused', () => {
  expect(cpp.at('/engine')).toBe(cpp.at('/engine/'));
  expect([c.at('/engine').name, cpp.at('/engine').name]).toEqual(['c', 'cpp']);
  expect(() => c.at('')).toThrow('expected url to be the address of a folder');
});

test('an exercise is set with types, and with -1 where it cannot give nothing', () => {
  expect(exerciseIn(exercises.deleteValue, c).starter).toContain(
    'struct Node *deleteValue(struct Node *head, int value) {',
  );
  const { starter, task, cases } = exerciseIn(exercises.circularQueue, cpp);
  expect(starter).toMatch(
    /CircularQueue\(int capacity\)[^]*bool enqueue\(int item\)[^]*int dequeue\(\)/,
  );
  expect([task, cases[0].calls[0].expect]).toEqual([expect.stringContaining('-1'), { value: -1 }]);
});

test('an exercise whose values have no one type is refused', () => {
  const withArgs = (...values) => ({
    ...exercises.survivor,
    cases: values.map((value) => ({ args: [value], expect: { value: 1 } })),
  });
  expect(() => exerciseIn(withArgs([1, 2]), c)).toThrow('argument 1 of survivor is an array');
  expect(() => exerciseIn(withArgs(1, 'a'), cpp)).toThrow('is both int and string');
});
