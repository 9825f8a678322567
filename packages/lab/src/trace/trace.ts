import { javascript } from '../javascript/index.js';
import type { Job, Language, Progress } from './language.js';
import { LIMITS } from './limits.js';
import { need } from './need.js';
import { createRecorder } from './read-recording.js';
import { recognise, unsupported } from './recognise.js';
import type { Recording } from './recording.js';
import { toLesson, type RecordedTrace } from './to-lesson.js';

/** How to run a program. */
export interface TraceOptions {
  /** The default is JavaScript. */
  language?: Language;
  /** What is typed. A program that reads past it stops there, with `waiting`. */
  stdin?: string;
  /** Whether a read past `stdin` meets the end of the input, and does not wait. */
  endOfInput?: boolean;
  /** A whole number that seeds the program's randomness. The default is 1. */
  seed?: number;
  /** Called while the language's engine is being downloaded. */
  onProgress?: (progress: Progress) => void;
  /** Gives the run up: the promise rejects with the signal's reason. */
  signal?: AbortSignal;
}

export function languageOf(options: Pick<TraceOptions, 'language'> | undefined): Language {
  const language = options?.language ?? javascript;
  const allowed = 'a language, such as python from @clist/python';
  need(typeof language.run === 'function', 'language', allowed, language);
  return language;
}

export const needCode = (code: string): void =>
  need(typeof code === 'string', 'code', 'a string', code);

/** A run that goes on with more input must find the clock as it was. */
let firstRun: number | undefined;

const tooLong = (what: string, text: string, most: number) =>
  new Blob([text]).size > most && `The ${what} is longer than the limit of ${most / 1000} kB.`;

/** Runs the learner's `code`, or a `program` that is made of it, unless it is too long. */
export async function record(
  code: string,
  options: TraceOptions | undefined,
  program: Pick<Job, 'code' | 'caseLine' | 'extra'> = { code },
): Promise<Recording> {
  const language = languageOf(options);
  const { stdin = '', endOfInput = false, seed = 1, onProgress, signal } = options ?? {};
  needCode(code);
  need(typeof stdin === 'string', 'stdin', 'a string', stdin);
  need(Number.isSafeInteger(seed), 'seed', 'a whole number', seed);
  signal?.throwIfAborted();

  const recorder = createRecorder();
  const message =
    tooLong('code', code, LIMITS.codeBytes) || tooLong('input', stdin, LIMITS.inputBytes);
  if (message) return { ...recorder.recording, stop: { cause: 'syntax', message, line: 1 } };
  await language.run(
    { ...program, stdin, endOfInput, seed, now: (firstRun ??= Date.now()), limits: LIMITS },
    { record: recorder.record, progress: (progress) => onProgress?.(progress), signal },
  );
  signal?.throwIfAborted();
  const { recording } = recorder;
  const { stop, steps } = recording;
  const seen = stop && 'message' in stop && !steps.length && recognise(code, language.name);
  if (!seen || seen.isSupported) return recording;
  return { ...recording, stop: { ...stop, message: unsupported(seen.title) } };
}

/**
 * Runs a program in a sandbox, and gives a lesson with a step for each statement. A program that
 * fails still gives one, with `error`. It rejects only if the sandbox cannot start.
 *
 * @example
 * const lesson = await trace('const node = { value: 1 }; node.next = node;');
 */
export function trace(code: string, options?: TraceOptions): Promise<RecordedTrace>;
/** As a callback, in `codes.map(trace)`: the index that it is handed sets no option. */
export function trace(code: string): Promise<RecordedTrace>;
export async function trace(code: string, options?: TraceOptions): Promise<RecordedTrace> {
  const recording = await record(code, options);
  return toLesson({
    v: 1,
    title: 'Your program',
    code,
    words: languageOf(options).words,
    recording,
  });
}
