// The kinds of field that lessons have: how each reads its text, and writes a value as text.
import { CList } from '@clist/core';
import { clean } from '../reader/clean.js';
import { looseNumberIn, numberIn } from '../reader/numbers.js';
import { readList } from '../reader/read-items.js';
import { Unreadable, type Guess, type Report } from '../reader/reading.js';
import { writeItems } from '../reader/write-items.js';
import type { LessonLabels } from './labels.js';

/** What a field made of its text. */
export interface Read {
  value: unknown;
  /** The value as chips. */
  list?: CList<unknown>;
  /** The value as the cells of a table. */
  rows?: string[][];
  /** What was left out or chosen, for the learner to change. */
  guess?: Guess;
  /** Why the value cannot be used, where changing the guess may mend that. */
  problem?: string;
}

export interface Kind {
  /** Whether its text is a word or two. */
  short?: boolean;
  /** Throws an `Unreadable` if it cannot. */
  read(text: string, report: Report, labels: LessonLabels): Read;
  /** The value may be one that the lesson refuses. */
  write(value: unknown): string;
  /** Writes the items of a guess, if `write` cannot. */
  rewrite?: (items: unknown[]) => string;
}

export const writeValue = (value: unknown): string =>
  Array.isArray(value)
    ? writeItems(value)
    : typeof value === 'string'
      ? value
      : value == null
        ? ''
        : JSON.stringify(value);

const one = (value: unknown): Read => ({ value, list: CList.of(value) });
export const many = (guess: Guess, list = guess.list): Read => ({
  value: list.toOriginal(),
  list,
  guess,
});
const asNumber = (item: unknown) =>
  typeof item === 'string' ? (looseNumberIn(item) ?? item) : item;

/** A name before a number, and a unit after it. "2 million" and "5 k" have no unit. */
const NAME = /^\p{L}[\p{L} ]{0,40}[=:] ?/u;
const UNIT =
  /(?<=\d)(?:ms|s|st|nd|rd|th| (?!(?:[km]|hundred|thousand|[mb]illion|dozen)\b)\p{L}+)?[.;]?$/iu;

/** The number that a whole text is: "1,000", "n = 41", "+3", "2 ms". */
function loneNumber(raw: string, report: Report): number | undefined {
  const { text, typed } = clean(raw, report);
  // A number has no place to show a line that was left out.
  if (typed.filter((line) => /\d/.test(line)).length > 1) return undefined;
  return looseNumberIn(text.replace(NAME, '').replace(UNIT, ''));
}

export const words: Kind = { read: (text) => ({ value: text }), write: writeValue };

export const number: Kind = {
  short: true,
  // What is no number goes to the lesson as it is, which says what is allowed.
  read(text, report) {
    const value = loneNumber(text, report);
    return value === undefined ? { value: text.trim() } : one(value);
  },
  write: writeValue,
};

export const items: Kind = {
  read: (text, report) => many(readList(text, report)),
  write: writeValue,
};

export const numbers: Kind = {
  read(text, report) {
    const guess = readList(text, report);
    return many(guess, guess.list.map(asNumber));
  },
  write: writeValue,
};

/** How many there are, or their names. */
export const countOrNames: Kind = {
  read(text, report, labels) {
    const value = loneNumber(text, report);
    if (value !== undefined) return one(value);
    return items.read(text, report, labels);
  },
  write: (value) =>
    Array.isArray(value) && value.length === 1 ? JSON.stringify(value) : writeValue(value),
};

const MAX_PLACES = 1000;

/** Numbers and names side by side, where a number means something else than a name. */
export const places: Kind = {
  read(text, report) {
    const isName = (item: unknown) => text.includes(`"${String(item)}"`);
    const guess = readList(text, report);
    const { list } = guess;
    // Quotes make a name of a number. No lesson takes a list that is too long to search for them.
    if (list.size > MAX_PLACES) return many(guess);
    return many(
      guess,
      list.map((item) => (isName(item) ? item : (numberIn(String(item)) ?? item))),
    );
  },
  write: writeValue,
};

/** One number or name, or nothing. */
export const optionalPlace: Kind = {
  short: true,
  read(text, report, labels) {
    const { list, guess } = places.read(text, report, labels);
    if (list!.size > 1) throw new Unreadable(labels.onlyOne);
    return { value: list!.head, list, guess };
  },
  write: (value) => (value == null ? '' : writeItems([value])),
};
