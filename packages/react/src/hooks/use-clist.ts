'use client';

import type { CList } from '@clist/core';
import { useState } from 'react';
import { checkCount } from '../refuse.js';
import { createActions, type CListActions, type CListOrderActions } from './actions.js';
import { record, revisit } from './state.js';
import { useFollowed } from './use-followed.js';
import { useLatest } from './use-latest.js';

/** The options of `useCList`. */
export interface UseCListOptions<T> {
  /** Where the pointer starts, from 1. It waits for the first items and is clamped to them. */
  initialPtr?: number;
  /** An item's identity, which keeps the pointer on it when `items` change. */
  getKey?: (item: T) => unknown;
  /** Called once for each action that moves or edits the list, and never for a change of `items`. */
  onChange?: (list: CList<T>) => void;
  /** How many steps can be undone. The default is 100. */
  history?: number;
}

/** The state and the actions that `useCList` returns. */
export interface UseCListResult<T> extends CListActions<T> {
  /** The list as it is now. */
  list: CList<T>;
  /** The item under the pointer. */
  head: T | undefined;
  /** Whether there is a step to undo. */
  canUndo: boolean;
  /** Whether there is a step to redo. */
  canRedo: boolean;
}

type Items<T> = Iterable<T> | null | undefined;

/**
 * A circular list as state, with undo. It follows `items` as they load or change, and keeps the
 * pointer on its item. Pass a function to read the items only once.
 *
 * @example
 * const { head, forward } = useCList(['Ada', 'Bo', 'Cy']);
 * return <button onClick={forward}>{head}</button>;
 */
export function useCList<T>(
  items: Items<T> | (() => Items<T>),
  { history = 100, ...options }: UseCListOptions<T> = {},
): UseCListResult<T> & CListOrderActions<T> {
  checkCount('history', history, 0);

  const [once] = useState(() => (typeof items === 'function' ? items() : null));
  const { state, store } = useFollowed(typeof items === 'function' ? once : items, options);
  const limit = useLatest(history);
  const [actions] = useState(() =>
    createActions<T>(
      (change) => {
        const list = change(store.read().list);
        store.publish(record(store.read(), list, limit.current));
      },
      (from) => store.publish(revisit(store.read(), from)),
    ),
  );

  return {
    ...actions,
    list: state.list,
    head: state.list.head,
    canUndo: state.past.length > 0,
    canRedo: state.future.length > 0,
  };
}
