import type { CList } from '@clist/core';
import { createActions } from './actions.js';
import { emptyState, record, revisit, type State } from './state.js';

interface Settings<T> {
  history: number;
  onChange?: (list: CList<T>) => void;
}

/**
 * The state lives outside React so that an action runs at its call: it throws there, sees the
 * action before it, and reports to `onChange` once, however often React renders.
 */
export function createStore<T>() {
  const listeners = new Set<() => void>();
  let state = emptyState<T>();
  let settings: Settings<T> = { history: 0 };
  let actionCount = 0;

  function publish(next: State<T>) {
    if (next === state) return;
    state = next;
    actionCount++;
    for (const listener of listeners) listener();
    settings.onChange?.(next.list);
  }

  return {
    read: () => state,
    countActions: () => actionCount,
    subscribe: (listener: () => void) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    /** Takes over what a render worked out, once React has committed it. */
    commit(rendered: State<T>, latest: Settings<T>) {
      state = rendered;
      settings = latest;
    },
    actions: createActions<T>(
      (change) => {
        const list = change(state.list);
        publish(record(state, list, settings.history));
      },
      (from) => publish(revisit(state, from)),
    ),
  };
}
