import { CList } from '@clist/core';
import { LIMITS } from '../../trace/limits.js';
import type { Field, RecordedStep, Shape, Value } from '../../trace/recording.js';
import { classOf, fieldsOf, isObject } from './fields.js';
import { inspect, plainText } from './print.js';

const MOST_TEXT = LIMITS.textLength;

interface Seen {
  id: number;
  /** The scan in which it was last met. */
  scan: number;
  /** As it was last reported. */
  fields?: unknown[];
  length?: number;
}

const seen = new WeakMap<object, Seen>();
let nextId = 1;
let scans = 0;

function entryOf(object: object): Seen {
  let entry = seen.get(object);
  if (!entry) seen.set(object, (entry = { id: nextId++, scan: 0 }));
  return entry;
}

export const idOf = (object: object): number => entryOf(object).id;

export function valueOf(value: unknown): Value {
  if (typeof value === 'string') return value.slice(0, MOST_TEXT);
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return value as Value;
  return isObject(value) ? { id: idOf(value) } : { text: plainText(value).slice(0, MOST_TEXT) };
}

function listShape(list: CList<unknown>): Shape {
  const { size, ptr, travel } = list;
  const some = size > LIMITS.items ? list.take(LIMITS.items) : list.toOriginal();
  const items = some.map((item) => (Number.isFinite(item) ? (item as number) : labelOf(item)));
  return { kind: 'list', size, ptr, travel, items };
}

function labelOf(item: unknown): string {
  const fields = isObject(item) && !Array.isArray(item) ? fieldsOf(item, 8) : [];
  const text = fields.find((value, at) => at % 2 && typeof value === 'string');
  return inspect(text ?? item).slice(0, MOST_TEXT);
}

function shapeOf(object: object, flat: unknown[], length?: number): Shape {
  if (object instanceof CList) return listShape(object);
  const fields: Field[] = [];
  for (let at = 0; at < flat.length; at += 2) {
    fields[at / 2] = [(flat[at] as string).slice(0, MOST_TEXT), valueOf(flat[at + 1])];
  }
  return length === undefined
    ? { kind: 'object', name: classOf(object), fields }
    : { kind: 'array', length, fields };
}

function same(a: unknown[], b: unknown[]): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at] && a[at] === a[at]) return false;
  return a.length === b.length;
}

/** The objects reached from `roots` that are new or, if `again`, have changed. The nearest are read first. */
export function scan(roots: object[], again: boolean): RecordedStep['shapes'] {
  const shapes: RecordedStep['shapes'] = [];
  const queue = roots.slice();
  let left: number = LIMITS.objects;
  scans++;
  for (let next = 0; next < queue.length && left > 0; next++) {
    const object = queue[next]!;
    const entry = entryOf(object);
    if (entry.scan === scans || (entry.fields && !again)) continue;
    entry.scan = scans;
    left--;
    const isArray = Array.isArray(object) || ArrayBuffer.isView(object);
    const length = isArray ? (object as unknown[]).length : undefined;
    const fields = fieldsOf(object, LIMITS.nodes);
    if (!entry.fields || entry.length !== length || !same(fields, entry.fields)) {
      shapes[shapes.length] = [entry.id, shapeOf(object, fields, length)];
      entry.fields = fields;
      entry.length = length;
    }
    for (let at = 1; at < fields.length; at += 2) {
      const value = fields[at];
      if (isObject(value)) queue[queue.length] = value;
    }
  }
  return shapes;
}
