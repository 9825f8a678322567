/** `structuredClone`, with which a ring is copied whole. */
export function structuredClone(root: unknown): unknown {
  const copies = new Map<object, object>();
  function copyOf(value: unknown): unknown {
    if (typeof value === 'function') throw new Error('A function could not be cloned');
    if (typeof value !== 'object' || !value) return value;
    if (!copies.has(value)) copies.set(value, blank(value));
    return copies.get(value);
  }
  const result = copyOf(root);
  for (const [value, copy] of copies) {
    if (value instanceof Map) {
      for (const [key, part] of value) (copy as typeof value).set(copyOf(key), copyOf(part));
    } else if (value instanceof Set) {
      for (const part of value) (copy as typeof value).add(copyOf(part));
    } else for (const [key, part] of Object.entries(value)) Reflect.set(copy, key, copyOf(part));
  }
  return result;
}

function blank(value: object): object {
  if (Array.isArray(value)) return Array(value.length) as unknown[];
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (value instanceof Date) return new Date(+value);
  if (value instanceof RegExp) return new RegExp(value);
  return ArrayBuffer.isView(value) ? (value as Uint8Array).slice() : {};
}
