import { formatItem } from '@clist/core';
import type { Lesson, Step } from '@clist/core/lessons';
import { fingerprint } from '../items/fingerprint.js';
import { checkList, refuse } from '../refuse.js';

export const MAX_STEPS = 100_000;

export interface Run<T> {
  steps: Step<T>[];
  /** Whether the lesson had more steps than were taken. */
  truncated: boolean;
  /** The message of what the lesson threw. */
  error?: string;
}

/** Takes a lesson's steps, up to the limit or the first error. */
export function runLesson<T>(lesson: Lesson<T>): Run<T> {
  const steps: Step<T>[] = [];
  try {
    for (const step of lesson.steps()) {
      if (steps.length === MAX_STEPS) return { steps, truncated: true };
      checkList(`the list of step ${steps.length}`, step?.list);
      if (step.other) checkList(`the other list of step ${steps.length}`, step.other);
      if (typeof step.caption !== 'string') {
        refuse(`the caption of step ${steps.length}`, 'a string', step.caption, TypeError);
      }
      steps.push(snapshot(step));
    }
    return { steps, truncated: false };
  } catch (thrown) {
    const error =
      thrown instanceof Error
        ? thrown.message
        : typeof thrown === 'string'
          ? thrown
          : formatItem(thrown);
    return { steps, truncated: false, error };
  }
}

/** A lesson may yield the same array or object again and again as it changes it. Each step keeps its own. */
function snapshot<T>(step: Step<T>): Step<T> {
  const copy = <V>(record?: V) => (record ? { ...record } : undefined);
  const rows = Object.entries(step.rows || {}).map(([name, row]) => [name, shorten(row)] as const);
  return {
    ...step,
    stats: copy(step.stats),
    marks: copy(step.marks),
    otherMarks: copy(step.otherMarks),
    notes: copy(step.notes),
    pointers: copy(step.pointers),
    links: copy(step.links),
    other: step.other || undefined,
    rows: Object.fromEntries(rows),
    timeline: step.timeline ? step.timeline.slice(-MAX_ROW) : undefined,
  };
}

const MAX_ROW = 100;

const shorten = (row: readonly unknown[]) =>
  row.length > MAX_ROW ? [...row.slice(0, MAX_ROW / 2), '…', ...row.slice(-MAX_ROW / 2)] : [...row];

/** The same for lessons with the same title and equal input. */
export function identityOf({ title, input }: Lesson<unknown>): string {
  const plain = (_: string, value: unknown) =>
    value instanceof Map || value instanceof Set
      ? [...value]
      : typeof value === 'bigint' || typeof value === 'number'
        ? [typeof value, `${value}`]
        : value;
  try {
    return JSON.stringify([title, input], plain);
  } catch {
    // The input contains itself.
    return title + fingerprint(input);
  }
}
