import type { CList } from '@clist/core';
import { useInsertionEffect, useReducer, useState } from 'react';
import { createSameKey, rewind } from '../items/key.js';
import { headValue, moveToValue, type ValueOptions } from '../items/value.js';

/** A parent that has let this many changes pass will not answer the oldest. */
const MOST_OFFERS = 50;

interface Pointing<T> {
  /** The list of the items, with the pointer anywhere. */
  source: CList<T>;
  value: unknown;
  /** That list at the value. If no item has it, at the place where the last choice was. */
  list: CList<T>;
  hasChoice: boolean;
  /** The offers that the value has answered, or overtaken. */
  spent: CList<T>[];
}

function createPointer<T>() {
  let last: Pointing<T> | undefined;
  /** The lists that the user has moved to, and whose values have not come back yet. */
  let offers: CList<T>[] = [];

  return {
    point(source: CList<T>, value: unknown, options: ValueOptions<T>): Pointing<T> {
      const same = createSameKey();
      const answered = offers.findLastIndex((offer) => same(headValue(offer, options), value));
      const overtaken = answered < 0 && !same(value, last?.value);
      const earlier = offers[answered] ?? last?.list ?? source;
      // An offer brings its travel, which is the way that the user went. A jump has none.
      const from =
        answered < 0 && source === last?.source ? earlier : rewind(source, earlier, options.getKey);
      const found = moveToValue(from, value, options);
      const spent = overtaken ? offers.slice() : offers.slice(0, answered + 1);
      return { source, value, list: found ?? from, hasChoice: !!found, spent };
    },
    commit(shown: Pointing<T> | undefined) {
      last = shown;
      if (shown?.spent.length) offers = offers.filter((offer) => !shown.spent.includes(offer));
    },
    offer(list: CList<T>) {
      offers = [...offers.slice(1 - MOST_OFFERS), list];
    },
  };
}

/**
 * Points a list at a value, if there is a `source`. A value that the user was heard to `offer` is
 * reached the way that the user went, however late it comes back. Any other is reached the short way.
 */
export function usePointing<T>(
  source: CList<T> | undefined,
  value: unknown,
  options: ValueOptions<T>,
) {
  const [pointer] = useState(createPointer<T>);
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const pointing = source && pointer.point(source, value, options);
  useInsertionEffect(() => pointer.commit(pointing));
  return (
    pointing && {
      list: pointing.list,
      hasChoice: pointing.hasChoice,
      offer(list: CList<T>) {
        pointer.offer(list);
        // Two items may have one value, and then the parent has nothing new to render.
        rerender();
      },
    }
  );
}
