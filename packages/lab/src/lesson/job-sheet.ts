// Lays the text of some jobs out as a sheet, whether it was a table or words such as "P1 24, P2 3 1".
import { cellsOf, MARKS, outline, replaceOutside, type Cell, type Row } from '../reader/cells.js';
import { MARKDOWN } from '../reader/clean.js';
import { isTotal } from '../reader/headings.js';
import type { Report } from '../reader/reading.js';
import { firstOf, tableRows } from '../reader/table.js';
import { HEADING, headsTimes, isHeading, timeIn, UNITS } from './job-words.js';

export interface Sheet {
  header: Cell[];
  body: Row[];
  /** Whether a blank cell keeps its place, as it does not between spaces. */
  isGrid?: boolean;
}

const MAX_COLUMNS = 50;
/** A cell of a row of units, under the header. */
const UNIT_CELL = new RegExp(`^[([]?(?:${UNITS}|-)[)\\]]?$`, 'i');

export const hasLines = (text: string): boolean => outline(text).includes('\n');
export const isTime = (cell?: Cell): boolean =>
  !!cell && !cell.quoted && timeIn(cell.text) !== undefined;
const hasTime = (row: Row) => row.some((cell) => isTime(cell));
const isHeader = (row: Row) => !hasTime(row) && row.some((cell) => headsTimes(cell?.text));

/** Drops the markup of LaTeX and Markdown, and sentences. Mends what copying split: "P 1", "5 ms". */
export function plainJobs(text: string): string {
  let plain = replaceOutside(text, new RegExp(`(?<=\\d) (?=(?:${UNITS})\\b)`), '');
  if (!hasLines(text)) return plain;
  if (text.includes('\\\\') && text.includes('&')) {
    plain = plain.replace(/\\(?:begin|end)\{.*|\\[a-zA-Z]+|\\\\|[$_{}]/g, '').replaceAll('&', '\t');
  }
  // A word that starts every row is a part of each name.
  const word = /^(\p{L}{1,12}) \d+ +\d.*\n\1 \d/mu.exec(plain)?.[1];
  if (word) {
    const name = word.length > 1 ? `"${word} $1"` : `${word}$1`;
    plain = plain.replace(new RegExp(`^${word} (\\d+)(?= +\\d)`, 'gm'), name);
  }
  const isSentence = (line: string) =>
    !/[\t|]/.test(line) && /[:?]$|^#+ |^(?:\S+ ){5}.*\p{Ll}{3}\.$/u.test(line.trim());
  return plain
    .replace(MARKDOWN, '$1$2')
    .replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'))
    .split('\n')
    .map((line) => (isSentence(line) ? '' : line))
    .join('\n');
}

/** Some books run the jobs across the page, with a heading at the start of each row. */
function turned(rows: Row[]): Row[] | undefined {
  const isAcross =
    rows.length > 1 &&
    rows.length < MAX_COLUMNS &&
    !rows.some((row) => isHeader(row) && row.length > 1) &&
    rows.every((row) => isHeading(row[0]?.text) && row.length === rows[0]!.length) &&
    rows.some((row) => headsTimes(row[0]!.text) && isTime(row[1]));
  return isAcross ? Array.from(rows[0]!, (_, at) => rows.map((row) => row[at])) : undefined;
}

/** A table whose cells have a tab, a bar, a semicolon or a comma between them. */
function gridOf(text: string, report: Report): Sheet | undefined {
  const bare = outline(text);
  const separator = ['\t', '|', ';', ','].find((each) => bare.includes(each));
  const cut = separator ? text : text.replace(HEADING, '$&\t');
  const found = tableRows(cut, (separator ?? '').replace('\t', ''), report);
  const rows = turned(found) ?? found;
  const top = rows.findIndex((row) => row.length > 1 && isHeader(row));
  const start = rows.findIndex((row, at) => at > top && row.length > 1 && hasTime(row));
  const above = rows[top < 0 ? start - 1 : top] ?? [];
  const header = above.length > 1 ? above : [];
  const isGrid = separator ? header.length || '\t|'.includes(separator) : rows !== found;
  if (!isGrid || (start < 0 && top < 0)) return undefined;
  const blank = { ...firstOf(rows[0]!), line: firstOf(above.length ? above : rows[0]!).line };
  return {
    header: Array.from(header, (cell) => cell ?? { ...blank, text: '' }),
    body: rows
      .slice(top < 0 ? start : top + 1)
      .filter(
        (row) => !row.slice(1).some((cell) => UNIT_CELL.test(cell?.text ?? '')) || hasTime(row),
      )
      .filter((row) => row.length > 1 || !firstOf(row).text.includes(' ')),
    isGrid: true,
  };
}

/** "P1: arrival 0, burst 5", where each number follows its heading. */
function keyedSheet(cells: Cell[]): Sheet | undefined {
  const words = cells.filter(({ text }) => !/^(?:[Tt]ime|with|and|has|an?|of|is)$/.test(text));
  const header: Cell[] = [];
  const body: Row[] = [];
  let column = 0;
  for (const [at, cell] of words.entries()) {
    if (isTime(cell)) {
      if (!column) return undefined;
      body.at(-1)![column] = cell;
      column = 0;
    } else if (!cell.quoted && body.length && isHeading(cell.text) && isKey(words, at)) {
      const known = header.findIndex((key) => key.text.toLowerCase() === cell.text.toLowerCase());
      column ||= known < 0 ? header.push(cell) : known + 1;
      if (header.length > MAX_COLUMNS) return undefined;
    } else if (body.at(-1)?.length === 1 && cell.gap === ' ') {
      body.at(-1)![0] = { ...cell, text: `${body.at(-1)![0]!.text} ${cell.text}` };
    } else body.push([cell]);
  }
  const isKeyed = header.some(({ text }) => /^(?:burst|arriv|[ab]t$)/i.test(text));
  return isKeyed
    ? { header: [{ ...header[0]!, text: '' }, ...header], body, isGrid: true }
    : undefined;
}
const isKey = (words: Cell[], at: number) =>
  !words[at + 1]?.gap.includes('\n') && isTime(words[at + (words[at + 1]?.text === 'at' ? 2 : 1)]);

/** Each job is a name and then its numbers, on one line or on several. */
function rowsInOrder(cells: Cell[]): Cell[][] {
  if (cells.every((cell) => isTime(cell) && !cell.line)) return cells.map((cell) => [cell]);
  const rows: Cell[][] = [];
  for (const [at, cell] of cells.entries()) {
    const row = rows.at(-1) ?? [];
    const isAlone = cells[at + 1]?.line !== cell.last;
    const follows = cell.gap === ' ';
    // A table that was copied from a page may have each cell on a line.
    const goesOn =
      !cell.gap.includes('\n') || (isAlone && !isTime(row[0]) && !headsTimes(row[0]?.text));
    if (row.length && goesOn && (isTime(cell) || (follows && cell.quoted))) row.push(cell);
    else if (follows && row.length === 1)
      row[0] = { ...row[0]!, text: `${row[0]!.text} ${cell.text}` };
    else rows.push([cell]);
  }
  return rows;
}

/** The words above the jobs as a header, if there is one for each column, or some are known. */
function headerOf(above: Cell[], width: number, isKnown: boolean): Cell[] {
  const all = above
    .slice(-MAX_COLUMNS)
    .filter((cell) => !/^(?:ms|s|sec|in ms)$/.test(cell.text))
    .flatMap((cell) => (cell.text.match(HEADING) ?? []).map((text) => ({ ...cell, text })));
  const last = all.filter((cell) => cell.line === all.at(-1)!.line);
  if (last.length === width) return last;
  if (!isKnown) return [];
  // Either they are on one line, with words to spare, or each is on a line of its own.
  const header = last.length > 1 ? last.filter(({ text }) => isHeading(text)) : all.slice(-width);
  const isNameless = header.length === width - 1 && headsTimes(header[0]?.text);
  return isNameless ? [{ ...header[0]!, text: '' }, ...header] : header;
}

/** Jobs in order, and the header above them, if any. */
function orderedSheet(rows: Cell[][]): Sheet {
  // Below a row of numbers, a word such as "Service" is a job that has no burst yet.
  const first = rows.findIndex(hasTime);
  const isLong = (row: Cell[]) => isHeading(/^\S+(?= )/.exec(row[0]!.text)?.[0]);
  const top = rows.findIndex((row, at) => isHeader(row) && (at < first || isLong(row)));
  const timed = rows.find((row, at) => at > top && hasTime(row));
  if (!timed) return { header: [], body: rows };
  const [name, ...times] = timed as [Cell, ...Cell[]];
  const start = rows.findIndex((row) => row[0]!.line === name.line);

  // A table that has lost its line ends has its header before the first name.
  const [, before, own] = /^(.{0,200} .{0,200}) (\S+)$/.exec(name.text) ?? [];
  if (timed === rows[0] && !name.quoted && /burst|arriv/i.test(before ?? '')) {
    const header = headerOf([{ ...name, text: before! }], timed.length, true);
    return { header, body: rows.with(0, [{ ...name, text: own! }, ...times]) };
  }
  const above = rows.slice(0, start).flatMap((row) => (hasTime(row) ? [] : row[0]!));
  if (top < 0 && above.some(({ text }) => /\d/.test(text))) return { header: [], body: rows };
  const isSentence = (row: Cell[]) => top >= 0 && row.length === 1 && row[0]!.text.includes(' ');
  const body = rows.slice(start).filter((row) => !isSentence(row));
  return { header: headerOf(above, timed.length, top >= 0), body };
}

function wordsOf(text: string, report: Report): Sheet {
  // A dash may join a name to its burst, and "P1 1,000" is one number.
  const words = replaceOutside(
    replaceOutside(text, / [–—-](?= )|-{3,}/, ''),
    /(?<=\w \d{1,3}),(?=\d{3}\b)/,
    '',
  );
  const cells = cellsOf(words, `\\s:=${MARKS}|()\\[\\]{}`, report);
  return keyedSheet(cells) ?? orderedSheet(rowsInOrder(cells));
}

function isResult(row: Row): boolean {
  const { text, quoted } = firstOf(row);
  return !quoted && (isTotal(text) || /^(?:average|avg|mean|total)\.? /i.test(text));
}

export function sheetOf(text: string, report: Report): Sheet {
  const isPasted = hasLines(text);
  const sheet = (isPasted && gridOf(text, report)) || wordsOf(text, report);
  const body = sheet.body.filter((row) => row.some(Boolean) && !(isPasted && isResult(row)));
  if (body.length < sheet.body.length) report.notes.add(report.say.totalLeftOut);
  return { ...sheet, header: sheet.header.slice(0, MAX_COLUMNS), body };
}
