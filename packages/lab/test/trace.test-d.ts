import type { Lesson } from '@clist/core/lessons';
import { check, exercises, trace, type Exercise, type Trace } from '@clist/lab';
import { expectTypeOf, test } from 'vitest';

test('a trace is a lesson with output and perhaps an error', async () => {
  const lesson = await trace('');
  expectTypeOf(lesson).toExtend<Lesson<string | number>>();
  expectTypeOf(lesson.output).toEqualTypeOf<string[]>();
  expectTypeOf(lesson.error).toEqualTypeOf<{ message: string; line: number } | undefined>();
});

test('check takes a built-in exercise by its name', async () => {
  expectTypeOf((await check(exercises.reverse, '')).lesson).toEqualTypeOf<Trace | undefined>();
  // @ts-expect-error There is no such exercise.
  expectTypeOf(exercises.sort).toBeAny();
});

test("a teacher's exercise is plain data, which may be constant", () => {
  const own = {
    title: 'Second',
    task: 'Return the second value.',
    starter: '',
    name: 'second',
    cases: [{ args: [{ ring: [1, 2] }], expect: { value: 2 }, keepsRing: true }],
  } as const;
  expectTypeOf(own).toExtend<Exercise>();
  // @ts-expect-error A function is not data.
  void check({ ...own, cases: [{ args: [() => 1], expect: {} }] }, '');
  // @ts-expect-error What is expected is wrapped, as in { value: 2 }.
  void check({ ...own, cases: [{ args: [], expect: 2 }] }, '');
});
