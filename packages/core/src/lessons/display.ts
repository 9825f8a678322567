import type { LessonItem } from './input.js';

/** An item in a sentence. Text is quoted where it could pass for a number, or would not be seen. */
export const nameOf = (item: LessonItem | undefined): string =>
  typeof item === 'string' && (item !== item.trim() || Number.isFinite(Number(item)))
    ? JSON.stringify(item)
    : `${item}`;

/** "1 step", "2 steps". */
export const plural = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

// Every step keeps its own rows, so without a limit a long lesson would need quadratic memory.
export const MAX_ROW = 60;

/** A row of the first entries, with an ellipsis if there are more. */
export const opening = <T>(entries: readonly T[]): (T | '…')[] =>
  entries.length > MAX_ROW ? [...entries.slice(0, MAX_ROW), '…'] : [...entries];

/** A row of the last entries, with an ellipsis if there are more. */
export const latest = <T>(entries: readonly T[]): (T | '…')[] =>
  entries.length > MAX_ROW ? ['…', ...entries.slice(-MAX_ROW)] : [...entries];

/** A record by ptr, from values in original order. */
export const byPtr = <T>(values: readonly T[]): Record<number, T> =>
  Object.fromEntries(values.map((value, index) => [index + 1, value]));
