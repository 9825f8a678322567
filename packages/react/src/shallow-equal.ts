/** Whether two arrays, or two flat objects, hold the very same values under the same keys. */
export function shallowEqual<V extends object>(a: V | undefined, b: V | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((value, index) => Object.is(value, b[index]));
  }
  for (const key in a) if (!Object.is(a[key], b[key])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}
