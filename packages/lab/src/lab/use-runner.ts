import { useEffect, useRef, useState } from 'react';
import { check, traceCase, type CheckResult } from '../exercises/check.js';
import type { Exercise } from '../exercises/exercise.js';
import type { Trace } from '../trace/to-lesson.js';
import { trace } from '../trace/trace.js';

/** What the last run gave. */
export interface Outcome {
  /** Counts the runs. */
  id: number;
  code: string;
  lesson?: Trace;
  verdict?: CheckResult;
  /** Why nothing could be run at all. */
  failure?: string;
  /** Whether to open on the last step. */
  atEnd: boolean;
}

async function outcomeOf(code: string, exercise?: Exercise): Promise<Partial<Outcome>> {
  try {
    if (!exercise) return { lesson: await trace(code) };
    const verdict = await check(exercise, code);
    return { verdict, lesson: verdict.lesson ?? (await traceCase(exercise, code)) };
  } catch (error) {
    return { failure: (error as Error).message };
  }
}

/** Runs code, and keeps what the latest run gave. */
export function useRunner(onVerdict: (verdict: CheckResult, code: string) => void) {
  const [outcome, setOutcome] = useState<Outcome>();
  const [running, setRunning] = useState(false);
  const latest = useRef({ id: 0, onVerdict });
  useEffect(() => {
    latest.current.onVerdict = onVerdict;
  });
  // A lab that has gone hears of no result.
  useEffect(() => {
    const runs = latest.current;
    return () => {
      runs.id++;
      setRunning(false);
    };
  }, []);

  async function run(code: string, exercise?: Exercise, atEnd = false) {
    const id = ++latest.current.id;
    setRunning(true);
    const found = await outcomeOf(code, exercise);
    if (id !== latest.current.id) return;
    setRunning(false);
    setOutcome({ id, code, atEnd, ...found });
    if (found.verdict) latest.current.onVerdict(found.verdict, code);
  }
  return { outcome, running, run };
}
