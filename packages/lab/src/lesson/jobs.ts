// Jobs, from a table with a header or from words such as "P1 24, P2 3 1".
import { cellsOf, MARKS, outline, replaceOutside, type Cell } from '../reader/cells.js';
import { tidy, unmark } from '../reader/clean.js';
import { looseNumberIn } from '../reader/numbers.js';
import { readList } from '../reader/read-items.js';
import { Unreadable, type Report } from '../reader/reading.js';
import { findColumn, tableRows } from '../reader/table.js';
import { writeValue, type Kind } from './kinds.js';
import type { CListLessonLabels } from './labels.js';
import { asWord } from './operations.js';

export const JOB_KEYS = ['name', 'burst', 'arrival'] as const;

/* The headings of each column, the surest first. */
const NAME = /^(?:process(?!ing)|job|task|name|thread|pid|id)(?!.*time)/i;
const BURST = [
  /burst|^b\.?t\b/i,
  /service|duration|length|exec|processing|required/i,
  /^cpu|^run|^time$/i,
];
const ARRIVAL = [/arriv|^a\.?t\b/i, /^submi|^release/i, /^start/i];
const UNIT = /(?<=\d) ?(?:ms|msecs?|s|secs?|units?)\.?$/i;
const timeIn = (text: string) => looseNumberIn(text.trim().replace(UNIT, '').replace(/\.$/, ''));

/** The cells of text that is a table, or an array of objects. */
function gridOf(text: string, report: Report): string[][] {
  if (/^[^\n]{0,80}\[\s*\{/.test(text)) {
    const jobs = readList(text, report).list.toOriginal() as Record<string, unknown>[];
    const keys = Object.keys(jobs[0] ?? {}).slice(0, 20);
    return [keys, ...jobs.map((job) => keys.map((key) => writeValue(job?.[key])))];
  }
  const bare = outline(text);
  const separator = ['\t', '|', ';', ','].find((each) => bare.includes(each));
  // Between spaces, a heading must be one word.
  const cut = separator
    ? text
    : text
        .replace(/(?<=[a-z]) (?:time|id|name)\b|(?<=cpu) burst| \(\w+\)/gi, '')
        .replace(/ +/g, ' ');
  const rows = tableRows(cut, (separator ?? ' ').replace('\t', ''), report);
  return rows.map((row) => Array.from(row, (cell) => cell?.text ?? ''));
}

/** Name, burst and arrival by the header, if there is one. */
function byHeader(grid: string[][], report: Report, labels: CListLessonLabels) {
  const isHeader = (row: string[]) =>
    row.some((cell) => BURST.some((pattern) => pattern.test(cell))) &&
    !row.some((cell) => /\d/.test(cell));
  // Some books run the jobs across the page.
  const down = grid.length < 6 && !grid.some(isHeader) && isHeader(grid.map((row) => row[0]!));
  const rows = down ? grid[0]!.map((_, at) => grid.map((row) => row[at] ?? '')) : grid;
  const top = rows.slice(0, 3).findLastIndex(isHeader);
  if (top < 0 || (down && !NAME.test(rows[0]![0]!)) || rows.length < 2) return undefined;

  const header = rows[top]!;
  const arrival = findColumn(header, ARRIVAL);
  const burst = findColumn(header, BURST, [arrival]);
  const named = findColumn(header, [NAME], [arrival, burst]);
  const name = named < 0 && burst > 0 && arrival !== 0 ? 0 : named;
  const unused = header.filter((cell, at) => cell && ![name, burst, arrival].includes(at));
  if (unused.length) report.notes.add(labels.columnsUnused(unused.slice(0, 10)));
  return rows
    .slice(top + 1)
    .map((row, at) => [row[name] ?? `P${at + 1}`, row[burst] ?? '', row[arrival] ?? '']);
}

/** Each job is a name and then its numbers, on one line or on several. */
function byOrder(text: string, report: Report, labels: CListLessonLabels): string[][] {
  const spaces = text.includes('\t') ? '' : '\\s:=';
  // A dash may join a name to its burst, and "P1 1,000" is one number.
  const words = replaceOutside(
    replaceOutside(text, / [–—-](?= )/, ''),
    /(?<=\w \d{1,3}),(?=\d{3}\b)/,
    '',
  );
  const cells = cellsOf(words, `${spaces}${MARKS}|()\\[\\]{}`, report);
  const isTime = (cell: Cell) => !cell.quoted && timeIn(cell.text) !== undefined;
  if (cells.every((cell) => isTime(cell) && !cell.gap.includes('\n'))) {
    if (cells.length) report.notes.add(labels.jobsNamed);
    return cells.map((cell, at) => [`P${at + 1}`, cell.text]);
  }
  const rows: string[][] = [];
  for (const cell of cells) {
    const row = cell.gap.includes('\n') ? undefined : rows.at(-1);
    const follows = cell.gap === ' ';
    if (row && (isTime(cell) || (follows && cell.quoted))) row.push(cell.text);
    else if (row && follows && (row.length === 1 || UNIT.test(`${row.at(-1)} ${cell.text}`))) {
      row.push(`${row.pop()} ${cell.text}`);
    } else rows.push([cell.text]);
  }
  if (rows.every((row) => row.length === 1 && timeIn(row[0]!) !== undefined)) {
    report.notes.add(labels.jobsNamed);
    return rows.map((row, at) => [`P${at + 1}`, row[0]!]);
  }
  // Two headings in words that are not known can only be a name and a burst.
  const top = rows[0]?.join(' ') ?? '';
  if (text.includes('\n') && top.includes(' ') && !/\d/.test(top) && rows[1]?.length === 2) {
    report.notes.add(report.say.headerLeftOut);
    rows.shift();
  }
  const crowded = rows.find((row) => row.length > JOB_KEYS.length);
  if (crowded) throw new Unreadable(labels.extraTimes(crowded[0]!.slice(0, 30)));
  if (rows.some((row) => row[2])) report.notes.add(labels.burstFirst);
  return rows;
}

/** The text for the rows of the jobs table, however unfinished they are. */
export function writeRows(rows: string[][]): string {
  const time = (cell: string) =>
    timeIn(cell) === undefined ? `"${cell.replaceAll('"', '""')}"` : cell.trim();
  const arrive = rows.some((row) => row[2] && row[2] !== '0');
  return rows
    .map(([name = '', burst = '', arrival]) =>
      [asWord(name), time(burst), ...(arrive ? [time(arrival || '0')] : [])].join(' '),
    )
    .join(', ');
}

export const jobs: Kind = {
  read(raw, report, labels) {
    const { text } = unmark(tidy(raw, report), report);
    const isTable = text.includes('\n') || /\[\s*\{/.test(text);
    const found =
      (isTable && byHeader(gridOf(text, report), report, labels)) || byOrder(text, report, labels);
    const rows = found.map(([name = '', burst = '', arrival]) => [name, burst, arrival || '0']);
    const units = rows.flatMap((row) => row.slice(1).map((cell) => UNIT.exec(cell)?.[0].trim()[0]));
    if (new Set(units.filter(Boolean)).size > 1) throw new Unreadable(labels.mixedUnits);
    const value = rows.map(([name, burst, arrival]) => ({
      name,
      burst: timeIn(burst!) ?? burst,
      arrival: timeIn(arrival!) ?? arrival,
    }));
    return { value, rows };
  },
  write: (value) =>
    Array.isArray(value)
      ? writeRows(value.map((job) => JOB_KEYS.map((key) => writeValue(job?.[key]))))
      : writeValue(value),
};
