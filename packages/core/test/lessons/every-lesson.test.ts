import * as lessons from '@clist/core/lessons';
import { describe, expect, test } from 'vitest';
import { stepsOf, wellFormedSteps } from './steps.ts';

describe.each(Object.entries(lessons))('%s', (_, make) => {
  test('has a default for all of its input', () => {
    expect(wellFormedSteps(make()).length).toBeGreaterThan(5);
    expect(make({}).input).toEqual(make().input);
  });

  test('gives the same steps on each run, and from its own input as JSON', () => {
    const lesson = make();
    const first = JSON.stringify(stepsOf(lesson));
    expect(JSON.stringify(stepsOf(lesson))).toBe(first);
    expect(JSON.stringify(stepsOf(make(JSON.parse(JSON.stringify(lesson.input)))))).toBe(first);
  });

  test('never changes a step that it has given', () => {
    const asGiven = Array.from(make().steps(), (step) => JSON.stringify(step));
    expect(stepsOf(make()).map((step) => JSON.stringify(step))).toEqual(asGiven);
  });
});
