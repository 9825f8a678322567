import { formatItem } from '@clist/core';
import type { Exercise } from './exercise.js';

function need(holds: unknown, what: string, allowed: string, value: unknown) {
  if (!holds)
    throw new TypeError(`@clist/lab: expected ${what} to be ${allowed}, got ${formatItem(value)}`);
}

const isName = (value: unknown) =>
  typeof value === 'string' && /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(value);
const isExpected = (value: unknown) =>
  typeof value === 'object' &&
  value &&
  Object.keys(value).every((key) => /^(value|not|ring|from)$/.test(key)) &&
  !Array.isArray(value);
const EXPECTED = '{ value }, { not } or { ring }';

/** Throws if an exercise, which a teacher may have written, could not be used or could never be failed. */
export function checkExercise(exercise: Exercise): void {
  for (const key of ['title', 'task', 'starter'] as const) {
    need(
      typeof exercise?.[key] === 'string',
      `the ${key} of an exercise`,
      'a string',
      exercise?.[key],
    );
  }
  const { name, cases } = exercise;
  need(isName(name), 'the name of an exercise', 'the name of a function or a class', name);
  need(
    Array.isArray(cases) && cases.length,
    'the cases of an exercise',
    'an array of at least one',
    cases,
  );
  cases.forEach(({ args, expect, calls }, at) => {
    need(Array.isArray(args), `cases[${at}].args`, 'an array', args);
    need(calls?.length || isExpected(expect), `cases[${at}].expect`, EXPECTED, expect);
    calls?.forEach((call, index) => {
      need(isName(call.method), `cases[${at}].calls[${index}].method`, 'a name', call.method);
      need(isExpected(call.expect), `cases[${at}].calls[${index}].expect`, EXPECTED, call.expect);
    });
  });
}
