import { useEffect, useRef, useState } from 'react';
import { traceCase, tryCases, type CheckOptions, type CheckResult } from '../exercises/check.js';
import type { Exercise } from '../exercises/exercise.js';
import type { Language, Progress } from '../trace/language.js';
import { restoreTrace } from '../trace/restore.js';
import type { SavedTrace, RecordedTrace } from '../trace/to-lesson.js';
import { trace } from '../trace/trace.js';
import type { Program } from './program.js';
import type { CListLabProps } from './props.js';
import { show, type Showing } from './showing.js';

/** What to run. */
export interface Request {
  program: Program;
  language: Language;
  exercise?: Exercise;
  /** A recording of it, which stands in for the engine. */
  saved?: SavedTrace;
  /** Whether to open on the last step. A program that waits for input always does. */
  atEnd?: boolean;
  /** Whether the learner asked for it. Only then may it take the focus. */
  isAsked?: boolean;
}

/** What the last run gave. */
export interface Outcome {
  /** Counts the runs. */
  id: number;
  request: Request;
  showing?: Showing;
  verdict?: CheckResult;
  /** Why nothing could be run at all. */
  failure?: string;
}

async function resultOf(
  { program: { code, ...input }, exercise, saved }: Request,
  options: CheckOptions,
): Promise<{ lesson: RecordedTrace; verdict?: CheckResult }> {
  if (saved) {
    const lesson = restoreTrace(saved);
    return {
      lesson,
      verdict: saved.verdict ? { passed: false, message: saved.verdict } : undefined,
    };
  }
  if (!exercise) return { lesson: await trace(code, { ...input, ...options }) };
  const verdict = await tryCases(exercise, code, options);
  return { verdict, lesson: verdict.lesson ?? (await traceCase(exercise, code, options)) };
}

/** Runs code, and keeps what the latest run in the `language` gave. */
export function useRunner(
  language: string,
  listeners: Pick<CListLabProps, 'onResult' | 'onTrace'>,
) {
  const [outcome, setOutcome] = useState<Outcome>();
  const [running, setRunning] = useState<Request>();
  const [progress, setProgress] = useState<Progress>();
  const latest = useRef({ id: 0, listeners, wanted: new AbortController(), array: '' });
  useEffect(() => {
    latest.current.listeners = listeners;
  });
  // A lab that has gone, or gone to another language, hears of no result.
  useEffect(() => {
    const runs = latest.current;
    return () => {
      runs.id++;
      runs.wanted.abort();
      runs.wanted = new AbortController();
      setRunning(undefined);
    };
  }, [language]);

  /** An earlier run is left to end, as stopping it could cost its engine a new start. */
  async function run(request: Request) {
    const runs = latest.current;
    const id = ++runs.id;
    const found: Outcome = { id, request };
    setRunning(request);
    setProgress(undefined);
    try {
      const { lesson, verdict } = await resultOf(request, {
        language: request.language,
        signal: runs.wanted.signal,
        onProgress: (now) => id === runs.id && setProgress(now),
      });
      if (id !== runs.id) return;
      const keepsArray = runs.array !== lesson.array && lesson.arrays.includes(runs.array);
      const drawn = keepsArray ? restoreTrace(lesson.saved, { array: runs.array }) : lesson;
      found.verdict = verdict;
      found.showing = await show(drawn, request.atEnd || lesson.waiting ? Infinity : 0);
    } catch (error) {
      found.failure = error instanceof Error ? error.message : String(error);
    }
    if (id !== runs.id) return;
    setRunning(undefined);
    setOutcome(found);
    if (request.saved) return;
    const { code } = request.program;
    if (found.showing) runs.listeners.onTrace?.(found.showing.trace, code);
    if (found.verdict) runs.listeners.onResult?.({ ...found.verdict, code });
  }

  /** Opens the run on show at a step, perhaps with another of its arrays. */
  async function reopen(step: number, array?: string) {
    const { trace: was } = outcome!.showing!;
    latest.current.array = array ?? latest.current.array;
    const showing = await show(array ? restoreTrace(was.saved, { array }) : was, step);
    setOutcome((now) => (now?.id === outcome!.id ? { ...now, showing } : now));
  }

  return {
    outcome: outcome?.request.language.name === language ? outcome : undefined,
    running,
    progress: running && progress && progress.loaded < progress.total ? progress : undefined,
    run,
    reopen,
  };
}
