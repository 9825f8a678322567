import { formatItem } from '@clist/core';
import { clean } from './clean.js';
import type { ReaderLabels } from './labels.js';
import { reporting, type Reading, type Report } from './reading.js';
import { findShape } from './shape.js';
import { split } from './split.js';

/** The three stages: clean the text, find its shape, split it. */
export function readList(text: string, report: Report) {
  if (typeof text !== 'string') {
    throw new TypeError(`readItems: expected text to be a string, got ${typeof text}`);
  }
  const passage = clean(text, report);
  return split(findShape(passage, report), passage, report);
}

/**
 * The list in some typed or pasted text, or why there is none. Nothing is evaluated as code.
 * `column` says which column of a table to read, from 0, or which to join.
 *
 * @example
 * readItems('Id\tName\n7\tAda'); // { list, leftOut: ['Id\tName'], columns, column: 1, … }
 */
export function readItems(
  text: string,
  options: { labels?: Partial<ReaderLabels>; column?: number | readonly number[] } = {},
): Reading | { problem: string } {
  const asked = options.column === undefined ? undefined : [options.column].flat();
  if (asked && !(asked.length && asked.every((at) => Number.isInteger(at) && at >= 0))) {
    const got = formatItem(options.column);
    throw new RangeError(`readItems: expected column to be an index, or several, got ${got}`);
  }
  return reporting({ labels: options.labels, column: asked }, (report) => {
    const { leftOut, column, ...reading } = readList(text, report);
    const chosen = column && { column: column.length > 1 ? [...column] : column[0] };
    return { ...reading, leftOut: leftOut.map((line) => line.text), ...chosen };
  });
}
