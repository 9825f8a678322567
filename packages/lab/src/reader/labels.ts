import { count } from './numbers.js';

/** How a text was read. Each follows "Read 3 items, ". */
const HOW = {
  empty: 'as the field is empty',
  array: 'as an array',
  notation: (ptr: number) => `as notation, with the pointer at ${ptr}`,
  range: 'as a range',
  table: 'from a table',
  lines: 'one a line',
  tabs: 'separated by tabs',
  bars: 'separated by bars',
  arrows: 'separated by arrows',
  semicolons: 'separated by semicolons',
  commas: 'separated by commas',
  spaces: 'separated by spaces',
};

/** What the reader chose, where a text could mean two things. */
const NOTES = {
  codeLeftOut: 'The code round the list was left out.',
  titleLeftOut: 'The label at the start was left out.',
  addressesLeftOut: 'The email addresses were left out.',
  headerLeftOut: 'The header was left out.',
  totalLeftOut: 'The total at the foot was left out.',
  columnsLeftOut: (kept: number) => `Only column ${kept} was read. The rest were left out.`,
  commasKept: 'Commas were kept within items.',
  allSeparate: 'Line ends, spaces and commas were all taken to separate items.',
  linesSeparate: 'Line ends were taken to separate items too.',
  wordAsComma: (word: string) => `"${word}" was taken for a comma. Quote the item to keep it.`,
  stopLeftOut: 'The full stop at the end was left out.',
  ringClosed: 'The last item closes the ring, so it was left out.',
  endLeftOut: (end: string) => `"${end}" was taken for the end of the list.`,
  takenForRange: 'It was taken for a range. Quote it to make it one item.',
  rangeKept: 'A range among other items was kept as text.',
};

/** Why a text cannot be read, and what to type. */
const PROBLEMS = {
  tooLong: 'That is more than 1 MB of text, which is the limit.',
  wrongEncoding:
    'Some characters were lost, as when a file is opened in the wrong encoding. Copy the text again.',
  openQuote: 'An item opens a quote that is never closed.',
  afterQuote:
    'An item goes on after its closing quote. Quote the whole item, and double each quote inside it.',
  openArray:
    'The text starts an array with [ but does not end with ]. If [ is part of an item, put that item in quotes.',
  brokenArray: (near: string) =>
    `That is not a whole array. Check its quotes and commas${near && ` near ${near}`}.`,
  needsQuotes: (word: string) =>
    `Between these brackets, text needs quotes: write "${word}", or leave the brackets out.`,
  tooDeep: (limit: number) => `The items are nested more than ${limit} deep.`,
  inexact: (number: string) =>
    `${number} is too large to be exact. Put it in quotes to keep it as text.`,
  cutShort: 'The list was cut short at its dots, so some items are missing. Write them out.',
  brokenNotation: 'The notation is the items in brackets, then the pointer: #CList[2, 3, 1]/2.',
  badPointer: (ptr: string, size: number) =>
    `The pointer is ${ptr}, but it must be ${size ? `from 1 to ${size}` : '0 on an empty list'}.`,
  zeroStep: 'A range cannot have a step of 0.',
  unevenRange: 'Those items do not go in equal steps to the last one. Write them all out.',
  longRange: (size: number, limit: number) =>
    `That range has ${count(size)} items, and the limit is ${count(limit)}.`,
};

/** Strings that a whole translation may lack. */
const OPTIONAL = {
  columnsJoined: (columns: number[]) => `Columns ${columns.join(' and ')} were joined.`,
  linesLeftOut: 'Lines that look like titles or roles were left out.',
  mayBeHeading: 'The first line was read as an item. If it is a heading, end it with a colon.',
  noSuchColumn: (size: number) => `The table has no such column. It has ${count(size)}.`,
};
/** In their place, so that a translated page shows no English. */
export const WORDLESS = { columnsJoined: () => '', linesLeftOut: '', mayBeHeading: '' };

export const READER_LABELS = { ...HOW, ...NOTES, ...PROBLEMS, ...OPTIONAL };

/** Every string that `readItems` gives as `how`, `note` or `problem`. */
export type ReaderLabels = typeof HOW & typeof NOTES & typeof PROBLEMS & Partial<typeof OPTIONAL>;
