import { formatItem, type CList } from '@clist/core';
import type { CListFieldLabels } from './labels.js';

const MAX_CHIPS = 24;
const MAX_LENGTH = 80;

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** Text has quotes only where it would otherwise look like a number, or like nothing. */
function chipText(item: unknown, amongNumbers: boolean): string {
  const isPlain = typeof item === 'string' && item !== '' && item === item.trim();
  const text = isPlain && !(amongNumbers && /^-?\d/.test(item)) ? item : formatItem(item);
  return shorten(text, MAX_LENGTH);
}

/** The items of a list. Of a long one, the first few and the last. */
export function Chips({ list, labels }: { list: CList<unknown>; labels: CListFieldLabels }) {
  if (!list.size) return null;
  const original = list.reset();
  const hidden = list.size > MAX_CHIPS ? list.size - MAX_CHIPS / 2 - 1 : 0;
  const first = original.take(hidden ? MAX_CHIPS / 2 : list.size);
  const amongNumbers = first.some((item) => typeof item === 'number');
  const chip = (item: unknown, key: number) => (
    <li key={key} data-part="chip" dir="auto" translate="no">
      {chipText(item, amongNumbers)}
    </li>
  );
  return (
    <ol data-part="chips" aria-label={labels.chips}>
      {first.map(chip)}
      {hidden > 0 && (
        <li data-part="more" dir="auto">
          {labels.moreChips(hidden)}
        </li>
      )}
      {hidden > 0 && chip(original.at(-1), -1)}
    </ol>
  );
}
