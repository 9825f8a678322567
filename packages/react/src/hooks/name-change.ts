import { createEqual } from '../items/content/equal.js';
import { fingerprint } from '../items/content/fingerprint.js';
import { createSameItem, someMoved, type GetKey } from '../items/key.js';
import { isObject } from '../items/content/parts-of.js';

/**
 * What new items are to a list.
 *
 * - `same`: those that it was made from, or their equals.
 * - `echo`: its own, local edits included, handed back by the parent.
 * - `refresh`: those that it was made from, with new values.
 * - `replace`: anything else.
 */
export type Change = 'same' | 'echo' | 'refresh' | 'replace';

type Test<T> = (a: T, b: T) => boolean;

function allMatch<T>(these: readonly T[], those: readonly T[], test: Test<T>): boolean {
  if (these.length !== those.length) return false;
  for (let at = 0; at < these.length; at++) if (!test(these[at]!, those[at]!)) return false;
  return true;
}

/** Whether items differ only in things made anew on each render, such as an `Image`, and can be told apart without them. */
const haveSameOutlines = <T>(items: readonly T[], before: readonly T[]) =>
  allMatch(items, before, createEqual('outline')) &&
  new Set(items.map((item) => fingerprint(item, 'outline'))).size === items.length;

/** `before` are the items that the list was made from, and `getLocal` gives them as they are after its edits. */
export function nameChange<T>(
  items: readonly T[],
  before: readonly T[],
  getLocal: () => T[],
  getKey?: GetKey<T>,
): Change {
  const equal = createEqual('value');
  const same = createSameItem(getKey);
  const standsIn: Test<T> = getKey ? (a, b) => same(a, b) && equal(a, b) : equal;
  const hasObjectKeys = !!getKey && items.length > 0 && isObject(getKey(items[0]!));
  const stay = (others: readonly T[]) => !hasObjectKeys || !someMoved(items, others);
  if (allMatch(items, before, standsIn) && stay(before)) return 'same';

  const local = getLocal();
  if (allMatch(items, local, standsIn) && stay(local)) return 'echo';
  const hasKeysOf = (others: readonly T[]) =>
    allMatch(items, others, same) && (getKey ? stay(others) : !someMoved(items, others));
  if (!hasKeysOf(before)) {
    if (hasKeysOf(local)) return 'echo';
    return !getKey && haveSameOutlines(items, before) && !someMoved(items, before)
      ? 'refresh'
      : 'replace';
  }

  // The keys cannot tell a refresh from the echo of an edit that kept them. The content can.
  const alike = createEqual('content');
  const echoesEdit =
    hasKeysOf(local) && allMatch(items, local, alike) && !allMatch(items, before, alike);
  return echoesEdit ? 'echo' : 'refresh';
}
