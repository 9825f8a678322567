// The third stage: makes the items that a shape holds.
import { CList } from '@clist/core';
import { readArray, readNotation } from './array.js';
import { cellsOf, type Cell } from './cells.js';
import type { Cleaned } from './clean.js';
import { isRole } from './headings.js';
import { findLeftOut, isLayout } from './left-out.js';
import { numberIn } from './numbers.js';
import { readRange } from './range.js';
import { Unreadable, type Guess, type Report } from './reading.js';
import type { Shape } from './shape.js';
import { readTable, TITLE } from './table.js';

const DOTS = /^(?:\.\.\.|…)$/;
const SUFFIX = /^(?:Jr|Sr|Ph\.?D|Esq)\.?$/;
const AND = /(?:^| )(and|or|&) /;

/** A sentence's full stop is no part of its last item, unless other items have one too. */
function dropFullStop(cells: Cell[], { say, notes }: Report): Cell[] {
  const last = cells.at(-1);
  const stopped = cells.filter((cell) => /[.。]$/.test(cell.text));
  if (!last || last.quoted || stopped.length !== 1) return cells;
  if (/, (?:Jr|Sr|Esq)\.$/.test(last.text)) return cells;
  if (!/^(?:[^.]+|-?\d+\.\d+)[.。]$/.test(last.text)) return cells;
  notes.add(say.stopLeftOut);
  return cells.with(-1, { ...last, text: last.text.slice(0, -1) });
}

/** "Ada, Bo and Cy", unless other items have an "and" in them too. */
function splitAtAnd(cells: Cell[], { say, notes }: Report): Cell[] {
  const [before, last] = [cells.at(-2), cells.at(-1)];
  if (!before || !last) return cells;
  if (cells.length > 2 && last.gap === ' ' && !before.quoted && /^(and|&)$/.test(before.text)) {
    notes.add(say.wordAsComma(before.text));
    return cells.toSpliced(-2, 1);
  }
  const [first, word, second, ...more] = last.text.split(AND);
  if (last.quoted || !second || more.length) return cells;
  if (cells.some((cell) => cell !== last && AND.test(cell.text))) return cells;
  notes.add(say.wordAsComma(word!));
  const parts = [first!, second].filter(Boolean).map((text) => ({ ...last, text: text.trim() }));
  return cells.slice(0, -1).concat(parts);
}

/** "Ada / Bo / Cy", where every other word is the same sign. */
function dropSigns(cells: Cell[], { say, notes }: Report): Cell[] {
  const sign = cells[1]?.text ?? '';
  const alternate = cells.every(
    (cell, at) => (cell.text === sign && !cell.quoted) === (at % 2 === 1),
  );
  if (!/^[/–—-]$/.test(sign) || cells.length % 2 === 0 || !alternate) return cells;
  notes.add(say.wordAsComma(sign));
  return cells.filter((_, at) => at % 2 === 0);
}

/** A drawing of links ends by coming back to its start, or by pointing at nothing. */
function dropLastLink(cells: Cell[], { say, notes }: Report): Cell[] {
  const last = cells.at(-1);
  if (!last || cells.length < 2) return cells;
  if (!last.quoted && /^(?:null|nullptr|nil|none|\(?back to .*|\(head\))$/i.test(last.text)) {
    notes.add(say.endLeftOut(last.text.slice(0, 30)));
    return cells.slice(0, -1);
  }
  if (last.text.replace(/ ?\((?:head|start)\)$/, '') !== cells[0]!.text) return cells;
  notes.add(say.ringClosed);
  return cells.slice(0, -1);
}

/** "head -> 1 -> 2" begins with the name of a pointer, and no item. */
function dropHeadName(cells: Cell[], { say, notes }: Report): Cell[] {
  const [first, ...rest] = cells;
  if (!first || first.quoted || !rest.length || !/^head$/i.test(first.text)) return cells;
  notes.add(say.titleLeftOut);
  return rest;
}

/** "Tom Vail, Jr." is one name. */
function joinSuffixes(cells: Cell[], { say, notes }: Report): Cell[] {
  const isSuffix = (at: number) =>
    cells[at]?.gap === ', ' &&
    !cells[at].quoted &&
    SUFFIX.test(cells[at].text) &&
    cells[at - 1]?.text.includes(' ');
  return cells.flatMap((cell, at) => {
    if (!isSuffix(at + 1)) return isSuffix(at) ? [] : cell;
    notes.add(say.commasKept);
    return { ...cell, text: `${cell.text}, ${cells[at + 1]!.text}` };
  });
}

/** "Reserves:" is no item, nor is the "Student" under each name of a list copied from a page. */
function dropTitles(cells: Cell[], { say, notes }: Report): Cell[] {
  const roles = cells.flatMap((cell, at) => (isRole(cell.text) ? at : []));
  const hasRoles = roles.length > 1 && roles.every((at, nth) => at > (roles[nth - 1] ?? -1) + 1);
  const items = cells.filter(
    ({ text, quoted }) => quoted || !(TITLE.test(text) || (hasRoles && isRole(text))),
  );
  if (items.length < cells.length / 2) return cells;
  const isFullName = (cell: Cell) => /^\p{Lu}\S* \p{Lu}/u.test(cell.text);
  if (items.length < cells.length) notes.add(say.linesLeftOut);
  else if (items.length > 3 && items.findLastIndex((cell) => !isFullName(cell)) === 0) {
    notes.add(say.mayBeHeading);
  }
  return items;
}

const STEPS: Partial<Record<Shape['kind'], (typeof dropTitles)[]>> = {
  lines: [dropTitles],
  arrows: [dropFullStop, dropLastLink, dropHeadName],
  spaces: [dropSigns, dropFullStop, splitAtAnd],
  commas: [joinSuffixes, dropFullStop, splitAtAnd],
  semicolons: [dropFullStop, splitAtAnd],
};

/** The items are numbers if all of them are. */
function listOf(cells: Cell[], { say, notes }: Report): CList<unknown> {
  const plain = cells.filter((cell) => !cell.quoted);
  if (plain.some((cell) => DOTS.test(cell.text))) throw new Unreadable(say.cutShort);
  if (plain.some((cell) => /^\d+\.\.\d+$/.test(cell.text))) notes.add(say.rangeKept);
  const areNumbers = cells.every((cell) => !cell.quoted && numberIn(cell.text) !== undefined);
  return CList.from(cells.map((cell) => (areNumbers ? numberIn(cell.text) : cell.text)));
}

export function split(shape: Shape, passage: Cleaned, report: Report): Guess & { how: string } {
  if (!('separators' in shape)) {
    const read = shape.kind === 'array' ? readArray : readNotation;
    const reading = 'range' in shape ? readRange(shape.range, report) : read(shape.text, report);
    // These use every word that they are given, or refuse.
    const lines = passage.text.split('\n');
    const spans = lines.flatMap((text, line) => (isLayout(text) ? [] : { line, last: line }));
    const leftOut = findLeftOut(passage, spans);
    return {
      list: reading.list,
      how: reading.how,
      leftOut: leftOut.map((each) => ({ ...each, at: each.at && Infinity })),
    };
  }
  const { kind, text, separators } = shape;
  const how = report.say[kind];
  if (kind === 'table') {
    const { cells, spare, ...table } = readTable(text, separators, report);
    const itemFor = (typed: string, at: number) => spare(at)?.text ?? typed;
    const leftOut = findLeftOut(passage, cells, itemFor);
    return { list: listOf(cells, report), how, leftOut, ...table };
  }
  const all = cellsOf(text, separators, report);
  // What has a bullet is an item, whatever it looks like.
  const steps = (!passage.marked && STEPS[kind]) || [];
  const cells = steps.reduce((some, step) => step(some, report), all);
  return { list: listOf(cells, report), how, leftOut: findLeftOut(passage, cells) };
}
