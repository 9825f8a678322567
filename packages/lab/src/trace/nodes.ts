/* How a learner's own nodes are recognised. */
import { fieldsIn, idIn, isUndefined, type Heap } from './heap.js';
import type { Shape, Value } from './recording.js';

export const NEXT = /^_?(next(_?(node|ptr))?|nxt|link)$/i;
export const PREV = /^_?(prev(ious)?(_?(node|ptr))?|prv)$/i;
const VALUE = /^_?(value|val|data|item|element|elem|key|info|payload|content|name|label|title)$/i;

const named = (shape: Shape | undefined, pattern: RegExp) =>
  shape?.kind === 'object' ? shape.fields.find(([name]) => pattern.test(name))?.[1] : undefined;

/** Where a link leads: to an object, to nothing (`null`), or `undefined` if there is no such field. */
export function linkOf(shape: Shape | undefined, pattern: RegExp): number | null | undefined {
  if (shape?.kind !== 'object') return undefined;
  let link: null | undefined;
  // A `link` beside a `next` may be anything, such as an address.
  for (const [name, value] of shape.fields) {
    if (!pattern.test(name)) continue;
    if (idIn(value)) return idIn(value);
    if (value === null || isUndefined(value)) link = null;
  }
  return link;
}

export const isNode = (shape: Shape | undefined): boolean => linkOf(shape, NEXT) !== undefined;

/** What a node holds, if anything yet. */
export function contentOf(shape: Shape | undefined): Value | undefined {
  const usual = named(shape, VALUE);
  if (usual !== undefined) return usual;
  return fieldsIn(shape).find(([name]) => !NEXT.test(name) && !PREV.test(name))?.[1];
}

/** A value in a few characters, for a disc. */
export function labelOf(value: Value | undefined, heap: Heap, depth = 0): string | number {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (value === null || isUndefined(value)) return '';
  if (typeof value !== 'object') return `${value}`;
  if ('text' in value) return value.text;
  if ('unset' in value) return '?';
  return depth > 1 ? '…' : labelOf(contentOf(heap.get(value.id)), heap, depth + 1);
}

export function nodeName(id: number, heap: Heap): string {
  const label = `${labelOf({ id }, heap)}`.slice(0, 24);
  return label || 'the empty node';
}

/** The nodes met by following `next`, and how the walk ended: at nothing, or back at one of them. */
export function walk(
  start: number,
  heap: Heap,
): { path: number[]; end: number | null | 'unknown' } {
  const met = new Set<number>();
  let at: number | null | undefined = start;
  while (typeof at === 'number' && !met.has(at)) {
    if (!heap.has(at)) return { path: [...met], end: 'unknown' };
    met.add(at);
    at = linkOf(heap.get(at), NEXT);
  }
  return { path: [...met], end: at ?? null };
}
