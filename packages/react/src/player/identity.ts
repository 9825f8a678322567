import type { Lesson } from '@clist/core/lessons';
import { fingerprint } from '../items/content/fingerprint.js';

/** The same for lessons with the same title and equal input. */
export function identityOf({ title, input }: Lesson<unknown>): string {
  const plain = (_: string, value: unknown) =>
    value instanceof Map || value instanceof Set
      ? [...value]
      : typeof value === 'bigint' || typeof value === 'number'
        ? [typeof value, `${value}`]
        : value;
  try {
    return JSON.stringify([title, input], plain);
  } catch {
    // The input contains itself.
    return title + fingerprint(input);
  }
}
