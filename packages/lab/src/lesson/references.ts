// A reference string, which textbooks print in many ways, and in the middle of a sentence.
import { CList } from '@clist/core';
import { clean } from '../reader/clean.js';
import { findLeftOut } from '../reader/left-out.js';
import { numberIn } from '../reader/numbers.js';
import { lineEnds } from '../reader/reading.js';
import { countOrNames, items, many, type Kind } from './kinds.js';

const GAP = String.raw`(?:[,;]?\s+(?:and\s+)?|[,;]| ?(?:->|[→>|]) ?|[-–—]| [-–—] )`;
const runOf = (page: string) =>
  String.raw`(?<![\p{L}\d.-])${page}(?:${GAP}${page}(?![\p{L}\d]|\.\d| (?:page )?frames?\b)){2,9999}`;
/** Three pages or more, all numbers or all letters. */
const RUN = new RegExp(`${runOf('\\d+')}|${runOf('\\p{L}\\d*')}`, 'gu');
const PACKED = /^(?:\d{5,}|[A-Z]{5,})(?=\.?$)/;
/** Text that the reader of lists knows better: quotes, arrays, ranges and thousands. */
const LITERAL = /^[[#]|["“]|\.\.|…|,0\d\d/;

const pagesIn = (run: string) => run.match(/(?<!\p{L})\p{L}?\d+|(?<!\p{L})\p{L}(?!\p{L})/gu)!;

/** The run of pages in a text. The row of times above it, which counts up by one, is not that. */
function findRun(text: string) {
  const runs = [...text.matchAll(RUN)].map((run) => ({ run, pages: pagesIn(run[0]) }));
  const longest = runs.reduce((most, { pages }) => Math.max(most, pages.length), 0);
  const long = runs.filter(({ pages }) => pages.length > longest / 2);
  const counts = (pages: string[]) => pages.every((page, at) => +page === +pages[0]! + at);
  const found = long.find(({ pages }) => !counts(pages)) ?? long.at(-1);
  if (!found) return undefined;
  const { run, pages } = found;
  const [before, after] = [text.slice(0, run.index), text.slice(run.index + run[0].length)];
  // Next to a comma or a short word, the run is only a part of the list. Under a header it is a table.
  const isPart =
    /[,;]\s*$|(?:^|\s)[^\s|]\s+$|\t.*\n$/.test(before.slice(-80)) ||
    /^\s*[,;]\s*[^\s,;]+\s*(?:[,;]|$)|^\s+[^\s|](?:\s|$)|^[,; ]+[-−]?\d/.test(after.slice(0, 80));
  if (isPart) return undefined;
  const line = lineEnds(before);
  const beside = [before.slice(before.lastIndexOf('\n') + 1), after.split('\n', 1)[0]!];
  return { pages, beside, span: { line, last: line + lineEnds(run[0]) } };
}

export const references: Kind = {
  read(raw, report, labels) {
    const passage = clean(raw, report);
    const packed = PACKED.exec(passage.text)?.[0];
    if (packed) report.notes.add(labels.digitsSplit);
    const found = packed
      ? { pages: packed.split(''), beside: [], span: { line: 0, last: 0 } }
      : !LITERAL.test(passage.text) && findRun(passage.text);
    if (!found) return items.read(raw, report, labels);

    const words = found.beside.filter((text) => /[\p{L}\d]/u.test(text));
    const unused = words.map((text) =>
      text
        .replace(/^[\s,.;|]+/, '')
        .slice(0, 60)
        .replace(/[\s.:|]+$/, ''),
    );
    if (unused.length) report.notes.add(labels.columnsUnused(unused));
    const numbers = found.pages.map(numberIn);
    const list = CList.from<unknown>(numbers.includes(undefined) ? found.pages : numbers);
    const leftOut = findLeftOut(passage, [found.span]);
    return many({ list, leftOut: leftOut.map((each) => ({ ...each, at: each.at && Infinity })) });
  },
  write: (value) =>
    Array.isArray(value) &&
    value.some((page) => typeof page === 'string' && !/^[\p{L}\d]+$/u.test(page))
      ? JSON.stringify(value)
      : countOrNames.write(value),
};
