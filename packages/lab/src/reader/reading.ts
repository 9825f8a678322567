import type { CList } from '@clist/core';
import { READER_LABELS, WORDLESS, type ReaderLabels } from './labels.js';

/** A list that was read from text. */
export interface Reading {
  list: CList<unknown>;
  /** How the items were told apart: "separated by commas". */
  how: string;
  /** What the reader chose, where the text could mean two things. */
  note?: string;
  /** Each line with text that gave no item, as it was typed. `readItems` always gives it. */
  leftOut?: string[];
  /** The columns of a table: each one's heading, or `''`, and its first value. */
  columns?: { heading: string; sample: string }[];
  /** The column that was read, from 0, or those that were joined. */
  column?: number | number[];
}

/** A line that gave no item. If it is kept, its `item` goes in at `at`. */
export interface LeftOut {
  text: string;
  line: number;
  at: number;
  item: () => unknown;
}

/** A reading, with what a field needs to change it. */
export interface Guess extends Pick<Reading, 'list' | 'columns'> {
  leftOut: LeftOut[];
  column?: readonly number[];
}

/** What is left of a text. Every stage keeps its line ends, and it starts at line `top` of `typed`. */
export interface Passage {
  text: string;
  top: number;
  typed: string[];
}

export const lineEnds = (text: string): number =>
  text.includes('\n') ? text.split('\n').length - 1 : 0;

/** A part of a passage, which is found at `start`. Tabs before a table's first cell say its column. */
export function narrow(passage: Passage, part: string, start = 0): Passage {
  const blank = part.length - part.trimStart().length;
  const from = part.includes('\t', blank) ? part.lastIndexOf('\n', blank) + 1 : blank;
  const top = passage.top + lineEnds(passage.text.slice(0, start) + part.slice(0, from));
  return { ...passage, text: part.slice(from).trimEnd(), top };
}

/** What every stage speaks through: the strings to use, the notes so far, and the columns asked for. */
export interface Report {
  say: Required<ReaderLabels>;
  notes: Set<string>;
  column?: readonly number[];
}

/** Thrown with a reason that the person who typed the text can act on. */
export class Unreadable extends Error {}

/** The defaults, with each string that is given in its place. */
export const withDefaults = <L extends object>(defaults: L, given: Partial<L> = {}): L => ({
  ...defaults,
  ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
});

/** Runs some reading, and gives its result with the notes that it made, or its problem. */
export function reporting<R extends object>(
  { labels, column }: { labels?: Partial<ReaderLabels>; column?: readonly number[] },
  read: (report: Report) => R,
): (R & { note?: string }) | { problem: string } {
  const say = withDefaults<Report['say']>(
    { ...READER_LABELS, ...(labels?.headerLeftOut && WORDLESS) },
    labels,
  );
  const notes = new Set<string>();
  try {
    const result = read({ say, notes, column });
    notes.delete('');
    return notes.size ? { ...result, note: [...notes].join(' ') } : result;
  } catch (error) {
    if (error instanceof Unreadable) return { problem: error.message };
    throw error;
  }
}
