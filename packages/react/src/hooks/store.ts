import type { CList } from '@clist/core';
import { emptyState, type State } from './state.js';

/**
 * The state lives outside React so that an action runs at its call: it throws there, sees the
 * action before it, and reports to `onChange` once, however often React renders.
 */
export function createStore<T>() {
  const listeners = new Set<() => void>();
  let state = emptyState<T>();
  let onChange: ((list: CList<T>) => void) | undefined;
  let actionCount = 0;

  return {
    read: () => state,
    countActions: () => actionCount,
    subscribe: (listener: () => void) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    /** Takes over what a render worked out, once React has committed it. */
    commit(rendered: State<T>, latest: typeof onChange) {
      state = rendered;
      onChange = latest;
    },
    /** Takes the state after an action. */
    publish(next: State<T>) {
      if (next === state) return;
      state = next;
      actionCount++;
      for (const listener of listeners) listener();
      onChange?.(next.list);
    },
  };
}
