import { fieldsIn, type Heap } from './heap.js';
import { isNode, nodeName } from './nodes.js';
import type { Value } from './recording.js';

export const shorten = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

/** A value as a caption or the list of variables writes it. */
export function valueText(value: Value | undefined, heap: Heap, depth = 0): string {
  if (typeof value !== 'object' || !value) return shorten(JSON.stringify(value) ?? 'undefined', 32);
  if ('text' in value) return value.text;
  if ('unset' in value) return '?';
  const shape = heap.get(value.id);
  if (isNode(shape)) return nodeName(value.id, heap).replace(/^(?!the empty node$)/, 'node ');
  if (shape?.kind === 'list') {
    const from = shape.items.length < shape.size ? 0 : shape.ptr - 1;
    const current = [...shape.items.slice(from), ...shape.items.slice(0, from)].slice(0, 12);
    return `#CList[${shorten(current.join(', '), 24)}]/${shape.ptr}`;
  }
  if (shape?.kind === 'object' && shape.name) return shape.name;
  if (!shape || depth > 0) return '…';
  const fields = new Map(fieldsIn(shape).slice(0, 16));
  const slot = (at: number) =>
    fields.has(`${at}`) ? valueText(fields.get(`${at}`), heap, 1) : 'empty';
  const parts =
    shape.kind === 'array'
      ? Array.from({ length: Math.min(shape.length, 16) }, (_, at) => slot(at))
      : [...fields].map(([name, part]) => `${name}: ${valueText(part, heap, 1)}`);
  const inside = shorten(parts.join(', '), 30);
  return shape.kind === 'array' ? `[${inside}]` : `{${inside}}`;
}
