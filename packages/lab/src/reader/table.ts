import { rowsOf, type Cell, type Row } from './cells.js';
import { looseNumberIn } from './numbers.js';
import type { Report } from './reading.js';

/** The line under the header of a Markdown table. */
export const RULE = /^(?=.*--)[\s|:+-]+$/;

/** Headings that could hardly be items, and so are known even above a single column. */
export const PLAIN_HEADING =
  /^(?:(?:first|last|full|given|family|display|sur|user|student|player|team|member)[ _]?)?names?$|^(?:students|players|teams|members|participants)$/i;
const HEADING = new RegExp(
  `${PLAIN_HEADING.source}|^(?:items?|student|player|team|member|participant|person|people|values?)$`,
  'i',
);
/** The headings of the column to read, the best first. */
const NAMES = [/^(?:full )?names?$/i, /\bnames?\b/i, /name/i];
const TOTAL = /^(?:total|sum|average):?$/i;
/** A header and the titles above it take no more rows than this. */
export const MAX_HEADER = 3;

/** The rows of a table, without Markdown's rule and outer bars, or a total at its foot. */
export function tableRows(text: string, separators: string, report: Report): Row[] {
  const lines = text.split('\n').filter((line) => !RULE.test(line));
  const inner = separators === '|' ? lines.map((line) => line.replace(/^ *\|/, '')) : lines;
  const rows = rowsOf(inner.join('\n'), separators, report);
  if (rows.length < 3 || !TOTAL.test(rows.at(-1)![0]?.text ?? '')) return rows;
  report.notes.add(report.say.totalLeftOut);
  return rows.slice(0, -1);
}

/** The column whose heading matches the earliest of some patterns, or −1. */
export function findColumn(header: string[], patterns: RegExp[], taken: number[] = []): number {
  for (const pattern of patterns) {
    const column = header.findIndex((text, at) => pattern.test(text) && !taken.includes(at));
    if (column >= 0) return column;
  }
  return -1;
}

const isNumber = (cell?: Cell) => !!cell && looseNumberIn(cell.text) !== undefined;

/** How many rows are a header: those down to a known heading, or those above a column of numbers. */
function headerSize(rows: Row[]): number {
  const top = rows.slice(0, Math.min(MAX_HEADER, rows.length - 1));
  const named = top.findLastIndex((row) => row.some((cell) => cell && HEADING.test(cell.text)));
  if (named >= 0) return named + 1;
  const column = rows.at(-1)?.findLastIndex(isNumber) ?? -1;
  const first = rows.findIndex((row) => isNumber(row[column]));
  const headed = first <= MAX_HEADER && /^\p{L}/u.test(rows[first - 1]?.[column]?.text ?? '');
  return headed && rows.slice(first).every((row) => !row[column] || isNumber(row[column]))
    ? first
    : 0;
}

/** The cells of the column of names, or else of the first that does more than number the rows. */
export function firstColumn(text: string, separators: string, report: Report): Cell[] {
  const rows = tableRows(text, separators, report);
  const isMarkdown = RULE.test(text.split('\n', 2)[1] ?? '');
  const header = isMarkdown ? 1 : headerSize(rows);
  const body = rows.slice(header);
  const start = body.reduce((least, row) => Math.min(least, row.findIndex(Boolean)), Infinity);
  const offset = Number(body[0]?.[start]?.text);
  const isNumbered =
    offset <= 1 &&
    body.every(
      (row, at) =>
        row[start]?.text === `${at + offset}` && row[start + 1] && !isNumber(row[start + 1]),
    );
  const headings = Array.from(rows[header - 1] ?? [], (cell) => cell?.text ?? '');
  const named = findColumn(headings, NAMES);
  const column = named >= 0 ? named : isNumbered ? start + 1 : start;

  if (header) report.notes.add(report.say.headerLeftOut);
  if (body.some((row) => row.length > start + 1)) {
    report.notes.add(report.say.columnsLeftOut(column + 1));
  }
  return body.flatMap((row) => row[column] ?? []);
}
