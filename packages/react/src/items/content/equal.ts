/* Items are compared as they are now. Nothing about them is kept from one render to the next. */
import { isObject, kindOf, partsOf } from './parts-of.js';

/**
 * `value`: one can stand in for the other, so they have the very same functions, elements and class
 * instances. `content`: they say the same, whatever their functions and elements. `outline`: also
 * whatever symbols and sealed objects they hold.
 */
export type Likeness = 'value' | 'content' | 'outline';

export type Equal = (a: unknown, b: unknown) => boolean;

/** Two objects that must be equal, and the pair in which they were found. */
interface Pair {
  a: object;
  b: object;
  parent?: Pair;
}

/** Whether two records, or two arrays, are equal at a glance. Most items that are rebuilt on each render are. */
function plainlyEqual(a: Record<string, unknown>, b: Record<string, unknown>, depth: number) {
  const { constructor } = a;
  if (constructor !== b.constructor || (constructor !== Object && constructor !== Array)) {
    return false;
  }
  if (constructor === Array ? a.length !== b.length : a.$$typeof) return false;
  let fields = 0;
  for (const name in a) {
    const one = a[name];
    const other = b[name];
    fields++;
    if (one === other && one !== undefined) continue;
    if (!depth || !one || !other || typeof one !== 'object') return false;
    if (!plainlyEqual(one as never, other as never, depth - 1)) return false;
  }
  for (const _ in b) fields--;
  return fields === 0;
}

/**
 * A test of deep equality, for one pass over some items. It remembers the pairs that it has met,
 * so cycles end, and a graph that many items share is read once.
 */
export function createEqual(likeness: Likeness): Equal {
  const verdicts = new Map<object, Map<object, boolean>>();
  const note = ({ a, b }: Pair, verdict: boolean) =>
    verdicts.set(a, (verdicts.get(a) ?? new Map<object, boolean>()).set(b, verdict));

  /** Whether a pair is alike on its surface. The objects in it join the queue. */
  function open(pair: Pair, queue: Pair[]): boolean {
    const { a, b, parent } = pair;
    const kind = kindOf(a);
    if (kind !== kindOf(b)) return false;
    if (kind === 'sealed') return likeness === 'outline' && !!parent;
    if (likeness === 'value' && (kind === 'code' || kind === 'instance')) return false;
    // An item that is an element is known by its key.
    if (kind === 'code') return !!parent || Reflect.get(a, 'key') === Reflect.get(b, 'key');
    if (kind !== 'record' && a.constructor !== b.constructor) return false;

    const [these, those] = [partsOf(a, kind), partsOf(b, kind)];
    if (these.length !== those.length) return false;
    for (let at = 0; at < these.length; at++) {
      const [one, other] = [these[at], those[at]];
      if (Object.is(one, other)) continue;
      if (likeness === 'outline' && typeof one === 'symbol' && typeof other === 'symbol') continue;
      if (!isObject(one) || !isObject(other)) return false;
      queue.push({ a: one, b: other, parent: pair });
    }
    return true;
  }

  function search(first: Pair): boolean {
    const queue = [first];
    const assumed: Pair[] = [];
    for (const pair of queue) {
      const known = verdicts.get(pair.a)?.get(pair.b);
      if (known) continue;
      if (known === false || !open(pair, queue)) {
        for (const { a, b } of assumed) verdicts.get(a)!.delete(b);
        for (let on: Pair | undefined = pair; on; on = on.parent) note(on, false);
        return false;
      }
      // Small items are quicker to read again than to remember.
      if (queue.length > 16) note(assumed[assumed.push(pair) - 1]!, true);
    }
    return true;
  }

  return (a, b) => {
    if (Object.is(a, b)) return true;
    if (!isObject(a) || !isObject(b)) return false;
    try {
      if (plainlyEqual(a as never, b as never, 2)) return true;
    } catch {
      // A getter threw, which the search allows for.
    }
    try {
      return search({ a, b });
    } catch {
      // A proxy would not be read.
      verdicts.clear();
      return false;
    }
  };
}
