/*
 * A link ends in `#list=` and the base64url of UTF-8 JSON: `{ "v": 1, "ptr": n, "parts": [...] }`.
 * Each part is an array of items or a run, `{ "from": 1, "to": 9, "step": 1 }`. Joined, they are
 * the original list. Links are stored by people, so every version must stay readable.
 */
import { CList } from '@clist/core';
import { MAX_ITEMS } from './numbers.js';
import { findRuns, type Run } from './runs.js';

const PREFIX = '#list=';

/** Chromium opens no longer address. */
export const MAX_LINK_LENGTH = 2_000_000;

export function toHash(list: CList<unknown>): string {
  const json = JSON.stringify({ v: 1, ptr: list.ptr, parts: findRuns(list.toOriginal()) });
  const bytes = Array.from(new TextEncoder().encode(json), (byte) => String.fromCharCode(byte));
  return (
    PREFIX + btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  );
}

/** The list in an address's hash, why it cannot be read, or nothing if the hash is not a list's. */
export function fromHash(hash: string): { list: CList<unknown> } | { problem: string } | undefined {
  if (!hash.startsWith(PREFIX)) return undefined;
  try {
    const binary = atob(hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (char) => char.charCodeAt(0));
    const json = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    const { v, ptr, parts } = JSON.parse(json) as {
      v: number;
      ptr: number;
      parts: (Run | unknown[])[];
    };
    if (v > 1) return { problem: 'This link was made by a newer playground.' };

    const sizeOf = (part: Run | unknown[]) =>
      Array.isArray(part) ? part.length : Math.abs((part.to - part.from) / part.step) + 1;
    // Edits can take a list a little past the limit for typed text.
    if (parts.reduce((total, part) => total + sizeOf(part), 0) > 2 * MAX_ITEMS) {
      return { problem: 'This link holds too many items.' };
    }
    const items = parts.flatMap((part) =>
      Array.isArray(part) ? part : CList.fromRange(part.from, part.to, part.step).toArray(),
    );
    return { list: CList.fromJSON({ items, ptr }) };
  } catch {
    return { problem: 'This link is damaged. It may have been cut short when it was copied.' };
  }
}

/** The window whose address people see: Storybook's own, when the story is in its frame. */
export function addressWindow(): Window {
  try {
    return window.parent.location.href ? window.parent : window;
  } catch {
    // Another site has framed the story.
    return window;
  }
}
