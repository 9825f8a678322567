import type { CList } from '@clist/core';
import { READER_LABELS, type ReaderLabels } from './labels.js';

/** A list that was read from text. */
export interface Reading {
  list: CList<unknown>;
  /** How the items were told apart: "separated by commas". */
  how: string;
  /** What the reader chose, where the text could mean two things. */
  note?: string;
}

/** What every stage speaks through: the strings to use, and the notes made so far. */
export interface Report {
  say: ReaderLabels;
  notes: Set<string>;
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
  labels: Partial<ReaderLabels> | undefined,
  read: (report: Report) => R,
): (R & { note?: string }) | { problem: string } {
  const notes = new Set<string>();
  try {
    const result = read({ say: withDefaults(READER_LABELS, labels), notes });
    return notes.size ? { ...result, note: [...notes].join(' ') } : result;
  } catch (error) {
    if (error instanceof Unreadable) return { problem: error.message };
    throw error;
  }
}
