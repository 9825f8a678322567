/* Reads a learner's objects without running any of their code: no getter, no proxy's trap. */

const { getOwnPropertyDescriptor, getPrototypeOf } = Object;
const { ownKeys } = Reflect;

type Reveal = (object: object, add: (name: string, value: unknown) => void) => void;

/** One for each class with private fields, and each `WeakMap`. */
export const reveals: Reveal[] = [];

/** Each with its target. */
const proxies = new WeakMap<object, object>();
let hasProxies = false;

/** Looking into a proxy would run its traps, so each must be known from the start. */
export function noteProxy<T extends object>(proxy: T, target: object): T {
  hasProxies = true;
  proxies.set(proxy, target);
  return proxy;
}

/** What a proxy stands for. Any other object is itself. */
export const targetOf = (object: object): object =>
  proxies.has(object) ? targetOf(proxies.get(object)!) : object;

function meetsProxy(object: object | null): boolean {
  return !!object && (proxies.has(object) || meetsProxy(getPrototypeOf(object) as object | null));
}

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !(hasProxies && meetsProxy(value));

/** Whether a value may keep others alive. */
export const isHeld = (value: unknown): value is object =>
  typeof value === 'function' || isObject(value);

export const isListLike = (object: object): object is unknown[] =>
  Array.isArray(object) || (ArrayBuffer.isView(object) && 'length' in object);

/** The names and values of at most `most` of an object's fields, one after the other. */
export function fieldsOf(object: object, most: number, isList = isListLike(object)): unknown[] {
  const fields: unknown[] = [];
  const add = (name: string, value: unknown) => {
    fields[fields.length] = name;
    fields[fields.length] = value;
  };
  const addOwn = (key: string | symbol) => {
    const found = getOwnPropertyDescriptor(object, key);
    if (!found || found.get || found.set) return;
    // What is hidden from `keys` matters only if it is a link.
    if (!found.enumerable && (key === 'prototype' || !isObject(found.value))) return;
    add(typeof key === 'string' ? key : key.description || 'Symbol()', found.value);
  };
  if (isList) {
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
    const names = ownKeys(object);
    for (let at = 0; at < names.length && at < most; at++) addOwn(names[at]!);
    for (let at = 0; at < reveals.length; at++) reveals[at]!(object, add);
  }
  return fields;
}

export function nameOf(maker: unknown): string {
  const name: unknown =
    typeof maker === 'function' && getOwnPropertyDescriptor(targetOf(maker), 'name')?.value;
  return typeof name === 'string' ? name : '';
}

/** The name of an object's class. A plain one has none. */
export function classOf(object: object): string {
  const prototype: unknown = getPrototypeOf(object);
  if (!isObject(prototype)) return '';
  if (prototype === Promise.prototype) return 'Promise';
  const name = nameOf(getOwnPropertyDescriptor(prototype, 'constructor')?.value);
  return name === 'Object' ? '' : name || classOf(prototype);
}
