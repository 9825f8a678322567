import { rotateArray } from '@clist/core/lessons';
import { expect, test } from 'vitest';
import {
  answersTo,
  expectToTeach,
  onRandomInput,
  runListing,
  stepsOf,
  times,
} from './lesson-checks.ts';

test('agrees with moving one item at a time, as do its listing and its ring', () => {
  onRandomInput((random) => {
    const items = times(random(10), () => (random(2) ? random(5) : `x${random(5)}`));
    const by = random(41) - 20;
    const result = [...items];
    for (let i = 0; i < by; i++) result.unshift(...result.splice(-1));
    for (let i = 0; i > by; i--) result.push(...result.splice(0, 1));

    const lesson = rotateArray({ items, by });
    const steps = stepsOf(lesson);
    const last = steps.at(-1);
    expect(last.rows.result).toEqual(result);
    expect(last.list.toArray()).toEqual(result);
    expect(runListing('rotateArray', lesson)).toEqual(result);
    for (const answer of answersTo(steps, /comes first/)) expect(answer).toBe(result[0]);

    steps.slice(1).forEach(({ rows, rowMarks, line, question, stats }, at) => {
      const swapped = Object.keys(rowMarks.array).filter((i) => rowMarks.array[i] === 'good');
      const array = [...steps[at].rows.array];
      const [i, j] = swapped.map((position) => position - 1);
      if (lesson.code[line - 1].includes('a[i]')) [array[i], array[j]] = [array[j], array[i]];
      expect(rows.array).toEqual(array);
      for (const answer of answersTo([{ question }], /swaps/)) {
        expect(answer).toBe(last.stats.swaps - stats.swaps);
      }
    });
  });
});

test('gives the whole result of a long array, but only in the last step', () => {
  const steps = stepsOf(rotateArray({ items: times(200, (i) => i), by: -1 }));
  expect(steps.at(-1).rows.result).toEqual(times(200, (i) => (i + 1) % 200));
  expect(Math.max(...steps.map(({ rows }) => rows.array.length))).toBe(61);
});

test('by default asks about each part', () => {
  expect(answersTo(stepsOf(rotateArray()), /./)).toEqual(['F', 3, 2]);
  expectToTeach(rotateArray());
});

test.each([
  [{ items: 'abc' }, 'items'],
  [{ items: [1, null] }, 'items[1]'],
  [{ by: 0.5 }, 'by'],
])('refuses %j', (input, field) => {
  expect(() => rotateArray(input)).toThrow(`rotateArray: expected ${field} to be`);
});
