/*
 * The state of a `#list=` link is `{ ptr, parts, rotate? }`. Each part is an array of items or a
 * run, `{ "from": 1, "to": 9, "step": 1 }`. Joined, they are the original list.
 */
import { CList } from '@clist/core';
import { MAX_ITEMS } from './numbers.js';
import { findRuns, type Run } from './runs.js';
import { readHash, writeHash } from './share/hash.js';

type Rotate = 'ring' | 'pointer';

export const toHash = (list: CList<unknown>, rotate: Rotate = 'ring'): string =>
  writeHash('list', {
    ptr: list.ptr,
    parts: findRuns(list.toOriginal()),
    ...(rotate === 'pointer' && { rotate }),
  });

const sizeOf = (part: Run | unknown[]) =>
  Array.isArray(part) ? part.length : Math.abs((part.to - part.from) / part.step) + 1;

type Linked = { list: CList<unknown>; rotate?: Rotate } | { problem: string };

/** The list in an address's hash, why it cannot be read, or nothing if the hash is not a list's. */
export const fromHash = (hash: string): Linked | undefined =>
  readHash('list', hash, ({ ptr, parts: given, rotate }): Linked => {
    const parts = given as (Run | unknown[])[];
    // Edits can take a list a little past the limit for typed text.
    if (parts.reduce((total, part) => total + sizeOf(part), 0) > 2 * MAX_ITEMS) {
      return { problem: 'This link holds too many items.' };
    }
    const items = parts.flatMap((part) =>
      Array.isArray(part) ? part : CList.fromRange(part.from, part.to, part.step).toArray(),
    );
    return { list: CList.fromJSON({ items, ptr }), ...(rotate === 'pointer' && { rotate }) };
  });
