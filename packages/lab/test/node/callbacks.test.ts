import { check, exercises, trace } from '@clist/lab';
import { expect, test } from 'vitest';

test('trace and check ignore the index that map hands them', async () => {
  const codes = ['console.log(1);', 'console.log(2);'];
  const traces = await Promise.all(codes.map(trace));
  const results = await Promise.all(codes.map(check.bind(null, exercises.countNodes)));
  expect([traces.map(({ output }) => output), results.map(({ passed }) => passed)]).toEqual([
    [['1'], ['2']],
    [false, false],
  ]);
}, 30_000);
