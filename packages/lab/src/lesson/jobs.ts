// Jobs: which columns of their sheet are the name, the burst and the arrival.
import { CList } from '@clist/core';
import type { Cell, Row } from '../reader/cells.js';
import { tidy, unmark } from '../reader/clean.js';
import { findLeftOut } from '../reader/left-out.js';
import { readList } from '../reader/read-items.js';
import type { Report } from '../reader/reading.js';
import { firstOf } from '../reader/table.js';
import { hasLines, isTime, plainJobs, sheetOf, type Sheet } from './job-sheet.js';
import * as words from './job-words.js';
import { writeValue, type Kind } from './kinds.js';
import type { LessonLabels } from './labels.js';
import { asWord } from './operations.js';

const { JOB_KEYS, matches, QUANTUM, timeIn, UNIT } = words;
const MAX_COLUMNS = 20;
const QUANTUMS = new RegExp(`"[^"]*"|(${QUANTUM.source})`, 'gi');

/** An array of objects, whose keys are its header. */
function sheetOfObjects(text: string, report: Report): Sheet {
  const jobs = readList(text, report).list.toOriginal() as Record<string, unknown>[];
  const keys = [...new Set(jobs.flatMap((job) => Object.keys(job ?? {})))].slice(0, MAX_COLUMNS);
  const place = { quoted: false, gap: '', line: 0, last: Infinity };
  const cell = (value: unknown): Cell => ({ ...place, text: writeValue(value) });
  const body = jobs.map((job) => keys.map((key) => cell(job?.[key])));
  return { header: keys.map(cell), body: keys.length ? body : [], isGrid: true };
}

/** The columns of name, burst and arrival, or −1: by their headings, and then by what they hold. */
function chooseColumns(headings: string[], body: Row[], isPasted: boolean) {
  const taken: number[] = [];
  const take = (test: (heading: string, at: number) => boolean) => {
    const found = headings.findIndex((text, at) => !taken.includes(at) && test(text, at));
    taken.push(found);
    return found;
  };
  const headed = (patterns: RegExp[]) =>
    patterns.reduce((at, one) => (at < 0 ? take((text) => matches([one], text)) : at), -1);
  const holdsTimes = (at: number) => body.some((row) => isTime(row[at]));
  const hasZero = (at: number) => body.some((row) => row[at] && timeIn(row[at].text) === 0);

  let arrival = headed(words.ARRIVAL);
  let burst = headed(words.BURST);
  let name = headed(words.NAME);
  const isKnown = burst >= 0;
  const isFree = (text: string, at: number) =>
    !matches(words.UNUSED, text) && (holdsTimes(at) || !text);
  const holdsWords = (at: number) => body.some((row) => row[at] && !isTime(row[at]));
  // Numbers can be names too, if they differ and leave a column for the burst.
  const areIds =
    new Set(body.map((row) => row[0]?.text)).size === body.length &&
    !hasZero(0) &&
    (headings.length > 2 || (headings.length > 1 && !hasZero(1)));
  if (name < 0) name = take((_, at) => holdsWords(at) && !holdsTimes(at));
  if (name < 0) name = take((text, at) => !at && (holdsWords(0) || (areIds && isFree(text, 0))));
  // No burst is 0, and the first job usually arrives then.
  if (burst < 0 && isPasted) burst = take((text, at) => isFree(text, at) && !hasZero(at));
  if (burst < 0) burst = take(isFree);
  if (arrival < 0) arrival = take((text, at) => isFree(text, at) && (!isKnown || hasZero(at)));
  return { column: [name, burst, arrival], isKnown };
}

/** What is wrong with the sheet as a whole, for which the lesson could only blame one burst. */
function faultOf({ header, body, isGrid }: Sheet, isPasted: boolean, labels: LessonLabels) {
  const nameOf = (row: Row) => firstOf(row).text.slice(0, 30);
  const hasNumber = (row: Row) => row.some((cell) => /^\d/.test(cell?.text ?? ''));
  if (isPasted && body.length && !body.some(hasNumber)) return labels.noTimes;
  if (isGrid) return undefined;
  const uneven = body.find((row) => header.length && row.length !== header.length);
  if (uneven) return labels.unevenJob(nameOf(uneven), uneven.length, header.length);
  const isEven = isPasted && body.length > 1 && body.every((row) => row.length === body[0]!.length);
  const crowded = !isEven && !header.length && body.find((row) => row.length > JOB_KEYS.length);
  return crowded ? labels.extraTimes(nameOf(crowded)) : undefined;
}

/** The text for the rows of the jobs table, however unfinished they are. */
export function writeRows(rows: string[][]): string {
  const quote = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
  const time = (cell: string) => (timeIn(cell) === undefined ? quote(cell) : cell.trim());
  const word = (name: string) =>
    QUANTUM.test(`${name} 1`) || words.isHeading(name) || UNIT.test(`1 ${name}`)
      ? quote(name)
      : asWord(name);
  const arrive = rows.some((row) => row[2] && row[2] !== '0');
  return rows
    .map(([name = '', burst = '', arrival]) =>
      [word(name), time(burst), ...(arrive ? [time(arrival || '0')] : [])].join(' '),
    )
    .join(', ');
}

export const jobs: Kind = {
  read(raw, report, labels) {
    const { notes } = report;
    const passage = unmark(tidy(raw, report), report);
    const unused: string[] = [];
    const isCode = /^[^\n"]{0,80}\[\s*\{/.test(passage.text);
    const text = passage.text.replace(QUANTUMS, (all, quantum?: string) => {
      if (!quantum || isCode) return all;
      unused.push(quantum);
      return '';
    });
    const sheet = isCode ? sheetOfObjects(text, report) : sheetOf(plainJobs(text), report);
    const { header, body } = sheet;
    const isPasted = hasLines(text);
    const width = body.reduce((most, row) => Math.max(most, row.length), header.length);
    const columns = Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, at) => ({
      heading: header[at]?.text ?? '',
      sample: body[0]?.[at]?.text ?? '',
    }));
    const headings = columns.map(({ heading }) => heading);
    const guessed = chooseColumns(headings, body, isPasted);
    const column = report.column ?? guessed.column;
    const [name, burst, arrival] = column as [number, number, number];

    const rowOf = (cells: (string | undefined)[], at: number) => [
      cells[name] ?? `P${at + 1}`,
      cells[burst] ?? '',
      cells[arrival] || '0',
    ];
    const rows = body.map((row, at) =>
      rowOf(
        row.map((cell) => cell?.text),
        at,
      ),
    );
    unused.push(...headings.filter((heading, at) => heading && !column.includes(at)));
    if (unused.length) notes.add(labels.columnsUnused(unused.slice(0, 10)));
    if (rows.length && width === 1 && name < 0 && !header.length) notes.add(labels.jobsNamed);
    if (!guessed.isKnown && arrival >= 0 && burst >= 0) {
      const isPlain = String(column) === '0,1,2' && width === 3 && !header.length;
      notes.add(isPlain ? labels.burstFirst : labels.columnsGuessed);
    }

    const used = new Set([...header, ...body.flat()].flatMap((cell) => cell?.line ?? []));
    const spans = body.map((row) => ({ line: firstOf(row).line, last: firstOf(row).last }));
    const jobOf = (line: string) => {
      const [, first, times = ''] = /^(.*?)((?: [\d.]+){0,9})$/.exec(
        line.replace(/ ?[|,;=:] ?/g, ' ').trim(),
      )!;
      return rowOf([first, ...times.split(' ').slice(1)], rows.length).with(0, first!);
    };
    const leftOut = findLeftOut(passage, spans, jobOf).filter(({ line }) => !used.has(line));
    const units = rows.flatMap((row) =>
      row.slice(1).map((cell) => UNIT.exec(cell)?.[0].trim().slice(0, 1)),
    );
    const problem =
      faultOf(sheet, isPasted, labels) ||
      (burst < 0 && width > 1 && labels.noBurstColumn) ||
      (new Set(units.filter(Boolean)).size > 1 && labels.mixedUnits);
    const value = rows.map((row) => ({
      name: row[0],
      burst: timeIn(row[1]!) ?? row[1],
      arrival: timeIn(row[2]!) ?? row[2],
    }));
    const isTable = isPasted || header.length > 0 || width > 2;
    const guess = { list: CList.from(rows), leftOut, ...(isTable && { columns, column }) };
    return { value, rows, guess, ...(problem && { problem }) };
  },
  write: (value) =>
    Array.isArray(value)
      ? writeRows(value.map((job) => JOB_KEYS.map((key) => writeValue(job?.[key]))))
      : writeValue(value),
  rewrite: (rows) => writeRows(rows as string[][]),
};
