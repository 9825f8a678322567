import type { Lesson } from '@clist/core/lessons';
import { useEffect, useState } from 'react';
import { useLatest } from '../hooks/use-latest.js';
import { clamp } from '../numbers.js';
import { createRun, type Progress } from './run.js';

/** The steps taken in the first render. It is a count, so that a server and a browser agree. */
const FIRST_STEPS = 300;
const MOST_FIRST_STEPS = 10_000;

/* In milliseconds. */
const SLICE = 12;
const REPORT_EVERY = 250;
/** How long to look for the end past the limit when nobody has asked, as there may be none. */
const PATIENCE = 2000;

interface RunOptions {
  /** The step that is to be shown first. */
  first: number;
  /** Whether someone is waiting for the last step. */
  wantsEnd: boolean;
  onProgress: (progress: Progress) => void;
}

/** A lesson's steps. The first come at once, and the rest in slices between which the page lives. */
export function useRun<T>(lesson: Lesson<T>, { first, wantsEnd, onProgress }: RunOptions) {
  const [{ run, start }] = useState(() => {
    const created = createRun(lesson);
    const wanted = clamp(first, 0, MOST_FIRST_STEPS) + FIRST_STEPS;
    return { run: created, start: created.take(() => created.steps.length < wanted) };
  });
  const [progress, setProgress] = useState(start);
  const latest = useLatest(onProgress);
  const { done } = progress;

  useEffect(() => {
    if (done) return undefined;
    let reported = performance.now();
    let spentBeyond = 0;
    let timer = setTimeout(function slice() {
      const began = performance.now();
      // The count also ends a slice under a clock that stands still, as in a test.
      let left = 50_000;
      const now = run.take(() => left-- > 0 && performance.now() - began < SLICE);
      if (now.beyond) spentBeyond += SLICE;
      const goesOn = !now.done && (wantsEnd || spentBeyond < PATIENCE);
      if (goesOn) timer = setTimeout(slice);
      if (goesOn && began - reported < REPORT_EVERY) return;
      reported = began;
      setProgress(now);
      latest.current(now);
    });
    return () => clearTimeout(timer);
  }, [run, done, wantsEnd, latest]);

  return { steps: run.steps, room: run.room, progress };
}
