import { formatItem } from '@clist/core';
import type { Lesson, Step } from '@clist/core/lessons';
import { checkStep } from './check-step.js';
import { withoutOwnFields } from './own-fields.js';
import { emptyRoom, widen } from './reserved-room.js';
import { snapshot } from './snapshot.js';

export const MAX_STEPS = 100_000;
/** The entries of all kept steps' rows, marks and the like. This holds them to some tens of megabytes. */
const MAX_ENTRIES = 3_000_000;
/** Of the steps that do not fit in that, this many are kept on each side of the one on show. */
const NEAR = 200;

/** How far a lesson has been run. */
export interface Progress<T> {
  /** How many steps can be shown. */
  count: number;
  /** The last of them. */
  newest?: Step<T>;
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
  [
    ...Object.values(step),
    ...Object.values(step.rows ?? {}),
    ...(step.calls ?? []).map((call) => call.variables),
  ].reduce<number>((sum, part) => sum + countIn(part), 0);

const messageOf = (thrown: unknown) =>
  thrown instanceof Error
    ? thrown.message
    : typeof thrown === 'string'
      ? thrown
      : formatItem(thrown);

/**
 * Takes a lesson's steps a few at a time. It keeps the first of them, as far as memory allows, and
 * those near the one on show. For any other, it runs the lesson again.
 */
export function createRun<T>(lesson: Lesson<T>, focus: number) {
  const first: Step<T>[] = [];
  const near = new Map<number, Step<T>>();
  const room = emptyRoom();
  const asked: number[] = [];
  const ownFields = new Set<string>();
  let source: Iterator<Step<T>> | undefined;
  let again: { source: Iterator<Step<T>>; index: number } | undefined;
  let [count, beyond, entries] = [0, 0, 0];
  let newest: Step<T> | undefined;
  let shown: Step<T> | undefined;
  let pastLimit: Step<T> | undefined;
  let ending: { error?: string } | undefined;
  let canRepeat = true;

  const at = (index: number): Step<T> | undefined => first[index] ?? near.get(index);
  const isNear = (index: number) => Math.abs(index - focus) <= NEAR;

  function prepare(given: Step<T>, index: number): Step<T> {
    const step =
      given &&
      withoutOwnFields(given, (name) => {
        if (ownFields.has(name)) return;
        ownFields.add(name);
        console.warn(
          `@clist/react: the ${name} of step ${index} does not have the documented shape, so it is taken for the lesson's own field, and is not shown`,
        );
      });
    checkStep(step, index);
    return snapshot(step);
  }

  function add(given: Step<T>) {
    newest = prepare(given, count);
    widen(room, newest);
    if (newest.question) asked.push(count);
    if (entries < MAX_ENTRIES) {
      entries += entriesOf(newest);
      first.push(newest);
    } else if (isNear(count)) near.set(count, newest);
    count++;
  }

  function takeNew() {
    source ??= lesson.steps()[Symbol.iterator]();
    const next = source.next();
    if (next.done) {
      if (pastLimit) add(pastLimit);
      ending = {};
    } else if (count < MAX_STEPS) add(next.value);
    else {
      pastLimit = next.value;
      beyond++;
    }
  }

  /** The step on show or the one after it, if it has been passed and let go. */
  function missing(): number | undefined {
    const passed = canRepeat ? Math.min(count - 1, MAX_STEPS) : 0;
    return [focus, focus + 1].find((index) => index < passed && !at(index));
  }

  function takeAgain(wanted: number) {
    if (!again || again.index > wanted) {
      again = { source: lesson.steps()[Symbol.iterator](), index: 0 };
    }
    const index = again.index++;
    const next = again.source.next();
    if (next.done) throw new Error(`it had ${count} steps, but only ${index} when it ran again`);
    if (isNear(index) && !first[index]) near.set(index, prepare(next.value, index));
  }

  return {
    /** These two only grow. `asked` has the index of each step with a question. */
    room,
    asked: asked as readonly number[],
    at,
    /** The step that was on show last. It stays while another is being taken again. */
    lastShown: () => shown,
    /** Says which step is wanted, and what is on show. */
    focusOn(index: number, step = shown) {
      shown = step;
      focus = index;
      for (const kept of near.keys()) if (!isNear(kept)) near.delete(kept);
    },
    isMissing: () => missing() !== undefined,
    /** Takes steps for as long as `more`, which is given how many there are, says so. */
    take(more: (count: number) => boolean): Progress<T> {
      let wanted: number | undefined;
      try {
        while (((wanted = missing()) !== undefined || !ending) && more(count)) {
          if (wanted === undefined) takeNew();
          else takeAgain(wanted);
        }
      } catch (thrown) {
        canRepeat &&= wanted === undefined;
        ending = { error: messageOf(thrown) };
      }
      return { count, newest, beyond, done: !!ending, ...ending };
    },
  };
}
