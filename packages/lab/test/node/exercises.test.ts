// @module-tag long
import { check, exercises } from '@clist/lab';
import { describe, expect, test } from 'vitest';
import { RIGHT, WRONG } from './solutions.ts';

const CAUSES = {
  countNodes: {
    'no empty case':
      "countNodes(head) on an empty ring: it failed on line 1. TypeError: cannot read property 'next' of null.",
    'until null':
      'countNodes(head) on the ring 10: it failed. The loop on line 1 was still going at the limit of 10,000 steps. Most likely it never ends.',
    'one short': 'countNodes(head) on the ring 10: it gave 0, and should give 1.',
    'compares values': 'countNodes(head) on the ring 10 → 10: it gave 1, and should give 2.',
    'cuts the ring':
      'countNodes(head) on the ring 10: it changed the ring, which should be left as it was.',
    'another name': 'Your code has no countNodes. Keep that name.',
    'never gets there': 'Your code waits for something that never comes, so it could not be tried.',
  },
  insertSorted: {
    'first node left open':
      'insertSorted(head, 10) on an empty ring: the ring is broken: 10 points to nothing.',
    'another field':
      'insertSorted(head, 10) on an empty ring: a node has no field called value. A node is { value, next }.',
    'never before the head':
      'insertSorted(head, 5) on the ring 10: the ring is right, but it returned the node of 10, not of 5.',
    'last not relinked':
      'insertSorted(head, 5) on the ring 10: the ring is broken: 10 points to itself, so nothing leads back to 5.',
    'links in the wrong order':
      'insertSorted(head, 20) on the ring 10: the ring is broken: 20 points to itself, so nothing leads back to 10.',
  },
  deleteValue: {
    'no one-node case':
      'deleteValue(head, 10) on the ring 10: it returned node 10, but the ring is empty, which is null.',
    'last not relinked':
      'deleteValue(head, 10) on the ring 10 → 20: the last node still points to the one you deleted.',
    'old head returned':
      'deleteValue(head, 10) on the ring 10 → 20: it returned 10, the node that should have been deleted.',
    'nothing unlinked':
      'deleteValue(head, 20) on the ring 10 → 20: 10 still points to the node that should have been deleted.',
    'absent value':
      'deleteValue(head, 99) on the ring 10 → 20: it failed. The loop on line 1 was still going at the limit of 10,000 steps. Most likely it never ends.',
    'copies the next value':
      'deleteValue(head, 10) on the ring 10 → 20: the values are right, but they are not in their own nodes. Change the links, not the values.',
    'every match':
      'deleteValue(head, 0) on the ring 10 → 0 → 30 → 0: 0 is missing: the ring is 10 → 30, and should be 10 → 30 → 0.',
  },
  reverse: {
    'not closed again': 'reverse(head) on the ring 10: the ring is broken: 10 points to nothing.',
    'old head returned':
      'reverse(head) on the ring 10 → 20: the ring is right, but it returned the node of 10, not of 20.',
    'no return': 'reverse(head) on the ring 10: it returned nothing, and should return a node.',
    'links not turned':
      'reverse(head) on the ring 10 → 20 → 30: the ring is 30 → 10 → 20, and should be 30 → 20 → 10.',
    'a copy':
      'reverse(head) on the ring 10: the values are right, but these are other nodes. Relink the nodes that you were given.',
  },
  circularQueue: {
    'full too late':
      'After new CircularQueue(1), enqueue(1), enqueue(2): it gave true, and should give false, as the queue is full.',
    'full too soon':
      'After new CircularQueue(1), enqueue(1): it gave false, and should not, as the queue is empty.',
    'front not wrapped':
      'After new CircularQueue(1), enqueue(1), dequeue(), enqueue(2), dequeue(): it gave undefined, and should give 2, as that has waited longest.',
    'no empty case':
      'After new CircularQueue(1), enqueue(1), dequeue(), dequeue(): it gave 1, and should give undefined, as the queue is empty.',
    'zero is taken for empty':
      'After new CircularQueue(1), enqueue(0), dequeue(): it gave undefined, and should give 0, as that has waited longest.',
    'never wraps':
      'After new CircularQueue(1), enqueue(1), dequeue(), enqueue(2), dequeue(), enqueue(3): the array grew to 3 slots. After the last slot, an index must go back to 0.',
    'push and shift':
      'After new CircularQueue(1), enqueue(1), dequeue(): the array shrank. Keep its size, and move an index instead.',
    'a missing method': 'CircularQueue has no method dequeue.',
    'a failing constructor':
      "new CircularQueue(1): it failed on line 1. TypeError: cannot set property 'length' of undefined.",
  },
  survivor: {
    'counted from 0': 'survivor(1, 1): it gave 0, and should give 1.',
    'one step too far': 'survivor(2, 1): it gave 1, and should give 2.',
  },
};

describe.each(Object.entries(exercises))('%s', { timeout: 30_000 }, (name, exercise) => {
  test.each(RIGHT[name])('accepts right solution %#', async (code) => {
    const message = `All ${exercise.cases.length} cases pass.`;
    expect(await check(exercise, code)).toEqual({ passed: true, message });
  });

  test.each(Object.entries(WRONG[name]))('gives the smallest case for: %s', async (bug, code) => {
    const { passed, message, lesson } = await check(exercise, code);
    expect([passed, message]).toEqual([false, CAUSES[name][bug]]);
    expect([...lesson.steps()].at(-1).caption).toBe(message);
  });

  test('does not accept its starter', async () => {
    expect((await check(exercise, exercise.starter)).passed).toBe(false);
  });
});

test("a case with no ring still steps through the learner's function, and not their own tests", async () => {
  const code =
    'function survivor(people) {\n  const left = people;\n  return left - 1;\n}\nsurvivor(9);';
  const { lesson } = await check(exercises.survivor, code);
  expect([...lesson.steps()].slice(0, 3).map(({ caption }) => caption)).toEqual([
    'Calls survivor(1).',
    'left is now 1.',
    'Returns 0.',
  ]);
});

test('a missing brace is blamed on the code, not on the case', async () => {
  const { message, lesson } = await check(
    exercises.reverse,
    'function reverse(head) {\n  return head;',
  );
  expect([message, lesson.error.line]).toEqual(['Syntax error: Unexpected token.', 2]);
});

describe("a teacher's own exercise", () => {
  const join = {
    title: 'Join two rings',
    task: 'Put the second ring after the head of the first.',
    starter: '',
    name: 'join',
    cases: [{ args: [{ ring: ['a'] }, { ring: ['b', 'c'] }], expect: { ring: ['a', 'b', 'c'] } }],
  };
  const withCase = (trial) => ({ ...join, cases: [trial] });

  test('may take two rings, after a trip through JSON', async () => {
    const verdict = async (body) =>
      (await check(JSON.parse(JSON.stringify(join)), `function join(a, b) { ${body}; return a }`))
        .message;
    expect(await verdict('a.next = b; b.next.next = a')).toBe('The case passes.');
    expect(await verdict('a.next = b')).toBe(
      'join(head, head2) on the ring a and the ring b → c: the ring is broken: c points to b, so nothing leads back to a.',
    );
  });

  test('may ask for an array', async () => {
    const exercise = withCase({ args: [2], expect: { value: [2, ['x']] } });
    expect((await check(exercise, 'const join = (n) => [n, ["x"]]')).passed).toBe(true);
    expect((await check(exercise, 'const join = (n) => [n, ["y"]]')).passed).toBe(false);
  });

  const longRing = Array.from({ length: 49 }, (_, at) => at);
  test.each([
    ['the title of an exercise', undefined],
    ['the name of an exercise', { ...join, name: 'two words' }],
    ['the cases of an exercise', { ...join, cases: [] }],
    ['cases[0]', withCase(null)],
    ['cases[0].args', withCase({ expect: {} })],
    ['cases[0].args', withCase({ args: [1], expect: {}, keepsRing: true })],
    ['cases[0].args[0]', withCase({ args: [NaN], expect: {} })],
    ['cases[0].args[0].ring', withCase({ args: [{ ring: longRing }], expect: {} })],
    ['cases[0].expect', withCase({ args: [] })],
    ['cases[0].expect', withCase({ args: [], expect: 3 })],
    ['cases[0].expect', withCase({ args: [], expect: { value: 1, not: 2 } })],
    ['cases[0].expect.value', withCase({ args: [], expect: { value: { a: 1 } } })],
    ['cases[0].expect.ring', withCase({ args: [], expect: { ring: 'abc' } })],
    ['cases[0].expect.from', withCase({ args: [{ ring: [1] }], expect: { ring: [1], from: [0] } })],
    ['cases[0].calls', withCase({ args: [], calls: [], expect: { value: 1 } })],
    ['cases[0].calls[0].method', withCase({ args: [], calls: [{ expect: {} }] })],
    [
      'cases[0].calls[0].args',
      withCase({ args: [], calls: [{ method: 'm', args: 1, expect: {} }] }),
    ],
    ['cases[0].calls[0].expect', withCase({ args: [], calls: [{ method: 'm' }] })],
  ])('is refused for a bad %s (%#)', async (what, exercise) => {
    await expect(check(exercise, '')).rejects.toThrow(`@clist/lab: expected ${what} to be `);
  });
});
