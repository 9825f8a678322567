import { show } from './notation.js';

/** The most items that a list, or any result, may hold. */
export const MAX_SIZE = 2 ** 24;

/** Throws an error that names the method, what it allows and what it was given. */
export function reject(
  kind: new (message: string) => Error,
  method: string,
  allowed: string,
  value: unknown,
): never {
  throw new kind(`CList.${method}: expected ${allowed}, got ${show(value)}`);
}

export function rejectNumber(method: string, allowed: string, value: unknown): never {
  reject(typeof value === 'number' ? RangeError : TypeError, method, allowed, value);
}

export function checkInteger(method: string, value: number): void {
  if (!Number.isSafeInteger(value)) rejectNumber(method, 'a safe integer', value);
}

export function checkBetween(
  method: string,
  name: string,
  value: number,
  min: number,
  max: number,
) {
  if (!Number.isInteger(value) || value < min || value > max) {
    rejectNumber(method, `an integer ${name} from ${min} to ${max}`, value);
  }
}

export function checkPtr(method: string, ptr: number, size: number): void {
  if (size === 0) rejectNumber(method, 'no ptr on an empty list', ptr);
  checkBetween(method, 'ptr', ptr, 1, size);
}

export function checkSize(method: string, size: number): void {
  if (size > MAX_SIZE) reject(RangeError, method, `at most ${MAX_SIZE} items`, size);
}

export function checkFunction(method: string, value: unknown): void {
  if (typeof value !== 'function') reject(TypeError, method, 'a function', value);
}

/** Copies an iterable into a new array, and gives up on one that is too long or endless. */
export function collect<T>(method: string, source: Iterable<T>): T[] {
  if (typeof source?.[Symbol.iterator] !== 'function') {
    reject(TypeError, method, 'an iterable', source);
  }
  if (Array.isArray(source)) {
    checkSize(method, source.length);
    return [...(source as T[])];
  }
  // One array would be copied each time that it grew, which takes most of the time when it is long.
  const batches: T[][] = [];
  let size = 0;
  for (const item of source) {
    (batches[size >> 12] ??= []).push(item);
    checkSize(method, ++size);
  }
  return ([] as T[]).concat(...batches);
}
