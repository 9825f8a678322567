import type { Step } from '@clist/core/lessons';
import { labeller } from '../items/label.js';

/** The most that any step of a lesson shows. The player keeps room for it, so its layout holds still. */
export interface Room {
  hasOther: boolean;
  hasNotes: boolean;
  /** The longest few, as the longest in characters is not always the tallest. */
  captions: string[];
  /** Every figure, with its longest value. */
  stats: Map<string, string | number>;
  /** Every row, at its longest. */
  rows: Map<string, string[]>;
  /** The names on the timeline, if there is one. */
  lanes?: string[];
  /** When the timeline ends. */
  end: number;
}

const labelOf = labeller<unknown>();

export const textsOf = (row: readonly unknown[] = []): string[] =>
  row.map((entry, index) => labelOf(entry, index + 1));

const lengthOf = (texts: string[]) => texts.reduce((total, text) => total + text.length + 3, 0);

export function roomFor(steps: Step<unknown>[]): Room {
  const found: Room = {
    hasOther: false,
    hasNotes: false,
    captions: [],
    stats: new Map(),
    rows: new Map(),
    end: 0,
  };
  const lanes = new Set<string>();
  const captions = new Set<string>();
  for (const { other, notes, caption, stats = {}, rows = {}, timeline } of steps) {
    found.hasOther ||= !!other;
    found.hasNotes ||= !!notes;
    captions.add(caption);
    for (const [name, value] of Object.entries(stats)) {
      if (`${value}`.length >= `${found.stats.get(name) ?? ''}`.length)
        found.stats.set(name, value);
    }
    for (const [name, row] of Object.entries(rows)) {
      const texts = textsOf(row);
      if (lengthOf(texts) >= lengthOf(found.rows.get(name) ?? [])) found.rows.set(name, texts);
    }
    if (timeline) found.lanes = [];
    for (const { label, end } of timeline ?? []) {
      lanes.add(label);
      found.end = Math.max(found.end, end);
    }
  }
  found.lanes &&= [...lanes];
  found.captions = [...captions].sort((a, b) => b.length - a.length).slice(0, 12);
  return found;
}
