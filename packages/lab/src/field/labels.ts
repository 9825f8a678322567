import type { ReaderLabels } from '../reader/labels.js';
import { count } from '../reader/numbers.js';
import { withDefaults } from '../reader/reading.js';

/** Every string that a field shows or announces. */
export interface CListFieldLabels {
  /** "Read 5 items, separated by commas." */
  read: (size: number, how: string) => string;
  /** The name of the chips. */
  chips: string;
  /** In place of the chips that are not shown: "976 more". */
  moreChips: (hidden: number) => string;
  /** In place of a text that is too long to lay out: "100,000 lines". */
  longText: (size: { lines: number; characters: number }) => string;
  /** The button that lays out a long text after all, if a browser can. */
  editText: string;
  copyText: string;
  clearText: string;
  /** The label of the select that offers a table's columns. */
  column?: string;
  /** The heading of the lines that gave no item. */
  leftOut?: string;
  /** The button that makes an item of such a line, and the one that takes that back. */
  keepLine?: string;
  dropLine?: string;
  /** The button that shortens a long list of such lines again. */
  fewerLines?: string;
  /** The reader's own strings. */
  reader?: Partial<ReaderLabels>;
}

export type FieldLabels = CListFieldLabels & Required<Omit<CListFieldLabels, 'reader'>>;

export const FIELD_LABELS: FieldLabels = {
  read: (size, how) =>
    size === 1
      ? `Read 1 item${/^(separated|one)/.test(how) ? '' : `, ${how}`}.`
      : `Read ${count(size)} items, ${how}.`,
  chips: 'As it was read',
  moreChips: (hidden) => `${count(hidden)} more`,
  longText: ({ lines, characters }) =>
    lines > 1 ? `${count(lines)} lines` : `${count(characters)} characters`,
  editText: 'Edit',
  copyText: 'Copy',
  clearText: 'Clear',
  column: 'Column',
  leftOut: 'Left out',
  keepLine: 'Keep',
  dropLine: 'Undo',
  fewerLines: 'Show fewer',
};

/** A translation that lacks the optional strings gets signs in their place, and no English. */
export const fieldLabels = (given: Partial<CListFieldLabels> = {}): FieldLabels =>
  withDefaults<FieldLabels>(
    {
      ...FIELD_LABELS,
      ...(given.chips && {
        column: given.chips,
        leftOut: '∉',
        keepLine: '+',
        dropLine: '−',
        fewerLines: '▴',
      }),
    },
    given,
  );
