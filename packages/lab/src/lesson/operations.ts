import { CList } from '@clist/core';
import { cellsOf, MARKS, type Cell } from '../reader/cells.js';
import { tidy, unmark } from '../reader/clean.js';
import { findLeftOut } from '../reader/left-out.js';
import { numberIn } from '../reader/numbers.js';
import { Unreadable } from '../reader/reading.js';
import { writeValue, type Kind } from './kinds.js';

/** Brackets only group, so `push(1)`, `push 1` and `["push", 1]` are the same words. */
const SEPARATORS = `\\s${MARKS}()\\[\\]|→`;

/** A value as one word: in quotes, unless it is a number or plainly a word. */
export const asWord = (value: unknown): string =>
  typeof value !== 'string' || /^\p{L}[\p{L}\d]*$/u.test(value)
    ? writeValue(value)
    : `"${value.replaceAll('"', '""')}"`;

const writeOne = (operation: unknown) =>
  [operation]
    .flat()
    .filter((part) => part !== undefined)
    .map(asWord)
    .join(' ');

const valueOf = ({ text, quoted }: Cell) => (quoted ? text : (numberIn(text) ?? text));

/** `insertAfter`, `Insert_after` and `ring.insertAfter` are the same name. */
const spelling = (word: string) => word.replace(/^\w{1,40}\.(?=\w)|[_-]|[:.]$/g, '').toLowerCase();

/** Operations such as "push 1, pop". `arities` has the most values that each takes. */
export function operations(arities: Record<string, number>): Kind {
  const names = new Map(Object.keys(arities).map((name) => [spelling(name), name]));
  const nameOf = (word: string) => names.get(spelling(word));

  /** Makes one word of "insert after", and drops arrows between operations. */
  function joinNames(cells: Cell[]): Cell[] {
    const joined: Cell[] = [];
    for (const cell of cells) {
      const last = joined.at(-1);
      const name = last && cell.gap === ' ' && !cell.quoted && nameOf(last.text + cell.text);
      if (cell.text === '->' && !cell.quoted) continue;
      joined.push(name && spelling(cell.text) ? { ...joined.pop()!, text: name } : cell);
    }
    return joined;
  }

  return {
    read(text, report, labels) {
      const passage = unmark(tidy(text, report), report);
      const words = passage.text.replace(/(?<=\d)\.$/, '');
      const cells = joinNames(cellsOf(words, SEPARATORS, report));
      const value: [string, ...unknown[]][] = [];
      /** How many operations there are after each word. */
      const sizes: number[] = [];
      for (const [at, cell] of cells.entries()) {
        const last = value.at(-1);
        const followsQuote = cells[at - 1]?.quoted;
        const isAttached = /^ *\(? *$/.test(cell.gap);
        // "write, raed" is a slip, but `insertAfter 1, 2` and `["write", "a"]` have commas inside.
        const isApart =
          cell.gap.includes('\n') || (last?.length === 1 && cell.gap === ', ' && !followsQuote);
        const fits = last && last.length <= arities[last[0]]! && !isApart;
        // In quotes, the name of an operation can be a value: write "read".
        const name = fits && cell.quoted && isAttached ? undefined : nameOf(cell.text);

        if (name) value.push([name]);
        else if (fits) last.push(valueOf(cell));
        else if (!last || !isAttached || !nameOf(last[0])) value.push([cell.text]);
        else if (last.length > 1 && typeof last.at(-1) === 'string' && !followsQuote) {
          last.push(`${last.pop() as string} ${cell.text}`);
        } else throw new Unreadable(labels.extraValue(cell.text));
        sizes.push(value.length);
      }
      // Every word is used, so only a title of a marked list is left out.
      const leftOut = findLeftOut(passage, cells, (line) =>
        line.split(' ').map((word) => numberIn(word) ?? word),
      ).map((each) => ({ ...each, at: sizes[each.at - 1] ?? 0 }));
      return {
        value,
        list: CList.from(value.map(writeOne)),
        guess: { list: CList.from(value), leftOut },
      };
    },
    write(value) {
      if (!Array.isArray(value)) return writeValue(value);
      // A value that is also the name of an operation needs quotes.
      const word = (part: unknown, at: number) =>
        at && typeof part === 'string' && nameOf(part) ? `"${part}"` : asWord(part);
      return value.map((each) => [each].flat().map(word).join(' ').trim()).join(', ');
    },
  };
}
