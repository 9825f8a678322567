import type { ReaderLabels } from '../reader/labels.js';
import { count } from '../reader/numbers.js';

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
  /** The reader's own strings. */
  reader?: Partial<ReaderLabels>;
}

export const FIELD_LABELS: CListFieldLabels = {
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
};
