import type { Step } from '@clist/core/lessons';
import { copyQuestion } from './quiz/question.js';
import { checkPlaces } from './picture/check-places.js';

/** A lesson may yield the same array or object again and again as it changes it. Each step keeps its own. */
export function snapshot<T>(step: Step<T>): Step<T> {
  checkPlaces(step);
  const copy = <V>(record?: V) => (record ? { ...record } : undefined);
  const rows = Object.entries(step.rows || {}).map(([name, row]) => [name, shorten(row)] as const);
  const copyEach = <V>(some?: readonly V[]) => (some ? some.map((one) => ({ ...one })) : undefined);
  const rowMarks = Object.entries(step.rowMarks || {}).map(
    ([name, marks]) => [name, shortenMarks(marks, step.rows?.[name]?.length ?? 0)] as const,
  );
  return {
    ...step,
    stats: copy(step.stats),
    marks: copy(step.marks),
    otherMarks: copy(step.otherMarks),
    notes: copy(step.notes),
    pointers: copy(step.pointers),
    pointerMarks: copy(step.pointerMarks),
    linkMarks: copy(step.linkMarks),
    circles: copyEach(step.circles),
    links: copy(step.links),
    backLinks: copy(step.backLinks),
    colors: copy(step.colors),
    angles: copy(step.angles),
    chords: copyEach(step.chords),
    arcs: copyEach(step.arcs),
    pins: copyEach(step.pins),
    question: step.question ? copyQuestion(step.question) : undefined,
    calls: step.calls
      ? step.calls.map((call) => ({ ...call, variables: { ...call.variables } }))
      : undefined,
    other: step.other || undefined,
    rows: Object.fromEntries(rows),
    rowMarks: step.rowMarks ? Object.fromEntries(rowMarks) : undefined,
    timeline: step.timeline ? step.timeline.slice(-MAX_ROW) : undefined,
  };
}

const MAX_ROW = 100;

const shorten = (row: readonly unknown[]) =>
  row.length > MAX_ROW ? [...row.slice(0, MAX_ROW / 2), '…', ...row.slice(-MAX_ROW / 2)] : [...row];

/** Keeps each mark with its entry when the middle of a row is left out. */
function shortenMarks(marks: Record<number, string>, length: number): Record<number, string> {
  if (length <= MAX_ROW) return { ...marks };
  const kept: Record<number, string> = {};
  for (let at = 1; at <= MAX_ROW / 2; at++) {
    const [first, last] = [marks?.[at], marks?.[length + 1 - at]];
    if (first) kept[at] = first;
    if (last) kept[MAX_ROW + 2 - at] = last;
  }
  return kept;
}
