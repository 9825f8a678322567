import { formatItem } from '@clist/core';

/** Refuses a caller's bad input. */
export function need(holds: unknown, what: string, allowed: string, value: unknown): void {
  if (!holds)
    throw new TypeError(`@clist/lab: expected ${what} to be ${allowed}, got ${formatItem(value)}`);
}
