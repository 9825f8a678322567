import { CList, formatItem } from '../index.js';

/** Throws an error that names the function, what it allows and what it was given. */
export function reject(name: string, allowed: string, value: unknown, kind = TypeError): never {
  throw new kind(`${name}: expected ${allowed}, got ${formatItem(value)}`);
}

export function checkArguments(name: string, lists: unknown[], callback: unknown): void {
  for (const list of lists) if (!CList.isCList(list)) reject(name, 'a CList', list);
  if (typeof callback !== 'function') reject(name, 'a function', callback);
}

/** The test of an array's `includes`, which `equals` also uses. */
export const identical = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);
