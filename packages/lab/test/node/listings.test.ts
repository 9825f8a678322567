import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { CList } from '@clist/core';
import * as lessons from '@clist/core/lessons';
import { lessonProgram, trace } from '@clist/lab';
import { expect, test } from 'vitest';

const { floyd, linkedRing } = lessons;
const bare = (text) => text.replace(/[\s'"]/g, '');

test.each([
  ...Object.entries(lessons).map(([name, make]) => [name, make()]),
  ['floyd with no loop', floyd({ tail: 4, cycle: 0 })],
  ['floyd with no tail', floyd({ tail: 0, cycle: 3 })],
  [
    'linkedRing, emptied',
    linkedRing({
      operations: [['push', 1], ['push', 2], ['walk'], ['delete', 1], ['pop'], ['pop']],
    }),
  ],
])('the listing of %s prints its result in the lab, and is never red', async (_, lesson) => {
  const program = lessonProgram(lesson);
  const result = runInNewContext(program, { CList, console: { log: inspect } });
  const traced = await trace(program);
  expect([traced.error, bare(traced.output.join(''))]).toEqual([undefined, bare(result)]);

  const steps = [...traced.steps()];
  const red = steps.filter((step) => JSON.stringify({ ...step, caption: '' }).includes('"bad"'));
  expect(red.map(({ line, caption }) => `${line}: ${caption}`)).toEqual([]);
  expect(steps.some(({ list }) => list.size > 1)).toBe(true);
});

test("Floyd's listing draws its lasso, with both pointers on the entry", async () => {
  const steps = [...(await trace(lessonProgram(floyd({ tail: 2, cycle: 3 })))).steps()];
  const { list, circles, pointers } = steps.findLast((step) => step.pointers?.slow);
  expect([list.toOriginal(), circles, pointers]).toMatchObject([
    [1, 2, 3, 4, 5],
    [{ size: 5, tail: 2 }],
    { slow: 3, fast: 3 },
  ]);
});
