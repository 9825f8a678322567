import { readItems } from './read-items.js';

/** The reader would drop or refuse these, so they are written as escapes. */
const FRAGILE = /[\u0085\u00ad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff\ufffd]/g;

/**
 * The plainest text that `readItems` reads as these items, which are values that JSON can hold.
 *
 * @example
 * writeItems(['Ada', 'Bo']); // 'Ada, Bo'
 * writeItems([1, '1']); // '[1,"1"]'
 */
export function writeItems(items: readonly unknown[]): string {
  const json = JSON.stringify(items);
  const plain = items
    .map((item) => (typeof item === 'string' ? item : JSON.stringify(item)))
    .join(', ');
  const reading = readItems(plain);
  return 'list' in reading && !reading.note && JSON.stringify(reading.list.toOriginal()) === json
    ? plain
    : json.replace(FRAGILE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
