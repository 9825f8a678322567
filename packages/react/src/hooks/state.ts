import { CList } from '@clist/core';
import { align } from '../items/align.js';
import { createEqual } from '../items/content/equal.js';
import { matchAlike } from '../items/key.js';

/** A version of the list, and the items that it was made from. */
export interface Version<T> {
  list: CList<T>;
  source: CList<T>;
}

export interface State<T> extends Version<T> {
  /** The `items` argument that `source` was read from. */
  given: unknown;
  /** Whether any items have arrived yet. */
  loaded: boolean;
  past: Version<T>[];
  future: Version<T>[];
  /** While the items load again, the state to go on from when they are back. */
  parked?: State<T>;
}

export function emptyState<T>(): State<T> {
  const list = CList.of<T>();
  return { list, source: list, given: null, loaded: false, past: [], future: [] };
}

/** The list with new items in the same places. The pointer and the travel stay. */
export const refill = <T>(list: CList<T>, original: readonly T[]): CList<T> =>
  list.map((_, offset) => original[(list.index + offset) % list.size]!);

/** A version's list with the values of `source`, which has the keys of its own. Local edits stay. */
export function refresh<T>(version: Version<T>, source: CList<T>): CList<T> {
  if (version.source === source) return version.list;
  const items = version.list.toOriginal();
  const fresh = source.toOriginal();
  const before = version.source.toOriginal();
  let places = align(items, before);
  if (places.includes(-1)) {
    // An item that was only copied is no local edit, and neither is one that the source has caught up with.
    const alike = createEqual('content');
    const caughtUp = matchAlike(items, fresh, 'content');
    places = matchAlike(items, before, 'value').map((place, index) => {
      const other = caughtUp[index]!;
      return place < 0 && other >= 0 && !alike(before[other], fresh[other]) ? other : place;
    });
  }
  return refill(
    version.list,
    items.map((item, index) => (places[index]! < 0 ? item : fresh[places[index]!]!)),
  );
}

/** The state after an action that gave `list`, with at most `limit` steps to undo. */
export function record<T>(state: State<T>, list: CList<T>, limit: number): State<T> {
  if (list === state.list) return state;
  const past = [...state.past, { list: state.list, source: state.source }];
  return { ...state, list, past: past.slice(Math.max(0, past.length - limit)), future: [] };
}

/** The state after an undo, which takes from the past, or a redo. */
export function revisit<T>(state: State<T>, from: 'past' | 'future'): State<T> {
  const version = state[from].at(-1);
  if (!version) return state;
  const to = from === 'past' ? 'future' : 'past';
  return {
    ...state,
    list: refresh(version, state.source),
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { list: state.list, source: state.source }],
  };
}
