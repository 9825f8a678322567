import { CList } from '@clist/core';
import { expect } from 'vitest';
import { seeded } from '../random.ts';

export const stepsOf = (lesson) => [...lesson.steps()];
export const end = (lesson) => stepsOf(lesson).at(-1);
export const captionsOf = (lesson) => stepsOf(lesson).map((step) => step.caption);
export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Runs `check` on 150 seeded cases. It also gets `run`, which checks that each step is well formed. */
export function onRandomInput(check) {
  for (let seed = 1; seed <= 150; seed++) check(seeded(seed * 7919), wellFormedSteps);
}

export function wellFormedSteps(lesson) {
  const steps = stepsOf(lesson);
  const faults = steps.filter(({ list, caption, line = 1, marks, notes, pointers, links }) => {
    const ptrs = [
      ...Object.keys({ ...marks, ...notes, ...links }),
      ...Object.values({ ...pointers }),
    ];
    return (
      !(list instanceof CList) ||
      !/^\S.*[.?]$/s.test(caption) ||
      /undefined|NaN|\[object/.test(caption) ||
      !lesson.code[line - 1] ||
      ptrs.some((ptr) => !(ptr >= 1 && ptr <= list.size))
    );
  });
  expect(faults).toEqual([]);
  return steps;
}
