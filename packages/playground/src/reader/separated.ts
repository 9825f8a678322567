import { CList } from '@clist/core';
import Papa from 'papaparse';
import { numberIn, Unreadable, type Reading } from './reading.js';

// With their full-width, ideographic and Arabic forms.
const COMMAS = ',，、،';
const SEMICOLONS = ';；؛';
const MARKS = COMMAS + SEMICOLONS;
const BREAKS = '\\t\\n';

/** Straight quotes, or the curly ones that phones and word processors put in their place. */
const QUOTED = '"[^"]*(?:""[^"]*)*"?|“[^“”]*”';

const has = (pattern: string, text: string) => new RegExp(pattern).test(text);

/** The separators that the text uses. Of those outside quotes, the one least likely to be part of an item wins. */
function chooseSeparators(text: string): [separators: string, how: string] {
  const bare = text.replace(new RegExp(`(?<=^|[\\s${MARKS}])(?:${QUOTED})`, 'g'), 'x');
  // A separator at the very end separates nothing, so it only counts when there is no other.
  const tight = bare.replace(/[^\S\t\n]+/g, '');
  const inner = tight.replace(new RegExp(`(?<![${MARKS}${BREAKS}])[${MARKS}${BREAKS}]+$`), '');
  // Lines that all end in a comma or a semicolon are one wrapped list, not a spreadsheet's column.
  if (has(`[^${MARKS}${BREAKS}][${BREAKS}]`, inner)) {
    return ['', inner.includes('\t') ? 'separated by tabs' : 'one a line'];
  }
  if (has(`[${SEMICOLONS}]`, inner)) return [SEMICOLONS, 'separated by semicolons'];
  return has(`[${MARKS}]`, tight) ? [MARKS, 'separated by commas'] : ['\\s', 'separated by spaces'];
}

/**
 * Papa Parse takes one delimiter, and sees a quote only right after it. This makes each run of
 * separators, with the spaces round it, one tab.
 */
function tabulate(text: string, separators: string): { tabbed: string; quoted: boolean } {
  const any = separators + BREAKS;
  const between = new RegExp(`(?<!\\s)\\s*[${any}][\\s${any}]*(${QUOTED})?`, 'g');
  let quoted = false;
  const tabbed = `\t${text}\t`.replace(between, (_, field: string = '') => {
    quoted ||= field !== '';
    return `\t${field.startsWith('“') ? `"${field.slice(1, -1).replaceAll('"', '""')}"` : field}`;
  });
  return { tabbed: tabbed.slice(1, -1), quoted };
}

/** Items between commas, semicolons, tabs, line ends or spaces. They are numbers if all of them are. */
export function readSeparated(raw: string): Reading {
  const text = raw.replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n');
  const [separators, how] = chooseSeparators(text);
  const { tabbed, quoted } = tabulate(text, separators);
  const { data, errors } = Papa.parse<string[]>(tabbed, { delimiter: '\t', newline: '\n' });
  if (errors.length) {
    throw new Unreadable(
      errors[0]!.code === 'MissingQuotes'
        ? 'An item opens a quote that is never closed.'
        : 'An item goes on after its closing quote. Quote the whole item, and double each quote inside it.',
    );
  }
  const fields = data.flat();
  const numbers = fields.map(numberIn);
  const items = quoted || numbers.includes(undefined) ? fields : numbers;
  return { list: CList.from<unknown>(items), how };
}
