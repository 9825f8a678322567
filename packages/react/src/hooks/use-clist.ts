'use client';

import type { CList } from '@clist/core';
import { useInsertionEffect, useReducer, useState, useSyncExternalStore } from 'react';
import { checkCount } from '../refuse.js';
import type { CListActions, CListOrderActions } from './actions.js';
import { follow } from './follow.js';
import { createStore } from './store.js';
import { useBrowserLayoutEffect } from './use-browser-layout-effect.js';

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
  { initialPtr, getKey, onChange, history = 100 }: UseCListOptions<T> = {},
): UseCListResult<T> & CListOrderActions<T> {
  checkCount('history', history, 0);
  checkCount('initialPtr', initialPtr ?? 1, -Infinity);

  const [store] = useState(createStore<T>);
  const [once] = useState(() => (typeof items === 'function' ? items() : null));
  const rendered = useSyncExternalStore(store.subscribe, store.countActions, store.countActions);
  // A hidden `<Activity>` is not subscribed, and React 19.2 does not look again when it is shown.
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  useBrowserLayoutEffect(() => {
    if (store.countActions() !== rendered) rerender();
  }, [store, rendered]);

  const followed = (from: ReturnType<typeof store.read>) =>
    follow(from, typeof items === 'function' ? once : items, initialPtr, getKey);
  const base = store.read();
  const state = followed(base);
  // This runs before any other effect, so an action called from a child's effect sees this render.
  useInsertionEffect(() => {
    store.commit(store.read() === base ? state : followed(store.read()), { history, onChange });
  });

  return {
    ...store.actions,
    list: state.list,
    head: state.list.head,
    canUndo: state.past.length > 0,
    canRedo: state.future.length > 0,
  };
}
