/* Reads a learner's objects without running any of their code: no getter, no proxy's trap. */

const { keys, getOwnPropertyDescriptor, getPrototypeOf } = Object;

type Reveal = (object: object, add: (name: string, value: unknown) => void) => void;

/** One for each class with private fields. */
export const reveals: Reveal[] = [];

const proxies = new WeakSet<object>();
let hasProxies = false;

/** Looking into a proxy would run its traps, so each must be known from the start. */
export function noteProxy<T extends object>(proxy: T): T {
  hasProxies = true;
  proxies.add(proxy);
  return proxy;
}

function meetsProxy(object: object | null): boolean {
  return !!object && (proxies.has(object) || meetsProxy(getPrototypeOf(object) as object | null));
}

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !(hasProxies && meetsProxy(value));

/** The names and values of at most `most` of an object's fields, one after the other. */
export function fieldsOf(object: object, most: number): unknown[] {
  const fields: unknown[] = [];
  const add = (name: string, value: unknown) => {
    fields[fields.length] = name;
    fields[fields.length] = value;
  };
  const addOwn = (name: string) => {
    const found = getOwnPropertyDescriptor(object, name);
    if (found && !found.get && !found.set) add(name, found.value);
  };
  if (Array.isArray(object) || ArrayBuffer.isView(object)) {
    const { length } = object as unknown[];
    for (let at = 0; at < length && at < most; at++) addOwn(`${at}`);
  } else if (object instanceof Map || object instanceof Set) {
    const entries =
      object instanceof Map
        ? Map.prototype.entries.call(object)
        : Set.prototype.entries.call(object);
    for (const [key, value] of entries) {
      if (fields.length >= 2 * most) break;
      add(Object(key) === key ? '{…}' : String(key as string), value);
    }
  } else {
    const names = keys(object);
    for (let at = 0; at < names.length && at < most; at++) addOwn(names[at]!);
    for (let at = 0; at < reveals.length; at++) reveals[at]!(object, add);
  }
  return fields;
}

/** The name of an object's class. A plain one has none. */
export function classOf(object: object): string {
  const prototype = getPrototypeOf(object) as object | null;
  const maker: unknown =
    isObject(prototype) && getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  const name: unknown =
    typeof maker === 'function' && getOwnPropertyDescriptor(maker, 'name')?.value;
  return typeof name === 'string' && name !== 'Object' ? name : '';
}
