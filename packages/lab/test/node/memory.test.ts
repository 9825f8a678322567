import { check, exercises, restoreTrace, trace } from '@clist/lab';
import { expect, test } from 'vitest';
import {
  BACK,
  DROP,
  FREE,
  lessonOf,
  node,
  recordingOf,
  RING,
  to,
  UNLINK,
  UNSET,
  WORDS,
} from '../programs/by-hand.ts';

const stepsOf = (rows, stop) => [...lessonOf(rows, stop).steps()];
const isRed = ({ marks = {} }) => Object.values(marks).includes('bad');

test('a freed node stays as a ghost, and a pointer to it dangles', () => {
  const steps = stepsOf([...RING, ...DROP, UNLINK, FREE, BACK]);
  expect(steps.at(-2)).toMatchObject({
    caption: 'Node 20 is freed.',
    marks: { 2: 'freed' },
    pointers: { prev: 1, gone: 2, head: 1 },
    pointerMarks: { gone: 'freed', head: 'muted' },
    calls: [
      { name: 'main', line: 2, variables: { head: '→ 10' } },
      { name: 'drop', line: 6, variables: { prev: '→ 10', gone: '→ 20 (freed)' } },
    ],
  });
  expect([steps.at(-1).links, steps.some(isRed)]).toEqual([{ 1: 3, 3: 4, 4: 1 }, false]);
});

test('a link to a freed node is a bug only if it is left so', () => {
  const left = stepsOf([...RING, ...DROP, FREE, BACK]).at(-1);
  expect(left).toMatchObject({
    center: 'dangling',
    marks: { 1: 'bad' },
    linkMarks: { 1: 'dangling' },
  });
  expect(stepsOf([...RING, ...DROP, FREE, UNLINK, BACK]).some(isRed)).toBe(false);
});

test('a node that nobody freed is lost at the step that lost it', () => {
  const [before, after] = stepsOf([...RING, ...DROP, UNLINK, BACK]).slice(-2);
  expect([before.marks[2], after.marks[2], after.caption]).toEqual([
    undefined,
    'lost',
    'drop(head) is done. Nothing reaches 20 any more, and it was never freed: it is lost.',
  ]);
});

test('a link that was never set is drawn as such', () => {
  const last = stepsOf([RING[0], ['n = make()', { n: to(1) }, { shapes: [node(1, UNSET)] }]]).at(
    -1,
  );
  expect([last.links, last.linkMarks, isRed(last)]).toEqual([{ 1: null }, { 1: 'unset' }, false]);
});

test('a use after free is told at its line, with the ghost and its pointer in red', () => {
  const stop = {
    cause: 'fault',
    fault: 'use-after-free',
    line: 6,
    id: 2,
    expression: 'gone->next',
    pointer: 'gone',
  };
  expect(stepsOf([...RING, ...DROP, FREE], stop).at(-1)).toMatchObject({
    caption:
      'Line 6 reads gone->next, but node 20 was freed on line 5. Node 10 still points to it.',
    line: 6,
    center: 'use after free',
    marks: { 2: 'bad' },
    notes: { 2: 'freed' },
    pointerMarks: { gone: 'bad' },
  });
});

test.each([
  [{ fault: 'double-free', id: 2 }, 'Line 9 frees node 20 again. It was already freed on line 5.'],
  [
    { fault: 'null', access: 'write', expression: 'p->next', pointer: 'p' },
    'Line 9 writes to p->next, but p is NULL.',
  ],
  [
    { fault: 'uninitialised', expression: 'p->next', pointer: 'p' },
    'Line 9 reads p->next, but p was never given a value, so it could point anywhere.',
  ],
  [
    {
      fault: 'too-small',
      access: 'write',
      expression: 'n->next',
      allocated: 3,
      size: 4,
      needed: 8,
      type: 'struct Node',
    },
    'Line 9 writes to n->next, but the block that was allocated on line 3 has only 4 bytes, and a struct Node needs 8. Ask for sizeof(struct Node), not the size of a pointer.',
  ],
  [
    { fault: 'out-of-bounds', expression: 'q[rear]', index: 5, length: 5 },
    'Line 9 reads q[rear], but the index is 5, and the slots are 0 to 4.',
  ],
  [
    { fault: 'use-after-free', expression: 'p->value', freed: 4 },
    'Line 9 reads p->value, but that memory belonged to a call that ended on line 4.',
  ],
])('%j is told in a plain sentence', (fault, message) => {
  const { error } = lessonOf([...RING, ...DROP, FREE], { cause: 'fault', line: 9, ...fault });
  expect(error).toEqual({ message, line: 9 });
});

/** A language whose one case is `rows`, after a ring of four. */
const languageOf = (rows) => ({
  name: 'by-hand',
  title: 'By hand',
  words: WORDS,
  run: async ({ caseLine }, { record }) => record(caseLine ? recordingOf([...RING, ...rows]) : {}),
  harness: {
    adapt: (exercise) => exercise,
    alone: (_, code) => ({ code }),
    withCase: (_, __, code) => ({ code, caseLine: 1, ringLine: 2, callLines: [rows.length + 2] }),
  },
});

test.each([
  ['The case passes.', [UNLINK, FREE]],
  ['node 20 is lost: nothing reaches it, and it was never freed.', [UNLINK]],
  ['10 still points to 20, which was freed.', [FREE]],
])('the judge of any language says %j', async (said, rows) => {
  const trial = {
    args: [{ ring: [10, 20, 30, 40] }, 20],
    expect: { ring: [10, 30, 40], from: [1, 3, 4] },
  };
  const language = languageOf([...DROP, ...rows, ['drop(head)', { head: to(1), result: to(1) }]]);
  const { message } = await check({ ...exercises.deleteValue, cases: [trial] }, '', { language });
  expect(message.replace(/^deleteValue.*?40: /, '')).toBe(said);
});

test('a terminal has partial lines and typed text in place, and the output only what was printed', async () => {
  const terminal = [
    { text: 'How ' },
    { text: 'many? ' },
    { text: '5\n', kind: 'typed' },
    { text: 'ok\nMore? ' },
  ];
  const run = async (_, { record }) => record({ terminal, stop: { cause: 'input' } });
  const lesson = await trace('', { language: { ...languageOf([]), run } });
  expect([lesson.waiting, lesson.error, lesson.output, lesson.terminal()]).toEqual([
    true,
    undefined,
    ['How many? ok', 'More? '],
    [{ text: 'How many? ' }, { text: '5\n', kind: 'typed' }, { text: 'ok\nMore? ' }],
  ]);
});

test('input past 100 kB is refused before anything runs', async () => {
  const errorFor = async (bytes) =>
    (await trace('', { language: languageOf([]), stdin: 'x'.repeat(bytes) })).error;
  expect([await errorFor(100_000), (await errorFor(100_001)).message]).toEqual([
    undefined,
    'The input is longer than the limit of 100 kB.',
  ]);
});

test('a saved trace comes back through JSON, and a spoilt one keeps its good steps', () => {
  const lesson = lessonOf([...RING, ...DROP, FREE]);
  const saved = JSON.parse(JSON.stringify(lesson.saved));
  expect([...restoreTrace(saved).steps()]).toEqual([...lesson.steps()]);
  saved.recording.steps[3].shapes = [[1, { kind: 'object' }]];
  expect([...restoreTrace(saved).steps()]).toHaveLength(4);
  expect(() => restoreTrace({ ...saved, v: 2 })).toThrow('a saved trace of version 1');
});
