import { fieldsIn, freedAt, idIn, isUndefined, type Heap } from '../trace/heap.js';
import { contentOf, isNode, nodeName, walk } from '../trace/nodes.js';
import type { Value } from '../trace/recording.js';
import { valueText } from '../trace/value-text.js';

export const ringText = (values: readonly unknown[]): string => values.join(' → ');

/** What a node's two fields may be called. */
const FIELDS = { value: ['value', 'val', 'data'], next: ['next'] };

interface Wanted {
  ring: readonly (string | number)[];
  /** The nodes that it must be made of, in order. */
  nodes?: number[];
  /** The nodes of the given ring that must have gone. */
  deleted: number[];
  /** The first node of the given ring. */
  head?: number;
  /** Whether a given node now holds another value. */
  rewritten?: boolean;
}

const sameOrder = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((value, at) => value === b[at]);

function stillLinked(path: number[], { deleted, head }: Wanted, heap: Heap): string | undefined {
  const at = path.findIndex((id) => deleted.includes(id));
  if (at < 0) return undefined;
  if (at === 0)
    return `it returned ${nodeName(path[0]!, heap)}, the node that should have been deleted`;
  return path[at] === head && at === path.length - 1
    ? 'the last node still points to the one you deleted'
    : `${nodeName(path[at - 1]!, heap)} still points to the node that should have been deleted`;
}

/** What is wrong with the ring that starts at `result`, in a learner's words. */
export function judgeRing(result: Value | undefined, wanted: Wanted, heap: Heap) {
  const { ring, nodes, rewritten } = wanted;
  const { words } = heap;
  // Where null is also the lack of a result, it may be meant.
  if (isUndefined(result) && (ring.length || words.null !== words.nothing))
    return `it returned nothing, and should return ${ring.length ? 'a node' : words.null}`;
  if (!ring.length) {
    return result === null || isUndefined(result)
      ? undefined
      : `it returned ${valueText(result, heap)}, but the ring is empty, which is ${words.null}`;
  }
  const start = idIn(result);
  if (!start || !isNode(start, heap)) {
    return `it returned ${valueText(result, heap)}, and should return the node of ${ring[0]}`;
  }

  if (freedAt(heap.get(start)) !== undefined)
    return `it returned ${nodeName(start, heap)}, which was freed`;

  const { path, end } = walk(start, heap);
  const last = nodeName(path.at(-1)!, heap);
  const lacks = (field: keyof typeof FIELDS) =>
    path.some((id) => !fieldsIn(heap.get(id)).some(([name]) => FIELDS[field].includes(name)));
  const lacking = (['value', 'next'] as const).find(lacks);
  if (lacking) return `a node has no field called ${lacking}. A node is { value, next }`;
  const linked = !rewritten && stillLinked(path, wanted, heap);
  if (linked) return linked;
  if (end === 'unset') return `the ring is broken: the next of ${last} was never set`;
  if (typeof end !== 'number') return `the ring is broken: ${last} points to nothing`;
  if (freedAt(heap.get(end)) !== undefined)
    return `${last} still points to ${nodeName(end, heap)}, which was freed`;
  if (end !== start) {
    const to = end === path.at(-1) ? 'itself' : nodeName(end, heap);
    return `the ring is broken: ${last} points to ${to}, so nothing leads back to ${nodeName(start, heap)}`;
  }

  const values = path.map((id) => contentOf(id, heap));
  if (sameOrder(values, ring)) {
    if (!nodes || sameOrder(path, nodes)) return undefined;
    return rewritten
      ? 'the values are right, but they are not in their own nodes. Change the links, not the values'
      : 'the values are right, but these are other nodes. Relink the nodes that you were given';
  }
  if (values.some((_, at) => sameOrder([...values.slice(at), ...values.slice(0, at)], ring))) {
    return `the ring is right, but it returned the node of ${nodeName(start, heap)}, not of ${ring[0]}`;
  }
  const times = (all: readonly unknown[], value: unknown) =>
    all.filter((one) => one === value).length;
  const missing = ring.find((value) => times(values, value) < times(ring, value));
  const found = ringText(path.map((id) => nodeName(id, heap)));
  return `${missing === undefined ? '' : `${missing} is missing: `}the ring is ${found}, and should be ${ringText(ring)}`;
}
