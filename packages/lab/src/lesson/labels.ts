import { formatItem } from '@clist/core';
import type { InputProblem } from '@clist/core/lessons';
import { fieldLabels, type CListFieldLabels, type FieldLabels } from '../field/labels.js';
import { count } from '../reader/numbers.js';
import { withDefaults } from '../reader/reading.js';
import type { LessonName } from './names.js';

/** Every string that a lesson's form shows or announces. */
export interface CListLessonLabels extends CListFieldLabels {
  /** The heading of the form. */
  form: string;
  predict: string;
  random: string;
  restore: string;
  /** The label of a field or of a column of the jobs table, from its name. */
  field: (name: string) => string;
  /** The few words beside a field's label. */
  hint: (lesson: LessonName, field: string) => string;
  /** What the lesson refused. */
  refused: (problem: InputProblem) => string;
  /** Follows every problem. */
  kept: string;
  addJob: string;
  /** Rows count from 1. */
  removeJob: (row: number) => string;
  jobCell: (column: string, row: number) => string;
  burstFirst: string;
  jobsNamed: string;
  columnsUnused: (headings: string[]) => string;
  extraTimes: (job: string) => string;
  mixedUnits: string;
  extraValue: (word: string) => string;
  digitsSplit: string;
  onlyOne: string;
  /** The heading of the selects that say what each column of a pasted table was taken for. */
  jobColumns?: string;
  /** The choice, in those selects, of a column that is not used. */
  unusedColumn?: string;
  columnsGuessed?: string;
  noBurstColumn?: string;
  noTimes?: string;
  unevenJob?: (job: string, cells: number, headings: number) => string;
}

export type LessonLabels = FieldLabels & Required<Omit<CListLessonLabels, 'reader'>>;

const HINTS: Record<LessonName, Record<string, string>> = {
  pointerTour: { items: 'Items, or a range such as 1..9' },
  equality: { left: 'Items, or a range', right: 'The same ring, turned?' },
  zipper: { items: 'Items, or a range', operations: 'insert x, peek, next, prev or delete' },
  linkedRing: { operations: 'push x, pop, walk n, insertAfter x y or delete x' },
  josephus: { people: 'How many, or their names', every: 'The count that is out' },
  roundRobin: { jobs: 'Name, burst and arrival, or paste a table', quantum: 'The longest turn' },
  clockReplacement: { frames: 'Pages that fit', references: 'The pages asked for, in order' },
  ringBuffer: { capacity: 'How many slots', operations: 'write x or read' },
  caesar: { text: 'Any text', shift: 'Negative to decipher' },
  rotateArray: { items: 'Items, or a range', by: 'Places to the right' },
  floyd: { tail: 'Nodes before the cycle', cycle: 'Nodes in it, or 0' },
  consistentHashing: {
    space: 'Places on the ring',
    servers: 'Places, or names to hash',
    keys: 'Places, or names to hash',
    join: 'A new server, if any',
    leave: 'One that goes, if any',
  },
  gasStation: { gas: 'What each station gives', cost: 'What it takes to reach the next' },
  tournament: { players: 'How many, or their names' },
};

function refused({ field, index, key, allowed, value }: InputProblem): string {
  const entry = `entry ${count((index ?? 0) + 1)}`;
  const part = key === undefined || key === '0' ? '' : /^\d/.test(key) ? 'value' : key;
  const subject = index === undefined ? field : part ? `the ${part} of ${entry}` : entry;
  const isLong = Array.isArray(value) && index === undefined;
  const given =
    value === undefined || value === ''
      ? 'but it is missing'
      : isLong
        ? `but it has ${count(value.length)}`
        : `not ${formatItem(value).replace(/(?<=^.{40}).+/su, '…')}`;
  return `${capital(subject)} must be ${allowed.replace(/\ba string\b/, 'a word').replace('finite ', '')}, ${given}.`;
}

const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

const LESSON_LABELS: Omit<LessonLabels, keyof FieldLabels> = {
  form: 'Try your own',
  predict: 'Predict mode',
  random: 'Random input',
  restore: 'Start over',
  field: capital,
  hint: (lesson, field) => HINTS[lesson][field] ?? '',
  refused,
  kept: 'The lesson keeps the last input that worked.',
  addJob: 'Add a job',
  removeJob: (row) => `Remove job ${row}`,
  jobCell: (column, row) => `${column} of job ${row}`,
  burstFirst: 'Each job was read as name, burst, arrival. A header row can give another order.',
  jobsNamed: 'Each number was taken for the burst of a job.',
  columnsUnused: (headings) => `Left out: ${headings.join(', ')}.`,
  extraTimes: (job) =>
    `"${job}" has more numbers than a burst and an arrival. Add a header row that names the columns.`,
  mixedUnits: 'The times have different units. Write them all in one.',
  extraValue: (word) =>
    `"${word.slice(0, 30)}" is one value too many. Give it an operation of its own, or put the whole value in quotes.`,
  digitsSplit: 'Each digit or letter was taken for a page. Put spaces between longer ones.',
  onlyOne: 'Give one, or none. Put a name that has spaces in quotes.',
  jobColumns: 'Columns',
  unusedColumn: 'Not used',
  columnsGuessed: 'No heading says which column is the burst, so check what each was taken for.',
  noBurstColumn: 'No column was taken for the burst. Choose one, or add one.',
  noTimes: 'There are names here, but no times. Give each job a burst, as in P1 5.',
  unevenJob: (job, cells, headings) =>
    `The header has ${headings} columns, but the row of "${job}" has ${cells}. Write 0 for a blank cell.`,
};

/** A translation that lacks the optional strings gets signs or its nearest string, and no English. */
export function lessonLabels(given: Partial<CListLessonLabels> = {}): LessonLabels {
  const wordless = given.extraTimes && {
    jobColumns: given.chips ?? '▥',
    unusedColumn: '–',
    columnsGuessed: '',
    noBurstColumn: '',
    noTimes: '',
    unevenJob: given.extraTimes,
  };
  return withDefaults<LessonLabels>(
    { ...LESSON_LABELS, ...fieldLabels(given), ...wordless },
    given,
  );
}
