import { CList } from '@clist/core';
import { count, MAX_ITEMS, Unreadable, type Reading } from './reading.js';

// Phones turn three dots into an ellipsis. `//2` is a step, as in Elixir.
const NUMBERS = /^(-?\d+) ?(?:\.{2,3}|…) ?(-?\d+)(?:\/\/(-?\d+))?$/;
const LETTERS = /^(?:[a-z]\.\.[a-z]|[A-Z]\.\.[A-Z])$/;

/** `1..12`, `10..0//-2` or `a..z`. Nothing if the text is no range. */
export function readRange(text: string): Reading | undefined {
  if (LETTERS.test(text)) {
    const codes = CList.fromRange(text.charCodeAt(0), text.charCodeAt(3));
    return { list: codes.map((code) => String.fromCharCode(code)), how: 'as a range of letters' };
  }
  const plain = text.normalize('NFKC').replaceAll('−', '-').replace(/\s+/g, ' ');
  // Thousands may be grouped: 1..1,000,000.
  const match = NUMBERS.exec(plain.replace(/(?<=\d)[,_](?=\d{3}(?!\d))/g, ''));
  if (!match) return undefined;

  const [first, last] = [Number(match[1]) + 0, Number(match[2]) + 0];
  const step = Number(match[3] ?? (first > last ? -1 : 1));
  if (![first, last, step].every(Number.isSafeInteger)) {
    throw new Unreadable('The numbers of that range are too large to be exact.');
  }
  if (step === 0) throw new Unreadable('A range cannot have a step of 0.');
  const size = Math.floor((last - first) / step) + 1;
  if (size > MAX_ITEMS) {
    throw new Unreadable(
      `That range has ${count(size)} items, and the limit is ${count(MAX_ITEMS)}.`,
    );
  }
  return { list: CList.fromRange(first, last, step), how: 'as a range' };
}
