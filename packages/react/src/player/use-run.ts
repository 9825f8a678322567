import type { Lesson } from '@clist/core/lessons';
import { useEffect, useRef, useState, type RefObject } from 'react';
import { useLatest } from '../hooks/use-latest.js';
import { createRun, type Progress } from './run.js';

/** The steps taken in the first render. It is a count, so that a server and a browser agree. */
const FIRST_STEPS = 300;
const MOST_FIRST_STEPS = 10_000;

/* In milliseconds. */
const SLICE = 12;
const REPORT_EVERY = 250;
/** How long to look for the end past the limit when nobody has asked, as there may be none. */
const PATIENCE = 2000;

interface RunOptions<T> {
  /** The step to show, once there is one. */
  wanted: number;
  /** Whether someone is waiting for the last step. */
  wantsEnd: boolean;
  /** An element of the player. Its window has the timers, as another may be hidden and slowed. */
  root: RefObject<HTMLElement | null>;
  onProgress: (progress: Progress<T>) => void;
}

/** A lesson's steps. The first come at once, and the rest in slices between which the page lives. */
export function useRun<T>(lesson: Lesson<T>, options: RunOptions<T>) {
  const { wantsEnd, root, onProgress } = options;
  const wanted = Math.max(0, options.wanted);
  const [{ run, start }] = useState(() => {
    const created = createRun(lesson, wanted);
    const atOnce = Math.min(wanted, MOST_FIRST_STEPS) + FIRST_STEPS;
    return { run: created, start: created.take((count) => count < atOnce) };
  });
  const [progress, setProgress] = useState(start);
  const latest = useLatest(onProgress);
  const { done, count, newest } = progress;
  const last = Math.max(0, count - 1);
  const index = Math.min(wanted, last);
  const at = (which: number) =>
    which === last ? newest : which < last ? run.at(which) : undefined;
  const [found, next] = [at(index), at(index + 1)];
  /** The index, while its step or the next has to be taken again. */
  const lacking = count && !(found && (next || index === last)) ? index : undefined;

  useEffect(() => run.focusOn(wanted, found), [run, wanted, found]);

  const spentBeyond = useRef(0);
  useEffect(() => {
    if (done && lacking === undefined) return undefined;
    const view = root.current?.ownerDocument.defaultView ?? window;
    let reported = performance.now();
    let timer = view.setTimeout(function slice() {
      const began = performance.now();
      const wasMissing = run.isMissing();
      // The count also ends a slice under a clock that stands still, as in a test.
      let left = 50_000;
      const now = run.take(() => left-- > 0 && performance.now() - began < SLICE);
      if (now.beyond) spentBeyond.current += SLICE;
      const looksOn = !now.done && (wantsEnd || spentBeyond.current < PATIENCE);
      const goesOn = looksOn || run.isMissing();
      if (goesOn) timer = view.setTimeout(slice);
      const hasArrived = wasMissing && !run.isMissing();
      if (goesOn && !hasArrived && began - reported < REPORT_EVERY) return;
      reported = began;
      setProgress(now);
      latest.current(now);
    });
    return () => view.clearTimeout(timer);
  }, [run, root, done, lacking, wantsEnd, latest]);

  return {
    index,
    last,
    step: found ?? run.lastShown(),
    next: found && next,
    /** Whether `step` is not yet the one at `index`. */
    isStale: !!count && !found,
    room: run.room,
    asked: run.asked,
    progress,
  };
}
