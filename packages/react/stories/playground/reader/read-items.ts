import { CList } from '@clist/core';
import { readArray, readNotation } from './array.js';
import { readRange } from './range.js';
import { Unreadable, type Reading } from './reading.js';
import { readSeparated } from './separated.js';

export const MAX_BYTES = 1_000_000;

/** The list in some typed or pasted text, or why there is none. Nothing is evaluated as code. */
export function readItems(raw: string): Reading | { problem: string } {
  if (raw.length > MAX_BYTES || new Blob([raw]).size > MAX_BYTES) {
    return { problem: 'That is more than 1 MB of text, which is the limit.' };
  }
  // A byte-order mark counts as white space.
  const text = raw.trim();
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
