import { trace } from '@clist/lab';
import { expect, test } from 'vitest';

const stepsOf = async (code) => [...(await trace(code)).steps()];

test.each([
  ["const q = ['A', 'B'];\nq.shift();", 'q is now ["B"].'],
  ['const seen = new Set();\nseen.add(1);', 'seen now holds 1.'],
  [
    'const a = { value: 1, next: null }, b = { value: 2, next: a }, seen = new Set([a]);\nseen.add(b);',
    'seen now holds node 2.',
  ],
  ["const ages = new Map([['a', 1]]);\nages.set('a', 2);", 'ages now holds 2 for a.'],
  ['const jobs = [{ left: 5 }], i = 0;\njobs[i].left -= 2;', 'jobs[i].left is now 3.'],
])('the last step of %j says %j', async (code, caption) => {
  expect((await stepsOf(code)).at(-1).caption).toBe(caption);
});

test.each([
  ['for (let i = 0; i < 100; i++) for (let j = 0; j < 100; j++) s++;', 'may only need more steps'],
  ['for (const i of Array(20000)) s++;', 'may only need more steps'],
  ['for (let i = 0; i < 100; ) s++;', 'Most likely it never ends'],
  ['for (;;) s++;', 'Most likely it never ends'],
  ['while (true) s++;', 'Most likely it never ends'],
])('at the limit of steps, %j is told %j', async (loop, outlook) => {
  expect((await trace(`let s = 0;\n${loop}`)).error.message).toContain(outlook);
});

test('an array is drawn until one that the code indexes appears', async () => {
  const steps = await stepsOf(
    'const a = [1, 2];\nconst b = [3], i = 0;\nb[i] = a.push(4);\na.pop();',
  );
  expect([steps[0], steps.at(-1)].map(({ list }) => list.toOriginal().join())).toEqual([
    '1,2',
    '3',
  ]);
});
