import type { History } from './history.js';
import { count } from './numbers.js';
import { literal } from './write.js';

/** An item as it stands in a sentence, isolated so that right-to-left text does not reorder it. */
function name(item: unknown): string {
  const text = Array.from(literal(item).slice(0, 60));
  return `\u2068${text.length > 24 ? `${text.slice(0, 24).join('')}…` : text.join('')}\u2069`;
}

/** What the last step did, and why the list now looks as it does. */
export function explain({ entries, at }: History): string {
  const { list, call } = entries[at]!;
  if (!list.size)
    return 'An empty list has no head, and its pointer is 0. Insert an item, or type some.';
  const head = name(list.head);
  const before = entries[at - 1]?.list;
  const now = `The pointer is at ${count(list.ptr)}, so the head is ${head}.`;
  if (!call || !before)
    return `${now} The current list is one lap from there. Press forward to turn it.`;
  if (!before.size) return `${head} is the only item, so it follows itself.`;

  switch (call[0]) {
    case 'forward':
    case 'backward': {
      const reached = before.ptr + list.travel - before.travel;
      const wrapped = reached < 1 || reached > list.size;
      return `${now} ${wrapped ? 'A ring has no end, so it wrapped round.' : 'The original list has not changed.'}`;
    }
    case 'moveTo':
      return `${now} Positions count along the original list, from 1.`;
    case 'reset':
      return `${now} The current list is the original list again.`;
    case 'insert':
      return `${head} went in front of ${name(before.head)}, and is the new head.`;
    case 'insertBefore':
      return `${name(call[1])} went in just before the head, so it comes last in the current list.`;
    case 'insertAfter':
      return `${name(call[1])} went in just after the head, so it is next.`;
    case 'append':
      return `${name(call[1])} went to the end of the original list. The head is still ${head}.`;
    case 'replace':
      return `${head} took the place of ${name(before.head)}.`;
    case 'remove':
      return `${name(before.head)} is gone, so the item after it, ${head}, is the head.`;
    case 'reverse':
      return `The original list is reversed. The head is still ${head}, now at position ${count(list.ptr)}.`;
  }
}
