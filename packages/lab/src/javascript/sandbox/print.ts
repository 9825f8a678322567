import { CList } from '@clist/core';
import { classOf, fieldsOf, isObject } from './fields.js';

const MOST_SHOWN = 100;
const MOST_DEPTH = 3;

/** A value that is no object to look into, as text. */
export function plainText(value: unknown): string {
  if (typeof value === 'function') return 'function';
  if (typeof value === 'bigint') return `${value}n`;
  return typeof value === 'object' && value ? 'Proxy' : String(value);
}

/** A value much as Node's console writes it. */
export function inspect(value: unknown, around: object[] = []): string {
  if (typeof value === 'string') return around.length ? `'${value}'` : value;
  if (!isObject(value)) return plainText(value);
  if (around.includes(value)) return '[Circular]';
  if (value instanceof Error || value instanceof RegExp || value instanceof CList)
    return String(value);
  if (value instanceof Date) return `${value.toJSON()}`;
  const isList = Array.isArray(value) || value instanceof Set || ArrayBuffer.isView(value);
  const name = Array.isArray(value) ? '' : classOf(value);
  if (around.length >= MOST_DEPTH) return `[${name || (isList ? 'Array' : 'Object')}]`;

  const fields = fieldsOf(value, MOST_SHOWN + 1);
  const parts: string[] = [];
  let slot = 0;
  const skipTo = (end: number) => {
    if (end > slot) parts.push(`<${end - slot} empty item${end - slot > 1 ? 's' : ''}>`);
    slot = end + 1;
  };
  for (let at = 0; at < fields.length; at += 2) {
    if (Array.isArray(value)) skipTo(Number(fields[at]));
    const text = at < 2 * MOST_SHOWN ? inspect(fields[at + 1], [...around, value]) : '…';
    parts.push(isList ? text : `${fields[at] as string}: ${text}`);
  }
  if (Array.isArray(value) && (value.length <= MOST_SHOWN || !parts.length)) skipTo(value.length);
  const inside = parts.length ? ` ${parts.join(', ')} ` : '';
  return (name && `${name} `) + (isList ? `[${inside}]` : `{${inside}}`);
}

/** One call of `console.log`, with its `%s` and `%d` filled in. */
export function printed(values: unknown[]): string {
  const rest = values.slice(1);
  const first =
    typeof values[0] === 'string'
      ? values[0].replace(/%[sdifoO]/g, (mark) => (rest.length ? inspect(rest.shift()) : mark))
      : values.length
        ? inspect(values[0])
        : '';
  return [first, ...rest.map((value) => inspect(value))].join(' ');
}
