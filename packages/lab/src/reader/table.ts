// Finds the header and body of a table among titles, totals and other tables, and reads a column.
import { rowsOf, RULE, type Cell, type Row } from './cells.js';
import { chooseColumn, isData, scoreOf } from './column.js';
import { headsNames, isHeading, isRole, isTotal } from './headings.js';
import { Unreadable, type Report } from './reading.js';

export const TITLE = /^#+ |\p{L}.?[:：]$/u;
/** A header and the titles right above it take no more rows than this. */
export const MAX_HEADER = 3;
const MAX_COLUMNS = 200;
/** How many rows a guess looks at. */
const SAMPLE = 30;

/** The rows of a table, without Markdown's rules and outer bars, or the text round them. */
export function tableRows(text: string, separators: string, report: Report): Row[] {
  const inner = (line: string) =>
    separators !== '|' ? line : line.includes('|') ? line.replace(/^ *\|/, '') : '';
  const lines = text.split('\n').map((line) => (RULE.test(line) ? '' : inner(line)));
  return rowsOf(lines.join('\n'), separators, report);
}

export const firstOf = (row: Row): Cell => row.find(Boolean)!;
const textsOf = (row: Row = []) => Array.from(row, (cell) => cell?.text ?? '');
const under = (rows: Row[], column: number) => rows.flatMap((row) => row[column]?.text ?? []);
const namesColumn = (row: Row = []) => row.some((cell) => headsNames(cell?.text));

/** Whether a row has a known heading, which is not just one of the values in its column. */
const hasHeading = (row: Row, others: Row[]) =>
  (namesColumn(row) || !textsOf(row).some((text) => /^[\d.]+$|@/.test(text))) &&
  row.some((cell, column) => {
    if (!isHeading(cell?.text) || headsNames(cell?.text)) return headsNames(cell?.text);
    const texts = under(others, column);
    const isAside = isRole(cell!.text) && column > 0 && !texts.every((text) => text.includes(' '));
    return !isAside && !texts.some((text) => isHeading(text));
  });

/** Whether a row has a word above numbers or addresses, or single words above full names. */
function standsOut(row: Row, below: Row[]): boolean {
  const areWords = textsOf(row).every((text) => !/[ \d@]/.test(text));
  const starts = under(below, 0);
  return row.some((cell, column) => {
    const texts = under(below, column);
    if (!cell || !texts.length || isData(cell.text) || !/^\p{L}/u.test(cell.text)) return false;
    const areNames = row.length > 1 && texts.length > 2 && texts.every((text) => / /.test(text));
    return (
      texts.every(isData) ||
      (areWords && areNames && (!column || new Set(starts).size < starts.length))
    );
  });
}

/** The tables in some rows. An export may have a summary above its list, or a log below it. */
function tablesIn(rows: Row[], lines: string[], { say, notes }: Report) {
  const tables: { header?: Row; body: Row[] }[] = [{ body: [] }];
  const isLone = (row: Row) => firstOf(row) === row.at(-1);
  const isWide = !rows.every(isLone);
  const first = isWide ? rows.findIndex((row) => !isLone(row)) : 0;
  let opens = false;
  for (const [at, row] of rows.entries()) {
    const { header, body } = tables.at(-1)!;
    const { text, line } = firstOf(row);
    const [before, after] = [rows[at - 1], rows[at + 1]];
    const isApart = before ? line > before.at(-1)!.last + 1 : !lines[line + 1]?.trim();
    opens ||= isApart;
    if (isWide && isLone(row)) {
      if (!isApart && !TITLE.test(text)) body.push(row);
      continue;
    }
    const isNew = row.length !== (header ?? body[0])?.length;
    const isTop = at < MAX_HEADER || (at < SAMPLE && isNew);
    const below = () => rows.slice(at + 1, at + SAMPLE);
    const isHeader =
      (at === first && RULE.test(lines[line + 1] ?? '')) ||
      (after && isTop && namesColumn(row) && !(isWide && namesColumn(header))) ||
      (after &&
        (at === first || (opens && isWide)) &&
        (hasHeading(row, [...body.slice(-2), ...below()]) ||
          ((at === first || isNew) && standsOut(row, below()))));
    opens = false;
    if (isHeader && (isNew || !namesColumn(header))) tables.push({ header: row, body: [] });
    else if (isTotal(text) && at > 0 && row.length > 1) notes.add(say.totalLeftOut);
    else if (!isHeader && !row.every((cell, column) => cell?.text === header?.[column]?.text))
      body.push(row);
  }
  return tables;
}

export function readTable(text: string, separators: string, report: Report) {
  const { say, notes } = report;
  const rows = tableRows(text, separators, report);
  const tables = tablesIn(rows, text.split('\n'), report);
  const { header, body } =
    tables.find((table) =>
      table.header?.some(
        (cell, at) => headsNames(cell?.text) && scoreOf(table.body.slice(0, SAMPLE), at) > 0.1,
      ),
    ) ?? tables.reduce((most, table) => (table.body.length >= most.body.length ? table : most));
  const width = body.reduce((most, row) => Math.max(most, row.length), header?.length ?? 1);
  const sample = body.slice(0, SAMPLE);
  const columns = Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, at) => ({
    heading: header?.[at]?.text ?? '',
    sample: under(sample, at)[0] ?? '',
  }));
  const headings = columns.map(({ heading }) => heading);
  const column = report.column ?? chooseColumn(sample, headings);
  if (column.some((at) => at >= width)) throw new Unreadable(say.noSuchColumn(width));

  if (header) notes.add(say.headerLeftOut);
  if (column.length > 1) notes.add(say.columnsJoined(column.map((at) => at + 1)));
  else if (body.some((row) => row.some((cell, at) => cell && at !== column[0]))) {
    notes.add(say.columnsLeftOut(column[0]! + 1));
  }
  const pick = (row: Row): Cell[] => {
    const cells = column.flatMap((at) => row[at] ?? []);
    return cells[0] ? [{ ...cells[0], text: cells.map((cell) => cell.text).join(' ') }] : [];
  };
  const spare = (line: number) => pick(rows.find((row) => firstOf(row).line === line) ?? [])[0];
  return { cells: body.flatMap(pick), spare, columns, column };
}
