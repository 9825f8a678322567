import type { Language } from '../trace/language.js';
import type { Recording } from '../trace/recording.js';
import { explainStop } from '../trace/explain-stop.js';
import { toLesson, type RecordedTrace, type Trace } from '../trace/to-lesson.js';
import { languageOf, needCode, record, type TraceOptions } from '../trace/trace.js';
import { checkExercise } from './check-exercise.js';
import type { Case, Exercise } from './exercise.js';
import { judge } from './judge.js';

/** What `check` found. */
export interface CheckResult {
  passed: boolean;
  /** The cause of a failure in a learner's words, or that all is well. */
  message: string;
  /** The case that failed, to step through. */
  lesson?: Trace;
}

/** How to run an exercise's cases. They have no input. */
export type CheckOptions = Pick<TraceOptions, 'language' | 'onProgress' | 'signal'>;

/** An exercise as it is set in a language, with that language's `starter` and `task`. */
export function exerciseIn(exercise: Exercise, language: Language): Exercise {
  checkExercise(exercise);
  const adapted = languageOf({ language }).harness.adapt(exercise);
  return { ...adapted, starter: exercise.starters?.[language.name] ?? adapted.starter };
}

/** The learner's code, ready to be tried. */
function attempt(given: Exercise, code: string, options: CheckOptions | undefined) {
  const language = languageOf(options);
  const { harness, words } = language;
  const exercise = exerciseIn(given, language);
  const settings = { ...options, endOfInput: true };
  needCode(code);
  return {
    exercise,
    words,
    alone: () => record(code, settings, harness.alone(exercise, code)),
    run: async (trial: Case) => {
      const program = harness.withCase(exercise, trial, code);
      const { code: whole, shown = whole, caseLine, extra } = program;
      const recording = await record(code, settings, { code: whole, caseLine, extra });
      return { program, shown, recording };
    },
    lessonOf: (shown: string, recording: Recording, verdict?: string, title = exercise.title) =>
      toLesson({ v: 1, title, code: shown, words, recording, verdict }),
  };
}

/**
 * Tries a learner's code on an exercise's cases, in order, and stops at the first that fails.
 *
 * @example
 * const { passed, message } = await check(exercises.countNodes, code);
 */
export function check(
  exercise: Exercise,
  code: string,
  options?: CheckOptions,
): Promise<CheckResult>;
/** As a callback, in `codes.map(check.bind(null, exercise))`: the index sets no option. */
export function check(exercise: Exercise, code: string): Promise<CheckResult>;
export function check(
  exercise: Exercise,
  code: string,
  options?: CheckOptions,
): Promise<CheckResult> {
  return tryCases(exercise, code, options);
}

/** As `check`, with the run that the lab's terminal and saved pages need. */
export async function tryCases(
  exercise: Exercise,
  code: string,
  options?: CheckOptions,
): Promise<CheckResult & { lesson?: RecordedTrace }> {
  const { exercise: set, alone, run, lessonOf, words } = attempt(exercise, code, options);
  // By itself first, or a missing brace would be blamed on the case that follows it.
  const own = await alone();
  if (explainStop(own, words)) {
    const lesson = lessonOf(code, own, undefined, 'Your program');
    return { passed: false, message: lesson.error!.message, lesson };
  }

  for (const trial of set.cases) {
    const { program, shown, recording } = await run(trial);
    const fault = judge(set, trial, recording, program, words);
    if (!fault) continue;
    const { steps, stop } = recording;
    const upTo = {
      ...recording,
      steps: steps.slice(0, fault.steps),
      stop: fault.steps < steps.length ? undefined : stop,
    };
    return { passed: false, message: fault.message, lesson: lessonOf(shown, upTo, fault.message) };
  }
  const { length } = set.cases;
  return { passed: true, message: length > 1 ? `All ${length} cases pass.` : 'The case passes.' };
}

/** One of the larger cases as a lesson, for code that has passed. */
export async function traceCase(
  exercise: Exercise,
  code: string,
  options?: CheckOptions,
): Promise<RecordedTrace> {
  const { exercise: set, run, lessonOf } = attempt(exercise, code, options);
  const { shown, recording } = await run(set.cases[Math.floor(set.cases.length * 0.6)]!);
  return lessonOf(shown, recording);
}
