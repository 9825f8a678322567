import { CList } from '@clist/core';
import { LIMITS } from '../../trace/limits.js';
import type { Field, RecordedStep, Shape, Value } from '../../trace/recording.js';
import { scopes, type Scope } from './closures.js';
import { classOf, fieldsOf, isHeld, isListLike, isObject, nameOf } from './fields.js';
import { watch } from './node/promises.js';
import { plainText } from './print/inspect.js';

const MOST_TEXT = LIMITS.textLength;

interface Seen {
  id: number;
  /** The scan in which it was last met. */
  scan: number;
  /** As it was last reported. */
  fields?: unknown[];
  length?: number;
  isList?: boolean;
}

const seen = new WeakMap<object, Seen>();
let nextId = 1;
let scans = 0;

function entryOf(object: object): Seen {
  let entry = seen.get(object);
  if (!entry) seen.set(watch(object), (entry = { id: nextId++, scan: 0 }));
  return entry;
}

export const idOf = (object: object): number => entryOf(object).id;

export function valueOf(value: unknown): Value {
  if (typeof value === 'string') return value.slice(0, MOST_TEXT);
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return value as Value;
  if (isObject(value)) return { id: idOf(value) };
  if (typeof value === 'function') return { text: 'function' };
  return { text: typeof value === 'object' ? 'Proxy' : plainText(value).slice(0, MOST_TEXT) };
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
  return ((text as string | undefined) ?? brief(item)).slice(0, MOST_TEXT);
}

/** Unlike printing, this runs none of the program's code. */
function brief(value: unknown, isInside = false): string {
  if (typeof value === 'string') return isInside ? `'${value}'` : value;
  if (!isHeld(value)) return typeof value === 'object' && value ? 'Proxy' : plainText(value);
  if (isInside || typeof value === 'function') return '…';
  const fields = fieldsOf(value, 8);
  const parts: string[] = [];
  for (let at = 0; at < fields.length; at += 2) {
    parts.push(
      (isListLike(value) ? '' : `${fields[at] as string}: `) + brief(fields[at + 1], true),
    );
  }
  return isListLike(value) ? `[ ${parts.join(', ')} ]` : `{ ${parts.join(', ')} }`;
}

function shapeOf(object: object, flat: unknown[], length?: number): Shape {
  if (object instanceof CList) return listShape(object);
  const fields: Field[] = [];
  for (let at = 0; at < flat.length; at += 2) {
    fields[at / 2] = [(flat[at] as string).slice(0, MOST_TEXT), valueOf(flat[at + 1])];
  }
  if (length !== undefined) return { kind: 'array', length, fields };
  const name = typeof object === 'function' ? nameOf(object) : classOf(object);
  return { kind: 'object', name, fields };
}

export function same(a: unknown[], b: unknown[]): boolean {
  for (let at = 0; at < a.length; at++)
    if (a[at] !== b[at] && !Object.is(a[at], b[at])) return false;
  return a.length === b.length;
}

/**
 * The objects reached from `roots` that are new or, if `again`, have changed. The nearest are read
 * first. `open` gives what a closure holds. A function's own fields are read only if it is among the `classes`.
 */
export function scan(
  roots: object[],
  again: boolean,
  classes: object[],
  open: (scope: Scope) => object[],
): RecordedStep['shapes'] {
  const shapes: RecordedStep['shapes'] = [];
  const queue = roots.slice();
  let left: number = LIMITS.objects;
  scans++;
  for (let next = 0; next < queue.length && left > 0; next++) {
    const object = queue[next]!;
    const scope = scopes.get(object);
    if (scope) queue.push(...open(scope));
    if (typeof object === 'function' && !classes.includes(object)) continue;
    const entry = entryOf(object);
    if (entry.scan === scans || (entry.fields && !again)) continue;
    entry.scan = scans;
    left--;
    const isList = (entry.isList ??= isListLike(object));
    const length = isList ? (object as unknown[]).length : undefined;
    const fields = fieldsOf(object, LIMITS.nodes, isList);
    if (!entry.fields || entry.length !== length || !same(fields, entry.fields)) {
      shapes[shapes.length] = [entry.id, shapeOf(object, fields, length)];
      entry.fields = fields;
      entry.length = length;
    }
    for (let at = 1; at < fields.length; at += 2) {
      const value = fields[at];
      if (typeof value === 'function' || isObject(value)) queue[queue.length] = value;
    }
  }
  return shapes;
}
