// The kinds of field that lessons have: how each reads its text, and writes a value as text.
import { CList } from '@clist/core';
import { clean } from '../reader/clean.js';
import { looseNumberIn, numberIn } from '../reader/numbers.js';
import { readList } from '../reader/read-items.js';
import { Unreadable, type Report } from '../reader/reading.js';
import { writeItems } from '../reader/write-items.js';
import type { CListLessonLabels } from './labels.js';

/** What a field made of its text. */
export interface Read {
  value: unknown;
  /** The value as chips. */
  list?: CList<unknown>;
  /** The value as the cells of a table. */
  rows?: string[][];
}

export interface Kind {
  /** Whether its text is a word or two. */
  short?: boolean;
  /** Throws an `Unreadable` if it cannot. */
  read(text: string, report: Report, labels: CListLessonLabels): Read;
  /** The value may be one that the lesson refuses. */
  write(value: unknown): string;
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
const many = (list: CList<unknown>): Read => ({ value: list.toOriginal(), list });
const asNumber = (item: unknown) =>
  typeof item === 'string' ? (looseNumberIn(item) ?? item) : item;

/** The number that a whole text is: "1,000", "n = 41", "+3". */
function loneNumber(text: string, report: Report): number | undefined {
  return looseNumberIn(clean(text, report).text.replace(/(?<=\d)[.;]$/, ''));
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
  read: (text, report) => many(readList(text, report).list),
  write: writeValue,
};

export const numbers: Kind = {
  read: (text, report) => many(readList(text, report).list.map(asNumber)),
  write: writeValue,
};

/** How many there are, or their names. */
export const countOrNames: Kind = {
  read(text, report, labels) {
    const value = loneNumber(text, report) ?? loneNumber(text.replace(/ \p{Ll}+\s*$/u, ''), report);
    if (value !== undefined) return one(value);
    return items.read(text, report, labels);
  },
  write: (value) =>
    Array.isArray(value) && value.length === 1 ? JSON.stringify(value) : writeValue(value),
};

/** Pages, which textbooks print as single digits with nothing between them. */
export const references: Kind = {
  read(text, report, labels) {
    const digits = clean(text, report).text;
    if (!/^\d{5,}$/.test(digits)) return items.read(text, report, labels);
    report.notes.add(labels.digitsSplit);
    return many(CList.from(Array.from(digits, Number)));
  },
  write: (value) => countOrNames.write(value),
};

const MAX_PLACES = 1000;

/** Numbers and names side by side, where a number means something else than a name. */
export const places: Kind = {
  read(text, report) {
    const isName = (item: unknown) => text.includes(`"${String(item)}"`);
    const { list } = readList(text, report);
    // Quotes make a name of a number. No lesson takes a list that is too long to search for them.
    if (list.size > MAX_PLACES) return many(list);
    return many(list.map((item) => (isName(item) ? item : (numberIn(String(item)) ?? item))));
  },
  write: writeValue,
};

/** One number or name, or nothing. */
export const optionalPlace: Kind = {
  short: true,
  read(text, report, labels) {
    const { list } = places.read(text, report, labels);
    if (list!.size > 1) throw new Unreadable(labels.onlyOne);
    return { value: list!.head, list };
  },
  write: (value) => (value == null ? '' : writeItems([value])),
};
