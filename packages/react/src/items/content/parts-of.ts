/** How an object can be compared with another. */
export type Kind =
  /** An object literal, by its fields. */
  | 'record'
  /** An array, a `Map`, a `Set` or a `Date`, by its entries. */
  | 'collection'
  /** An instance of a class, by what it shows. It may hide more. */
  | 'instance'
  /** A function or a React element, which is made anew on each render. */
  | 'code'
  /** It shows nothing, as a `File` does, and so is the same only as itself. */
  | 'sealed';

export const isObject = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

const COLLECTIONS: unknown[] = [Array.prototype, Map.prototype, Set.prototype, Date.prototype];

const hasOwnText = (value: object) => value.toString !== Object.prototype.toString;

/** An object's own fields. With none, the getters of its class, which stand for private fields. */
function fieldNames(value: object): string[] {
  const own = Object.keys(value);
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (own.length || !prototype || prototype === Object.prototype || Symbol.toStringTag in value)
    return own;
  return Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([name, field]) =>
    'get' in field ? name : [],
  );
}

export function kindOf(value: object): Kind {
  if (typeof value === 'function' || '$$typeof' in value) return 'code';
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return 'record';
  if (COLLECTIONS.includes(prototype)) return 'collection';
  // The platform's objects have a tag. Any fields on them were put there by others.
  const shows = !(Symbol.toStringTag in value) && fieldNames(value).length > 0;
  const isCollection = value instanceof Map || value instanceof Set;
  return shows || isCollection || hasOwnText(value) || 'toJSON' in value ? 'instance' : 'sealed';
}

/** Stands for what a getter or a method would not give. Like any function, it is no part of the content. */
const unreadable = () => () => {};

function attempt(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return unreadable();
  }
}

/** All that a record, a collection or an instance shows, in an order that equal ones share. */
export function partsOf(value: object, kind: Kind): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Date) return [+value];
  if (value instanceof Map || value instanceof Set) return [...value];
  const fields = fieldNames(value)
    .sort()
    .flatMap((name) => [name, attempt(() => value[name as never])]);
  if (kind === 'record') return fields;
  const { toJSON, toString } = value as { toJSON?: () => unknown; toString: () => string };
  const shown = () => (toJSON ?? (hasOwnText(value) ? toString : undefined))?.call(value);
  // What a method gives may be new each time, and so is kept as text.
  return [...fields, attempt(() => JSON.stringify(shown()))];
}
