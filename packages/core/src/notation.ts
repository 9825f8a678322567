import type { CList } from './clist.js';

const MAX_SHOWN = 50;
// Also what ends the walk through an item that contains itself.
const MAX_DEPTH = 2;

/** The first items of a collection of `total`, with an ellipsis for the rest. */
function showSome<T>(items: readonly T[], total: number, showOne: (item: T) => string): string {
  const shown = Array.from(items.slice(0, MAX_SHOWN), showOne);
  return (total > MAX_SHOWN ? [...shown, '…'] : shown).join(', ');
}

function showObject(value: object, depth: number): string {
  if (depth > MAX_DEPTH) return '…';
  const inner = (item: unknown) => show(item, depth + 1);
  if (Array.isArray(value)) return `[${showSome(value, value.length, inner)}]`;

  const { toString, [Symbol.toStringTag]: tag } = value as {
    toString?: unknown;
    [Symbol.toStringTag]?: unknown;
  };
  if (tag === 'CList') {
    const list = value as CList<unknown>;
    return `#CList[${showSome(list.take(Math.min(list.size, MAX_SHOWN)), list.size, inner)}]/${list.ptr}`;
  }
  if (typeof toString === 'function' && toString !== Object.prototype.toString) {
    return String(toString.call(value));
  }
  const entries = Object.entries(value);
  const fields = showSome(entries, entries.length, ([key, item]) => `${key}: ${inner(item)}`);
  return `${typeof tag === 'string' ? tag : ''}{${fields}}`;
}

/** Any value as short text, for `toString` and for error messages. Never throws. */
export function show(value: unknown, depth = 0): string {
  try {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return '[function]';
    return value && typeof value === 'object' ? showObject(value, depth) : String(value);
  } catch {
    // A getter, a proxy or the item's own toString threw.
    return '[unprintable]';
  }
}

/**
 * Any value as a list's notation writes it among its items. Never throws.
 *
 * @example
 * formatItem({ name: 'Ada' }); // '{name: "Ada"}'
 */
export const formatItem = (item: unknown): string => show(item, 1);
