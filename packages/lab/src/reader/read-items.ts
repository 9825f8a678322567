import { clean } from './clean.js';
import type { ReaderLabels } from './labels.js';
import { reporting, type Reading, type Report } from './reading.js';
import { findShape } from './shape.js';
import { split } from './split.js';

/** The three stages: clean the text, find its shape, split it. */
export const readList = (text: string, report: Report): Reading =>
  split(findShape(clean(text, report), report), report);

/**
 * The list in some typed or pasted text, or why there is none. Nothing is evaluated as code.
 *
 * @example
 * readItems('1 -> 2 -> 3 -> 1'); // { list, how: 'separated by arrows', note: 'The last item…' }
 */
export function readItems(
  text: string,
  options: { labels?: Partial<ReaderLabels> } = {},
): Reading | { problem: string } {
  if (typeof text !== 'string') {
    throw new TypeError(`readItems: expected text to be a string, got ${typeof text}`);
  }
  return reporting(options.labels, (report) => readList(text, report));
}
