import type { Step } from '@clist/core/lessons';

/** A lesson may yield the same array or object again and again as it changes it. Each step keeps its own. */
export function snapshot<T>(step: Step<T>): Step<T> {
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
