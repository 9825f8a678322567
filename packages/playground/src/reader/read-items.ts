import { CList } from '@clist/core';
import { readArray, readNotation } from './array.js';
import { readRange } from './range.js';
import { Unreadable, type Reading } from './reading.js';
import { readSeparated } from './separated.js';

export const MAX_BYTES = 1_000_000;

/** Drops what comes along with copied text: white space, a byte-order mark, a code fence, Excel's `sep=` line. */
const unwrap = (text: string) =>
  text
    .trim()
    .replace(/^```\w*[\r\n](.*)```$/s, '$1')
    .replace(/^sep=.[\r\n]/, '')
    .trim();

/** The list in some typed or pasted text, or why there is none. Nothing is evaluated as code. */
export function readItems(raw: string): Reading | { problem: string } {
  if (raw.length > MAX_BYTES || new Blob([raw]).size > MAX_BYTES) {
    return { problem: 'That is more than 1 MB of text, which is the limit.' };
  }
  if (raw.includes('\0') || raw.includes('\ufffd')) {
    return {
      problem:
        'Some characters were lost, as when a file is opened in the wrong encoding. Copy the text again.',
    };
  }
  const text = unwrap(raw);
  try {
    if (!text) return { list: CList.of(), how: 'as the field is empty' };
    if (/^#CList\b/i.test(text)) return readNotation(text);
    if (text.startsWith('[')) return readArray(text);
    return readRange(text) ?? readSeparated(text);
  } catch (error) {
    if (error instanceof Unreadable) return { problem: error.message };
    throw error;
  }
}
