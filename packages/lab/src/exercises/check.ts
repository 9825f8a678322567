import { toLesson, type Trace } from '../trace/to-lesson.js';
import { record, trace } from '../trace/trace.js';
import { caseCode } from './case-code.js';
import { checkExercise } from './check-exercise.js';
import type { Exercise } from './exercise.js';
import { judge } from './judge.js';

/** What `check` found. */
export interface CheckResult {
  passed: boolean;
  /** The cause of a failure in a learner's words, or that all is well. */
  message: string;
  /** The case that failed, to step through. */
  lesson?: Trace;
}

/**
 * Tries a learner's code on an exercise's cases, in order, and stops at the first that fails.
 *
 * @example
 * const { passed, message } = await check(exercises.countNodes, code);
 */
export async function check(exercise: Exercise, code: string): Promise<CheckResult> {
  checkExercise(exercise);
  // By itself first, or a missing brace would be blamed on the case that follows it.
  const alone = await trace(code);
  if (alone.error) return { passed: false, message: alone.error.message, lesson: alone };

  for (const trial of exercise.cases) {
    const { shown, ...job } = caseCode(exercise, trial, code);
    const recording = await record(code, job);
    const fault = judge(exercise, trial, recording, job.caseLine);
    if (!fault) continue;
    const { steps, stop } = recording;
    const upTo = {
      ...recording,
      steps: steps.slice(0, fault.steps),
      stop: fault.steps < steps.length ? undefined : stop,
    };
    return {
      passed: false,
      message: fault.message,
      lesson: toLesson(shown, upTo, exercise.title, fault.message),
    };
  }
  const { length } = exercise.cases;
  return { passed: true, message: length > 1 ? `All ${length} cases pass.` : 'The case passes.' };
}

/** One of the larger cases as a lesson, for code that has passed. */
export async function traceCase(exercise: Exercise, code: string): Promise<Trace> {
  const trial = exercise.cases[Math.floor(exercise.cases.length * 0.6)]!;
  const { shown, ...job } = caseCode(exercise, trial, code);
  return toLesson(shown, await record(code, job), exercise.title);
}
