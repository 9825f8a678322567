// Cuts text at separators, and keeps what is in quotes whole.
import { lineEnds, Unreadable, type Report } from './reading.js';

// Each is the inside of a character class, with full-width, ideographic and Arabic forms.
export const COMMAS = ',，、،';
export const SEMICOLONS = ';；؛';
export const BARS = '|｜•·';
export const MARKS = COMMAS + SEMICOLONS;

/** The line under the header of a table in Markdown or a terminal. */
export const RULE = /^(?=.*(?:--|\|:?-:?\|))[\s|:+-]+$/;

/** Straight quotes, backticks, or the curly ones that phones and word processors put in their place. */
const QUOTED = `"[^"]*(?:""[^"]*)*"|“[^“”]*”|\`[^\`\\n]*\`|'[^'\\n]*'(?![\\p{L}\\p{N}])|‘[^‘’\\n]*’(?![\\p{L}\\p{N}])`;
/** An aside, whose commas separate nothing: "Ada (lead, ops)". */
const ASIDE = '\\([^()\\t\\n]*\\)';
const WHOLE = new RegExp(`(?<=^|[\\s${MARKS}${BARS}>→])(?:${QUOTED})|${ASIDE}`, 'gu');

/** The text with `x` for each quoted item and aside, so that what is left are its real separators. */
export const outline = (text: string): string =>
  text.replace(WHOLE, (whole) => (whole[0] === '(' ? '(x)' : 'x'));

/** Replaces a pattern wherever it is outside quotes. */
export const replaceOutside = (text: string, pattern: RegExp, by: string): string =>
  text.replace(
    new RegExp(`(${WHOLE.source})|${pattern.source}`, 'gu'),
    (_, kept?: string) => kept ?? by,
  );

export interface Cell {
  text: string;
  quoted: boolean;
  /** The separators and spaces before it. */
  gap: string;
  /** Its first and last line. */
  line: number;
  last: number;
}

/** The cells between `separators`, tabs and line ends. Blank ones are dropped unless they are quoted. */
export function cellsOf(text: string, separators: string, { say }: Report): Cell[] {
  const any = `${separators}\\t\\n`;
  const gaps = new RegExp(`[\\s${any}]*`, 'uy');
  const quotes = new RegExp(QUOTED, 'uy');
  const ends = new RegExp(`\\s*?(?:[${any}]|$)`, 'uy');
  const plain = new RegExp(
    separators.includes('(') ? `[^${any}]+` : `(?:[^(${any}]+|${ASIDE}|\\()+`,
    'uy',
  );
  const match = (pattern: RegExp, at: number) => {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0];
  };

  const cells: Cell[] = [];
  const hasLines = text.includes('\n');
  for (let at = 0; ;) {
    const gap = match(gaps, at)!;
    at += gap.length;
    if (at === text.length) return cells;
    const quote = match(quotes, at);
    const quoted = quote !== undefined && match(ends, at + quote.length) !== undefined;
    // Other quotes are often apostrophes. Among lines, a pair may start an item: "Mo" Osei.
    if (!quoted && text[at] === '"' && !(hasLines && quote && !lineEnds(quote))) {
      throw new Unreadable(quote ? say.afterQuote : say.openQuote);
    }
    const raw = quoted ? quote : match(plain, at)!;
    const inner = quoted ? raw.slice(1, -1) : raw.trimEnd();
    const line = (cells.at(-1)?.last ?? 0) + lineEnds(gap);
    const plainText = quoted && raw[0] === '"' ? inner.replaceAll('""', '"') : inner;
    cells.push({ text: plainText, quoted, gap, line, last: line + lineEnds(raw) });
    at += raw.length;
  }
}

/** Cells by line and column. A blank cell is a hole, and a blank line is dropped. */
export type Row = (Cell | undefined)[];

export function rowsOf(text: string, separators: string, report: Report): Row[] {
  const others = new RegExp(`[^${separators}\\t]+`, 'gu');
  const rows: Row[] = [];
  for (const cell of cellsOf(text, separators, report)) {
    const lineStart = cell.gap.lastIndexOf('\n') + 1;
    if (lineStart || !rows.length) rows.push([]);
    const row = rows.at(-1)!;
    const passed = cell.gap.slice(lineStart).replace(others, '').length;
    row[Math.max(0, row.length - 1) + passed] = cell;
  }
  return rows;
}
