// The second stage: decides what kind of text it is, and what separates its items.
import { BARS, COMMAS, MARKS, outline, replaceOutside, RULE, SEMICOLONS } from './cells.js';
import type { Cleaned } from './clean.js';
import { headsNames, isDetail, isRole } from './headings.js';
import { GROUPED } from './numbers.js';
import { findRange, type Range } from './range.js';
import type { Report } from './reading.js';
import { MAX_HEADER } from './table.js';
import { isBracketed } from './wrappers.js';

const SEPARATORS = {
  empty: '',
  lines: '',
  tabs: '',
  arrows: '',
  bars: BARS,
  semicolons: SEMICOLONS,
  commas: MARKS,
  spaces: `\\s${MARKS}`,
};
type Separator = keyof typeof SEPARATORS;

export type Shape =
  | { kind: 'notation' | 'array'; text: string }
  | { kind: 'range'; range: Range }
  | { kind: 'table' | Separator; text: string; separators: string };

const ARROW = /<?(?:-{1,2}|=)>|[→↔⇄⇆⇒⇔⟶⟷➔➜]/;
/** What sets columns apart where spaces must: several, or one beside an id, an address or a count. */
const GAPS = [
  /(?<=[^\s,;]) {2,}(?=\S)/u,
  /(?<=(?:^|\n)\d{5,12}) (?=\p{L})/u,
  /(?<=\p{L})(?: [-–])? (?=[\w.+-]+@)/u,
];
const COUNT_GAP = /(?<=(?:^|\n)\d{1,4})(?::? |-)(?=[\p{Lu}\p{Lo}])/u;
/** Words too short to be parts of longer items: numbers, letters, and names such as P1. */
const SHORT_WORDS = [/^[-−]?\d+(?:\.\d+)?\.?$/, /^\p{L}\.?$/u, /^\p{L}\d+\.?$/u];

const has = (characters: string, text: string) => new RegExp(`[${characters}]`).test(text);
const cut = (text: string, characters: string) =>
  text.split(new RegExp(`[${characters}]`)).filter((part) => part.trim());
const most = (lines: string[], test: (line: string) => boolean) =>
  lines.filter(test).length > lines.length / 2;

/** Whether the parts are numbers, some with commas inside them: 1,000 or 2,5. */
const hasCommaNumbers = (parts: string[], pattern: RegExp) =>
  parts.some((part) => part.includes(',')) &&
  parts.every((part) => pattern.test(part.trim()) || SHORT_WORDS[0]!.test(part.trim()));

/** Whether short words of one kind have more between them than the `main` separators: "7 0 1, 2 0". */
function isMixedSequence(text: string, main: string): boolean {
  const inner = new RegExp(
    `[^${SEPARATORS.spaces}](?:(?![${main}])[${SEPARATORS.spaces}])+[^${SEPARATORS.spaces}]`,
  );
  if (!inner.test(text)) return false;
  const words = cut(text, SEPARATORS.spaces);
  return SHORT_WORDS.some((kind) => words.every((word) => kind.test(word)));
}

/** Whether lines are one list that has wrapped at its separators. Rows such as "Ada,3," have not. */
function hasWrapped(lines: string[]): boolean {
  const goesOn = (line: string, at: number) =>
    MARKS.includes(line.trimEnd().at(-1)!) ||
    ARROW.test(line.trimEnd().slice(-2)) ||
    ARROW.test(lines[at + 1]!.trimStart().slice(0, 2));
  if (lines.length > 1 && /^\p{L}[^,;]*[,;]\d.*[,;]$/u.test(lines.at(-1)!)) return false;
  return lines.slice(0, -1).every(goesOn);
}

/** What separates the columns, if any, of even rows under a heading such as "Name". */
function headedColumns(lines: string[]): string | undefined {
  const top = lines
    .slice(0, Math.min(MAX_HEADER, Math.max(0, lines.length - 2)))
    .findLastIndex(
      (line, at) =>
        cut(line, MARKS).some((cell) => headsNames(cell.trim())) || (!at && isRole(line.trim())),
    );
  if (top < 0) return undefined;
  const [header, ...body] = lines.slice(top) as [string, ...string[]];
  const marks = [SEMICOLONS, COMMAS].find((each) => has(each, header));
  const separator = new RegExp(`[${marks ?? MARKS}]`);
  const width = (line: string) => line.split(separator).length;
  const columns = width(header);
  if (marks) return body.every((line) => width(line) === columns) ? marks : undefined;
  // Under a lone heading, a comma is part of a name: "Lane, Ada".
  return body.some((line) => width(line) > 2 || /\||[,;]\S/.test(line)) ? undefined : '';
}

/** The gap that each line has. "1 May" and "2 May" do not count their lines, as the rest repeats. */
function findGap(lines: string[]): RegExp | undefined {
  const rows = lines.slice(lines.length > 2 && !/\d/.test(lines[0]!) ? 1 : 0);
  const counts = rows.every((row, at) => parseInt(row) === at + 1 && COUNT_GAP.test(row));
  if (counts && new Set(rows.map((row) => row.split(COUNT_GAP)[1])).size > 1) return COUNT_GAP;
  if (lines.some((line) => line.includes('|'))) return undefined;
  return GAPS.find((gap) => rows.every((row) => gap.test(row)));
}

/** The shape of several lines: a table, a list that has wrapped, or an item on each. */
function shapeOfLines(lines: string[], { say, notes }: Report): Separator | { columns: string } {
  if (lines.some((line) => RULE.test(line) && /\||-\+/.test(line))) return { columns: '|' };
  if (most(lines, (line) => line.includes('\t'))) return { columns: '' };
  const hasTabs = lines.some((line) => line.includes('\t'));
  if (!hasTabs && lines.every((line) => line.includes('|'))) return { columns: '|' };
  for (const [name, marks] of [
    ['semicolons', SEMICOLONS],
    ['commas', COMMAS],
  ] as const) {
    const having = new RegExp(`[${marks}]`);
    // A program writes no space after a comma, and people do: "Lane, Ada".
    const tight = new RegExp(`[${marks}](?:\\S| ?\\d+$| [\\w.+-]+@\\S{1,99}$)`);
    const widths = lines.map((line) => line.split(having).length);
    const even = widths.filter((width) => width === widths.at(-1)).length > lines.length / 2;
    const isRow = (line: string) => tight.test(line) || isDetail(line.split(having)[1]?.trim());
    if (even && most(lines, isRow)) return { columns: marks };
    if (!hasTabs && widths[0]! > 2 && widths.slice(1, -1).every((width) => width > 1)) {
      notes.add(say.linesSeparate);
      return name;
    }
  }
  if (hasTabs) return 'tabs';
  if (lines.some((line) => has(COMMAS, line))) notes.add(say.commasKept);
  return 'lines';
}

/** Of the separators on one line, the one least likely to be part of an item wins. */
function separatorOf(line: string): Separator {
  if (line.trim().includes('\t')) return 'tabs';
  if (has(BARS, line) && (!has(MARKS, line) || line.includes(' | '))) return 'bars';
  // A semicolon at the very end separates nothing.
  if (cut(line, SEMICOLONS).length > 1) return 'semicolons';
  if (has(MARKS, line)) return 'commas';
  return ARROW.test(line) ? 'arrows' : 'spaces';
}

export function findShape({ text, marked }: Cleaned, report: Report): Shape {
  const { say, notes } = report;
  const by = (kind: Separator, separators = SEPARATORS[kind], from = text): Shape => ({
    kind,
    text: from,
    separators,
  });
  if (!text) return by('empty');
  if (marked && !text.includes('\t')) return by('lines');
  if (/^#CList\b/i.test(text)) return { kind: 'notation', text };
  if (text.startsWith('[') || isBracketed(text)) return { kind: 'array', text };
  const range = findRange(text, report);
  if (range) return { kind: 'range', range };

  const bare = outline(text);
  const lines = cut(bare, '\\n');
  const columns = text.includes('\t') ? undefined : headedColumns(lines);
  if (columns !== undefined) return { kind: 'table', text, separators: columns };
  const isOneLine = hasWrapped(lines);

  const spaced = text.includes(',') ? text.split(/,? /) : [];
  if (hasCommaNumbers(spaced, GROUPED) && (spaced.length > 1 || text.includes(',0'))) {
    notes.add(say.commasKept);
    return by('spaces', '\\s', spaced.join(' '));
  }
  const parts = text.includes(',') ? cut(text, `\\t\\n${SEMICOLONS}`) : [];
  if (parts.length > 1 && hasCommaNumbers(parts, /^-?\d+,\d+$|^\d{1,3}(?:,\d{3})+(?:\.\d+)?$/)) {
    notes.add(say.commasKept);
    return by(has(SEMICOLONS, text) ? 'semicolons' : lines.length > 1 ? 'lines' : 'tabs');
  }

  const main = isOneLine ? `${SEPARATORS[separatorOf(bare)]}\\t\\n` : '\\n';
  if (isMixedSequence(text, main)) {
    notes.add(say.allSeparate);
    return by(text.includes('\t') ? 'tabs' : 'spaces', SEPARATORS.spaces);
  }

  const gap = !isOneLine && !text.includes('\t') && findGap(lines);
  if (gap) return { kind: 'table', text: replaceOutside(text, gap, '\t'), separators: '' };

  const shape = isOneLine ? separatorOf(bare) : shapeOfLines(lines, report);
  if (typeof shape !== 'string') return { kind: 'table', text, separators: shape.columns };
  return shape === 'arrows' ? by(shape, '', replaceOutside(text, ARROW, '\t')) : by(shape);
}
