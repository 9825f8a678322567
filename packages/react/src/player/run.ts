import { formatItem } from '@clist/core';
import type { Lesson, Step } from '@clist/core/lessons';
import { checkStep } from './check-step.js';
import { emptyRoom, widen } from './reserved-room.js';
import { snapshot } from './snapshot.js';

const MAX_STEPS = 100_000;
/** The entries of all kept steps' rows, marks and the like. This holds them to some tens of megabytes. */
const MAX_ENTRIES = 3_000_000;

/** How far a lesson has been run. */
export interface Progress {
  /** How many steps can be shown. */
  count: number;
  /** How many came after the limit. Once the lesson has ended, the last of them can be shown too. */
  beyond: number;
  done: boolean;
  /** The message of what the lesson threw. */
  error?: string;
}

const countIn = (part: unknown): number =>
  Array.isArray(part)
    ? part.length
    : part && typeof part === 'object'
      ? Object.keys(part).length
      : 0;

const entriesOf = (step: Step<unknown>) =>
  [...Object.values(step), ...Object.values(step.rows ?? {})].reduce<number>(
    (sum, part) => sum + countIn(part),
    0,
  );

const messageOf = (thrown: unknown) =>
  thrown instanceof Error
    ? thrown.message
    : typeof thrown === 'string'
      ? thrown
      : formatItem(thrown);

/** Takes a lesson's steps a few at a time. Past the limit it keeps only the last. */
export function createRun<T>(lesson: Lesson<T>) {
  const steps: Step<T>[] = [];
  const room = emptyRoom();
  let source: Iterator<Step<T>> | undefined;
  let entries = 0;
  let latest: Step<T> | undefined;
  let ending: { error?: string } | undefined;
  let beyond = 0;

  function keep(step: Step<T>) {
    checkStep(step, steps.length);
    const kept = snapshot(step);
    widen(room, kept);
    entries += entriesOf(kept);
    steps.push(kept);
  }

  function takeOne() {
    source ??= lesson.steps()[Symbol.iterator]();
    const next = source.next();
    if (next.done) {
      if (latest) keep(latest);
      ending = {};
    } else if (steps.length < MAX_STEPS && entries < MAX_ENTRIES) keep(next.value);
    else {
      latest = next.value;
      beyond++;
    }
  }

  return {
    /** These two only grow. */
    steps: steps as readonly Step<T>[],
    room,
    /** Takes steps for as long as `more` says so. */
    take(more: () => boolean): Progress {
      try {
        while (!ending && more()) takeOne();
      } catch (thrown) {
        ending = { error: messageOf(thrown) };
      }
      return { count: steps.length, beyond, done: !!ending, ...ending };
    },
  };
}
