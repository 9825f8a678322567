import { exerciseIn, exercises, trace } from '@clist/lab';
import { python } from '@clist/python';
import { expect, test } from 'vitest';

test('Python refuses to run in Node, and says why', async () => {
  await expect(trace('print(1)', { language: python })).rejects.toThrow(
    /runs only in a browser.* could reach the files, the shell and the network/,
  );
});

test('one address gives one language, and no address is an error', () => {
  expect(python.at('/engine')).toBe(python.at('/engine/'));
  expect(python.at('/engine')).not.toBe(python.at('/other'));
  expect(() => python.at()).toThrow('expected url to be the address of a folder, got undefined');
});

test('each exercise is set in Python', () => {
  const set = Object.values(exercises).map((exercise) => exerciseIn(exercise, python));
  expect(set.flatMap(({ starter }) => starter.match(/(def|class) .*/g))).toEqual([
    'def count_nodes(head):',
    'def insert_sorted(head, value):',
    'def delete_value(head, value):',
    'def reverse(head):',
    'class CircularQueue:',
    'def __init__(self, capacity):',
    'def enqueue(self, item):',
    'def dequeue(self):',
    'def survivor(people, every):',
  ]);
  expect(set[4].task).toMatch(/a list .* False .* None/);
});

test("a teacher's exercise gets a starter, unless it has its own or a name that Python forbids", () => {
  const exercise = {
    title: 'Join',
    task: 'Join two rings.',
    name: 'joinRings',
    starter: '',
    cases: [{ args: [{ ring: [1] }, { ring: [2] }, true], expect: { ring: [1, 2] } }],
  };
  expect(exerciseIn(exercise, python).starter).toContain('def join_rings(head, head2, value):');
  expect(exerciseIn({ ...exercise, starters: { python: '# Go' } }, python).starter).toBe('# Go');
  expect(() => exerciseIn({ ...exercise, name: 'del' }, python)).toThrow('the name del');
});
