import type { CList } from '@clist/core';
import { writeItems } from '@clist/lab';
import { findRuns, type Run } from './runs.js';

/** An item as TypeScript. A key named `__proto__` means something else in code than in JSON. */
export const literal = (item: unknown): string =>
  JSON.stringify(item).replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:');

const range = ({ from, to, step }: Run) =>
  `CList.fromRange(${from}, ${to}${Math.abs(step) === 1 ? '' : `, ${step}`})`;

/** The TypeScript that makes a list. It must also be able to hold the `later` items. */
export function listCode(list: CList<unknown>, later: unknown[] = []): string {
  const items = list.toOriginal();
  const parts = findRuns(items);
  const types = new Set([...items, ...later].map((item) => typeof item));
  const type = types.has('object') || !types.size ? 'unknown' : [...types].sort().join(' | ');
  const isPlain = items.length > 0 && types.size === 1 && type !== 'unknown';
  const [only] = parts;

  const entries = parts.map((part) =>
    Array.isArray(part) ? part.map(literal).join(', ') : `...${range(part)}`,
  );
  const made =
    isPlain && parts.length === 1 && !Array.isArray(only)
      ? range(only!)
      : `CList.from${isPlain ? '' : `<${type}>`}([${entries.join(', ')}])`;
  return list.ptr > 1 ? `${made}.moveTo(${list.ptr})` : made;
}

/** The plainest text that the item field reads as this original list. */
export function listText(list: CList<unknown>): string {
  const items = list.toOriginal();
  const [run, ...rest] = findRuns(items);
  if (run && !Array.isArray(run) && !rest.length) {
    return `${run.from}..${run.to}${Math.abs(run.step) === 1 ? '' : `//${run.step}`}`;
  }
  const text = writeItems(items);
  // An element would take a curly quote at the start for a mistyped attribute.
  return /^[“”‘’„]/.test(text) ? JSON.stringify(items) : text;
}
