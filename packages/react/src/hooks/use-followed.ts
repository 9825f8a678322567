import { useInsertionEffect, useReducer, useState, useSyncExternalStore } from 'react';
import type { CList } from '@clist/core';
import type { GetKey } from '../items/key.js';
import { checkCount } from '../refuse.js';
import { follow } from './follow.js';
import { createStore } from './store.js';
import { useBrowserLayoutEffect } from './use-browser-layout-effect.js';

interface FollowOptions<T> {
  initialPtr?: number;
  getKey?: GetKey<T>;
  onChange?: (list: CList<T>) => void;
}

/** A list that follows `items`, and the store through which it is changed. */
export function useFollowed<T>(
  items: Iterable<T> | null | undefined,
  { initialPtr, getKey, onChange }: FollowOptions<T>,
) {
  checkCount('initialPtr', initialPtr ?? 1, -Infinity);
  const [store] = useState(createStore<T>);
  const rendered = useSyncExternalStore(store.subscribe, store.countActions, store.countActions);
  // A hidden `<Activity>` is not subscribed, and React 19.2 does not look again when it is shown.
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  useBrowserLayoutEffect(() => {
    if (store.countActions() !== rendered) rerender();
  }, [store, rendered]);

  const followed = (from: ReturnType<typeof store.read>) => follow(from, items, initialPtr, getKey);
  const base = store.read();
  const state = followed(base);
  // This runs before any other effect, so an action called from a child's effect sees this render.
  useInsertionEffect(() => {
    store.commit(store.read() === base ? state : followed(store.read()), onChange);
  });

  return { state, store };
}
