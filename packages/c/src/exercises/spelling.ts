import type { Argument } from '@clist/lab';
import type { Dialect } from '../request.js';
import type { Kind } from './signatures.js';

export const NULL: Record<Dialect, string> = { c: 'NULL', cpp: 'nullptr' };

/** C has no constructors, so a class is a struct with this function. */
export const INIT = 'init';

/** A declaration of a name: `struct Node *head`. */
export function declare(kind: Kind, name: string, dialect: Dialect): string {
  if (kind === 'ring') return `${dialect === 'c' ? 'struct ' : ''}Node *${name}`;
  if (kind === 'string') return dialect === 'c' ? `const char *${name}` : `std::string ${name}`;
  return `${kind} ${name}`;
}

export function literal(value: Argument | undefined, kind: Kind, dialect: Dialect): string {
  if (value == null) return dialect === 'c' ? '0' : '{}';
  if (typeof value === 'number')
    return kind === 'double' && /^-?\d+$/.test(`${value}`) ? `${value}.0` : `${value}`;
  if (typeof value === 'boolean') return `${dialect === 'c' ? +value : value}`;
  return JSON.stringify(value).replace(/\\(?:u00(\w\w)|.)/g, (escape, code?: string) =>
    code ? `\\${parseInt(code, 16).toString(8).padStart(3, '0')}` : escape,
  );
}
