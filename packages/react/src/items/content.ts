/* Stand-ins for items that `===` and `Map` can compare, however often the items are rebuilt. */

// Items may lead into a huge graph, such as the DOM. What lies nearest tells them apart.
const MAX_VALUES = 1000;

const descriptions = new WeakMap<object, [content: string, exact: string]>();
const identities = new WeakMap<object, number>();
let nextIdentity = 0;

const isObject = (value: unknown): value is object => Object(value) === value;

function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, nextIdentity++);
  return identities.get(value)!;
}

const PLAIN = [null, Object.prototype, Array.prototype, Map.prototype, Set.prototype];

function describe(item: object): [content: string, exact: string] {
  const queue: unknown[] = [item];
  const seen = new Set<object>();
  const content: unknown[] = [];
  // What content cannot vouch for: functions, elements, class instances and the unread rest.
  const opaque: object[] = [];

  for (const value of queue) {
    if (!isObject(value)) content.push(typeof value, String(value));
    else if (value instanceof Date) content.push(+value);
    else if (typeof value === 'function' || '$$typeof' in value) opaque.push(value);
    else if (!seen.has(value)) {
      seen.add(value);
      try {
        if (!PLAIN.includes(Object.getPrototypeOf(value))) {
          opaque.push(value);
          content.push((value as { toString(): string }).toString());
        }
        const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set;
        const names = isCollection ? null : Object.keys(value).sort();
        const parts = names?.map((name) => value[name as never]) ?? [...(value as unknown[])];
        const room = MAX_VALUES - queue.length;
        if (parts.length > room) opaque.push(value);
        content.push(names ?? [parts.length]);
        queue.push(...parts.slice(0, room));
      } catch {
        // A getter or a proxy threw.
        opaque.push(value);
      }
      continue;
    }
    content.push(null);
  }
  // The first character keeps these apart from any string that is itself an item.
  const text = `\0${JSON.stringify(content)}`;
  return [text, text + opaque.map(identityOf).join()];
}

function keyOf(item: unknown, which: 0 | 1): unknown {
  if (!isObject(item)) return item;
  if (!descriptions.has(item)) descriptions.set(item, describe(item));
  return descriptions.get(item)![which];
}

/** The same for items of equal content, functions and elements aside. */
export const contentKey = (item: unknown): unknown => keyOf(item, 0);

/** The same only for items that can stand in for each other: equal, with the very same functions. */
export const exactKey = (item: unknown): unknown => keyOf(item, 1);
