// The third stage: makes the items that a shape holds.
import { CList } from '@clist/core';
import { readArray, readNotation } from './array.js';
import { cellsOf, type Cell } from './cells.js';
import { numberIn } from './numbers.js';
import { readRange } from './range.js';
import { Unreadable, type Reading, type Report } from './reading.js';
import type { Shape } from './shape.js';
import { firstColumn } from './table.js';

const DOTS = /^(?:\.\.\.|…)$/;
const AND = /(?:^| )(and|or|&) /;

/** A sentence's full stop is no part of its last item, unless other items have one too. */
function dropFullStop(cells: Cell[], { say, notes }: Report): Cell[] {
  const last = cells.at(-1);
  const stopped = cells.filter((cell) => /[.。]$/.test(cell.text));
  if (!last || last.quoted || stopped.length !== 1) return cells;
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

/** The items are numbers if all of them are. */
function listOf(cells: Cell[], { say, notes }: Report): CList<unknown> {
  const plain = cells.filter((cell) => !cell.quoted);
  if (plain.some((cell) => DOTS.test(cell.text))) throw new Unreadable(say.cutShort);
  if (plain.some((cell) => /^\d+\.\.\d+$/.test(cell.text))) notes.add(say.rangeKept);
  const areNumbers = cells.every((cell) => !cell.quoted && numberIn(cell.text) !== undefined);
  return CList.from(cells.map((cell) => (areNumbers ? numberIn(cell.text) : cell.text)));
}

export function split(shape: Shape, report: Report): Reading {
  switch (shape.kind) {
    case 'empty':
      return { list: CList.of(), how: report.say.empty };
    case 'notation':
      return readNotation(shape.text, report);
    case 'array':
      return readArray(shape.text, report);
    case 'range':
      return readRange(shape.range, report);
    default: {
      const { kind, text, separators } = shape;
      let cells = (kind === 'table' ? firstColumn : cellsOf)(text, separators, report);
      if (kind === 'arrows') {
        cells = dropHeadName(dropLastLink(dropFullStop(cells, report), report), report);
      }
      if (kind === 'spaces') cells = dropSigns(cells, report);
      if (kind === 'commas' || kind === 'semicolons' || kind === 'spaces') {
        cells = splitAtAnd(dropFullStop(cells, report), report);
      }
      return { list: listOf(cells, report), how: report.say[kind] };
    }
  }
}
