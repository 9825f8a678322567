/* How a learner's own nodes are read. */
import { fieldOf, fieldsIn, freedAt, idIn, isUndefined, isUnset, type Heap } from './heap.js';
import type { Value } from './recording.js';

const VALUE = /^_*(value|val|data|item|element|elem|key|info|payload|content|name|label|title)$/i;

export const isNode = (id: number | undefined, heap: Heap): id is number =>
  id !== undefined && heap.links.has(id);

/** Where a link leads: to a node, to nothing (`null`), anywhere (`'unset'`), or `undefined` if there is no such field. */
export type Link = number | null | 'unset' | undefined;

export function linkOf(id: number, heap: Heap, way: 'next' | 'prev' = 'next'): Link {
  const value = fieldOf(heap.get(id), heap.links.get(id)?.[way]);
  if (value === undefined) return undefined;
  return idIn(value) ?? (isUnset(value) ? 'unset' : null);
}

/** What an object holds, if anything yet. */
export function contentOf(id: number, heap: Heap): Value | undefined {
  const { next, prev } = heap.links.get(id) ?? {};
  const fields = fieldsIn(heap.get(id)).filter(([name]) => name !== next && name !== prev);
  return (fields.find(([name]) => VALUE.test(name)) ?? fields[0])?.[1];
}

/** A value in a few characters, for a disc. */
export function labelOf(value: Value | undefined, heap: Heap, depth = 0): string | number {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (typeof value === 'boolean') return heap.words[`${value}`];
  if (!value || isUndefined(value)) return '';
  if ('text' in value) return value.text;
  if ('unset' in value) return '?';
  return depth > 1 ? '…' : labelOf(contentOf(value.id, heap), heap, depth + 1);
}

export function nodeName(id: number, heap: Heap): string {
  if (isUnset(contentOf(id, heap))) return 'the new node';
  return `${labelOf({ id }, heap)}`.slice(0, 24) || 'the empty node';
}

/** As `nodeName`, where it must be said that it is a node. */
export const nodeText = (id: number, heap: Heap): string =>
  nodeName(id, heap).replace(/^(?!the (empty|new) node$)/, 'node ');

/** The nodes met by following a link, and where the last of them leads: nowhere, to one of them, or to one that was freed. */
export interface Walk {
  path: number[];
  end: number | null | 'unset' | 'unknown';
}

export function walk(start: number, heap: Heap): Walk {
  const met = new Set<number>();
  let at: Link = start;
  while (typeof at === 'number' && !met.has(at) && freedAt(heap.get(at)) === undefined) {
    if (!heap.get(at)) return { path: [...met], end: 'unknown' };
    met.add(at);
    at = linkOf(at, heap);
  }
  return { path: [...met], end: at ?? null };
}

/** The part of a walk that goes round, if any does. */
export function loopOf({ path, end }: Walk): number[] {
  const from = path.indexOf(end as number);
  return from < 0 ? [] : path.slice(from);
}
