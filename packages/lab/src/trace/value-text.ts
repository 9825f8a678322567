import { fieldsIn, freedAt, isCollection, isUndefined, type Heap } from './heap.js';
import { isNode, nodeText } from './nodes.js';
import type { Value } from './recording.js';

export const shorten = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

export const count = (value: number): string => value.toLocaleString('en');

/** A value as a caption or the list of variables writes it. */
export function valueText(value: Value | undefined, heap: Heap, depth = 0): string {
  const { words } = heap;
  if (value === undefined || isUndefined(value)) return words.nothing;
  if (value === null || typeof value === 'boolean') return words[`${value}`];
  if (typeof value !== 'object') return shorten(JSON.stringify(value), 32);
  if ('text' in value) return value.text;
  if ('unset' in value) return '?';
  const shape = heap.get(value.id);
  const isFreed = freedAt(shape) !== undefined;
  if (isNode(value.id, heap)) return nodeText(value.id, heap) + (isFreed ? ' (freed)' : '');
  if (isFreed) return 'freed memory';
  if (shape?.kind === 'list') {
    const from = shape.items.length < shape.size ? 0 : shape.ptr - 1;
    const current = [...shape.items.slice(from), ...shape.items.slice(0, from)].slice(0, 12);
    return `#CList[${shorten(current.join(', '), 24)}]/${shape.ptr}`;
  }
  if (shape?.kind === 'object' && shape.name && !isCollection(shape)) return shape.name;
  if (!shape || depth > 0) return '…';
  const fields = fieldsIn(shape).slice(0, 16);
  const slots = new Map(fields);
  const slot = (at: number) =>
    slots.has(`${at}`) ? valueText(slots.get(`${at}`), heap, 1) : 'empty';
  const parts =
    shape.kind === 'array'
      ? Array.from({ length: Math.min(shape.length, 16) }, (_, at) => slot(at))
      : fields.map(
          ([name, part]) => (shape.name === 'Set' ? '' : `${name}: `) + valueText(part, heap, 1),
        );
  const inside = shorten(parts.join(', '), 30);
  return shape.kind === 'array' ? `[${inside}]` : `{${inside}}`;
}
