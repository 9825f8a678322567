import { CList, formatItem } from '@clist/core';

/** Throws an error that names an argument or prop, what it allows and what it was given. */
export function refuse(
  name: string,
  allowed: string,
  value: unknown,
  kind = typeof value === 'number' ? RangeError : TypeError,
): never {
  throw new kind(`@clist/react: expected ${name} to be ${allowed}, got ${formatItem(value)}`);
}

export function checkList(name: string, value: unknown): void {
  if (!CList.isCList(value)) refuse(name, 'a CList', value, TypeError);
}

/** Allows `Infinity`, which means no limit. */
export function checkCount(name: string, value: number, least: number): void {
  if (value !== Math.floor(value) || value < least) {
    refuse(name, least > -Infinity ? `an integer of at least ${least}` : 'an integer', value);
  }
}
