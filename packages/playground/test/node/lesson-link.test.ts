import { expect, test } from 'vitest';
import { lessonHash, lessonInHash } from '../../src/lessons/link.ts';

test.each([false, true, 'head'])("a lesson's link keeps quiz=%j", (quiz) => {
  const state = { name: 'josephus', input: { people: 7, every: 2 }, step: 3, quiz };
  expect(lessonInHash('josephus', lessonHash(state))).toEqual(state);
});
