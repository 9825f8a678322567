import type { CList } from '@clist/core';

export const MAX_ITEMS = 1_000_000;

/** A list that was read from text, and how: "separated by commas". */
export interface Reading {
  list: CList<unknown>;
  how: string;
}

/** Thrown with a reason that the person who typed the text can act on. */
export class Unreadable extends Error {}

export const count = (value: number) => value.toLocaleString('en');

/** The number that a text spells, if writing it back gives the same text. "007" and "1.50" are text. */
export function numberIn(text: string): number | undefined {
  const value = Number(text);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && `${value}` === text ? value : undefined;
}
