/* What a spin's options ask for, checked. */
import type { CList } from '@clist/core';
import type { ValueOptions } from '../items/value.js';
import { checkCount, refuse } from '../refuse.js';
import { draw, secureRandom, type Stop } from './draw.js';
import type { SpinOptions } from './props.js';
import { ptrsWithValue } from './values.js';

/** What a winner is chosen from. */
export interface Entrants<T> extends ValueOptions<T> {
  list: CList<T>;
  chances?: number[];
  random?: () => number;
}

/** Finds the winner among the entrants as they are now, or throws. */
export type Aim = <T>(entrants: Entrants<T>) => Stop;

const atPtr =
  (ptr: number): Aim =>
  ({ list, chances }) => {
    if (!(Number.isInteger(ptr) && ptr >= 1 && ptr <= list.size)) {
      refuse('to', `a ptr from 1 to ${list.size}`, ptr);
    }
    if (chances?.[ptr - 1] === 0) refuse('to', 'the ptr of an item that can win', ptr);
    return { ptr, within: 0.5 };
  };

const atValue =
  (value: unknown): Aim =>
  (entrants) => {
    const found = ptrsWithValue(entrants.list, value, entrants);
    if (!found.length) refuse('toKey', 'the value of one of the items', value, RangeError);
    const ptr = found.find((each) => entrants.chances?.[each - 1] !== 0);
    if (!ptr) refuse('toKey', 'the value of an item that can win', value, RangeError);
    return { ptr, within: 0.5 };
  };

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Its `duration` is in milliseconds. */
export function planOf({ to, toKey, laps = 5, duration = 5 }: SpinOptions) {
  checkCount('laps', laps, 0);
  if (laps > 1000) refuse('laps', 'at most 1000', laps);
  if (!(typeof duration === 'number' && duration >= 0))
    refuse('duration', 'at least 0 seconds', duration);
  const byValue = toKey !== undefined;
  if (byValue && to !== undefined) {
    throw new TypeError('@clist/react: give a spin to or toKey, not both');
  }

  function choose<T>({ list, chances, random }: Entrants<T>): Aim | Promise<Aim> {
    const given = byValue ? toKey : to;
    const aimAt = (byValue ? atValue : atPtr) as (winner: unknown) => Aim;
    if (isPromise(given)) return Promise.resolve(given).then(aimAt);
    if (given !== undefined) return aimAt(given);
    const drawn = draw(list.size, chances, random ?? secureRandom);
    return () => drawn;
  }
  return { laps, duration: duration * 1000, byValue, choose };
}

export type Plan = ReturnType<typeof planOf>;
