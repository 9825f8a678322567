import type { Call, Question, Step } from '@clist/core/lessons';
import { labeller } from '../items/label.js';
import { rowsOf } from './call-rows.js';

export type Figure = [name: string, value: string | number];

/** The most that any step of a lesson shows. The player keeps room for it, so its layout holds still. */
export interface Room {
  hasOther: boolean;
  hasNotes: boolean;
  /** The longest few, as the longest in characters is not always the tallest. */
  captions: string[];
  /** The longest few. */
  questions: Question[];
  /** Every figure, with its longest value. */
  stats: Map<string, string | number>;
  /** Every row, at its longest. */
  rows: Map<string, string[]>;
  /** For each row of the calls, the longest few that it shows. */
  calls: Call[][];
  /** In a lesson with calls: the figures of the step that has the most to say in them. */
  scope?: Figure[];
  /** The names on the timeline, if there is one. */
  lanes?: Set<string>;
  /** When the timeline ends. */
  end: number;
}

const labelOf = labeller<unknown>();

export const textsOf = (row: readonly unknown[] = []): string[] =>
  row.map((entry, index) => labelOf(entry, index + 1));

const lengthOf = (texts: string[]) => texts.reduce((total, text) => total + text.length + 3, 0);

export const emptyRoom = (): Room => ({
  hasOther: false,
  hasNotes: false,
  captions: [],
  questions: [],
  stats: new Map(),
  rows: new Map(),
  calls: [],
  end: 0,
});

/** Keeps the few longest of some things, in place. */
function keepLongest<V>(kept: V[], added: V, lengthOf: (value: V) => number, most: number) {
  if (kept.length === most && lengthOf(added) <= lengthOf(kept.at(-1)!)) return;
  if (kept.includes(added)) return;
  kept.push(added);
  kept.sort((a, b) => lengthOf(b) - lengthOf(a)).splice(most);
}

const sizeOf = ({ prompt, why = '' }: Question) => prompt.length + why.length;

const widthOf = ({ name, variables }: Call) =>
  name.length + Object.entries(variables).join().length;

/** A step's figures, without those that one of its calls already shows. */
export function figuresOf({ stats = {}, calls }: Step<unknown>): Figure[] {
  const rows = rowsOf(calls);
  const running = calls?.at(-1)?.variables ?? {};
  return Object.entries(stats).filter(
    ([name, value]) =>
      !Object.hasOwn(running, name) &&
      rows.every((call) => typeof call === 'number' || call.variables[name] !== value),
  );
}

/** A figure is as wide as its name or its value, and has a gap after it. */
const breadthOf = (figures: Figure[]) =>
  figures.reduce(
    (total, [name, value]) => total + Math.max(name.length, 1.3 * `${value}`.length) + 4,
    0,
  );

/** Makes room for one more step, in place. */
export function widen(room: Room, step: Step<unknown>): void {
  const { other, notes, caption, question, stats = {}, rows = {}, timeline, calls } = step;
  room.hasOther ||= !!other;
  room.hasNotes ||= !!notes;
  keepLongest(room.captions, caption, (text) => text.length, 12);
  if (question) keepLongest(room.questions, question, sizeOf, 24);
  rowsOf(calls).forEach((call, row) => {
    room.calls[row] ??= [];
    if (typeof call !== 'number') keepLongest(room.calls[row], call, widthOf, 3);
  });
  if (step.calls || room.scope) {
    const figures = figuresOf(step);
    if (breadthOf(figures) >= breadthOf(room.scope ?? [])) room.scope = figures;
  }
  for (const [name, value] of Object.entries(stats)) {
    if (`${value}`.length >= `${room.stats.get(name) ?? ''}`.length) room.stats.set(name, value);
  }
  for (const [name, row] of Object.entries(rows)) {
    const texts = textsOf(row);
    if (lengthOf(texts) >= lengthOf(room.rows.get(name) ?? [])) room.rows.set(name, texts);
  }
  if (timeline) room.lanes ??= new Set();
  for (const { label, end } of timeline ?? []) {
    room.lanes!.add(label);
    room.end = Math.max(room.end, end);
  }
}
