import { CList } from '@clist/core';
import { plainDigits } from './numbers.js';
import { Unreadable, type Reading, type Report } from './reading.js';

const MAX_ITEMS = 1_000_000;
/** No range is longer than this, so the patterns below never meet long text. */
const MAX_LENGTH = 200;

/** A run of whole numbers, and the item that each stands for. */
export interface Range {
  first: number;
  last: number;
  step: number;
  itemFor?: (value: number) => string;
}

/** Terms such as 1, 2, or a, b, or P1, P2 as numbers. Nothing unless they are all of one kind. */
function valuesOf(terms: string[]): { values: number[]; itemFor?: Range['itemFor'] } | undefined {
  const all = (pattern: RegExp) => terms.every((term) => pattern.test(term));
  if (all(/^-?\d+$/)) return { values: terms.map((term) => Number(term) + 0) };
  if (all(/^[a-z]$/) || all(/^[A-Z]$/)) {
    const values = terms.map((term) => term.charCodeAt(0));
    return { values, itemFor: (code) => String.fromCharCode(code) };
  }
  const prefix = /^\p{L}+/u.exec(terms[0]!)?.[0];
  if (!prefix || !all(new RegExp(`^${prefix}(?:0|[1-9]\\d*)$`))) return undefined;
  const values = terms.map((term) => Number(term.slice(prefix.length)));
  return { values, itemFor: (value) => `${prefix}${value}` };
}

/** `1..12`, `10..0//-2`, `a…e` and `2, 4, ..., 10`. Phones turn three dots into an ellipsis. */
function dotted(text: string, { say }: Report): Range | undefined {
  const sides = /^([^.…]+)(?:\.{2,3}=?|…)([^.…/]+)(?:\/\/(-?\d+))?\.?$/.exec(text);
  if (!sides) return undefined;
  const [before, after] = [sides[1]!, sides[2]!].map((side): string[] =>
    // Thousands may be grouped: 1..1,000,000.
    /^ ?-?\d{1,3}([,_]\d{3})+ ?$/.test(side) && !/,\s*[.…]/.test(text)
      ? [side.replace(/[,_ ]/g, '')]
      : (side.match(/[^\s,;]+/g) ?? []),
  ) as [string[], string[]];
  const terms = before.length && after.length && valuesOf([...before, ...after]);
  if (!terms) return undefined;

  const { values, itemFor } = terms;
  const [first, last] = [values[0]!, values.at(-1)!];
  const step = before.length > 1 ? values[1]! - first : Number(sides[3] ?? (first > last ? -1 : 1));
  const fits = (value: number, at: number) =>
    value === (at < before.length ? first + at * step : last - (values.length - 1 - at) * step);
  const reaches = (last - first) % step === 0 && (last - first) / step >= values.length - 1;
  if (values.length > 2 && !(reaches && values.every(fits))) throw new Unreadable(say.unevenRange);
  return { first, last, step, itemFor };
}

/** `1-12` and `a to e`. Dates and scores look the same, so it must go upwards, with no leading 0. */
function dashed(text: string, { say, notes }: Report): Range | undefined {
  const ends = /^(?!0\d)(\w+)(?: ?[-–—] ?| to )(?!0)(\w+)$/.exec(text);
  const terms = ends && valuesOf(ends.slice(1));
  if (!terms || terms.values[0]! >= terms.values[1]!) return undefined;
  notes.add(say.takenForRange);
  return { first: terms.values[0]!, last: terms.values[1]!, step: 1, itemFor: terms.itemFor };
}

/** Python's `range(1, 13)`, which stops before its end. */
function called(text: string): Range | undefined {
  const given = /^range\((-?\d+(?:, ?-?\d+){0,2})\)$/.exec(text)?.[1]!.split(',').map(Number);
  if (!given) return undefined;
  const [first = 0, end = 0, step = 1] = given.length > 1 ? given : [0, ...given];
  return { first, last: end - Math.sign(step), step };
}

/** The range that a text spells, if it spells one. */
export function findRange(text: string, report: Report): Range | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const plain = plainDigits(text).replaceAll('，', ',').replace(/\s+/g, ' ');
  return dotted(plain, report) ?? dashed(plain, report) ?? called(plain);
}

export function readRange({ first, last, step, itemFor }: Range, { say }: Report): Reading {
  const inexact = [first, last, step].find((value) => !Number.isSafeInteger(value));
  if (inexact !== undefined) throw new Unreadable(say.inexact(`${inexact}`));
  if (step === 0) throw new Unreadable(say.zeroStep);
  const size = Math.floor((last - first) / step) + 1;
  if (size > MAX_ITEMS) throw new Unreadable(say.longRange(size, MAX_ITEMS));
  const numbers = CList.fromRange(first, last, step);
  return { list: itemFor ? numbers.map((value) => itemFor(value)) : numbers, how: say.range };
}
