import { CList } from '@clist/core';
import { createEqual } from '../items/content/equal.js';
import { matchItems, type GetKey } from '../items/key.js';
import { refuse } from '../refuse.js';
import { nameChange } from './name-change.js';
import { emptyState, refill, refresh, type State, type Version } from './state.js';

// A generator can be read once, and React may render twice with it.
const drained = new WeakMap<object, CList<unknown>>();

function read<T>(items: Iterable<T>): CList<T> {
  if (items instanceof CList) return items as CList<T>;
  // From another copy of the package, its original list and its pointer still count.
  if (Reflect.get(Object(items), Symbol.toStringTag) === 'CList')
    return CList.fromJSON((items as CList<T>).toJSON());

  if (!items[Symbol.iterator]) refuse('items', 'an iterable', items, TypeError);
  if (typeof (items as Partial<Iterator<T>>).next !== 'function') return CList.from(items);
  if (!drained.has(items)) drained.set(items, CList.from(items));
  return drained.get(items) as CList<T>;
}

const pointAt = <T>(list: CList<T>, ptr: number) =>
  list.size ? list.moveTo(Math.max(1, Math.min(ptr, list.size))) : list;

/** Where the pointer of `list` belongs among other items, as an index. */
function relocate<T>(list: CList<T>, items: readonly T[], getKey?: GetKey<T>): number {
  const places = matchItems(list.toOriginal(), items, getKey);
  if (places[list.index]! >= 0) return places[list.index]!;
  // Without keys, an unknown item in the head's place is the head with new content.
  if (!getKey && list.size === items.length && !places.includes(list.index)) return list.index;
  const survivor = [...places.slice(list.index), ...places].find((place) => place >= 0);
  return survivor ?? list.index;
}

/** `source` with the pointer at `ptr` and the travel of `list`, so that a view does not mistake the change for a turn. */
function replacing<T>(list: CList<T>, source: CList<T>, ptr: number): CList<T> {
  const travel = list.travel - source.travel;
  return pointAt(source.forward(Number.isSafeInteger(travel) ? travel : 0), ptr);
}

/**
 * A list of new items, with the pointer on the same item as in `list`, or else on the next one that
 * is left. It is the rule of `useCList`, for a list that is kept elsewhere.
 *
 * @example
 * followItems(CList.of('a', 'b').forward(), ['z', 'a', 'b']).head; // 'b'
 */
export function followItems<T>(
  list: CList<T>,
  items: Iterable<T>,
  { getKey }: { getKey?: GetKey<T> } = {},
): CList<T> {
  const source = read(items);
  if (!list.size) return source;
  return replacing(list, source, relocate(list, source.toOriginal(), getKey) + 1);
}

/** The state once the parent has handed back the list's own items. History stays, and takes any new values. */
function echoed<T>(state: State<T>, items?: readonly T[]): State<T> {
  const equal = createEqual('value');
  const changed = items && state.list.toOriginal().some((item, at) => !equal(item, items[at]));
  const list = changed ? refill(state.list, items) : state.list;
  const rebase = (version: Version<T>) => {
    const current = refresh(version, state.source);
    return { list: refresh({ list: current, source: state.list }, list), source: list };
  };
  return {
    ...state,
    list,
    source: list,
    loaded: state.loaded || list.size > 0,
    past: state.past.map(rebase),
    future: state.future.map(rebase),
  };
}

/** The state that follows from a render with `given` as its items. Pure. */
export function follow<T>(
  previous: State<T>,
  given: Iterable<T> | null | undefined,
  initialPtr?: number,
  getKey?: GetKey<T>,
): State<T> {
  if (given === previous.given) return previous;
  if (given == null) {
    return previous.loaded && !previous.parked
      ? { ...emptyState<T>(), given, parked: previous }
      : { ...previous, given };
  }
  const state = { ...(previous.parked ?? previous), given };
  const { list } = state;
  if (given === list) return echoed(state);

  const fresh = (source: CList<T>, start: CList<T>): State<T> => ({
    ...emptyState<T>(),
    given,
    source,
    list: start,
    loaded: true,
  });
  // An array that changes nothing need not be copied.
  const readOnce = Array.isArray(given) ? undefined : read(given);
  const getSource = () => readOnce ?? read(given);
  if (!state.loaded && !list.size) {
    const source = getSource();
    return source.size ? fresh(source, pointAt(source, initialPtr ?? source.ptr)) : state;
  }

  const items = readOnce?.toOriginal() ?? (given as T[]);
  switch (nameChange(items, state.source.toOriginal(), () => list.toOriginal(), getKey)) {
    case 'same':
      return state;
    case 'echo':
      return echoed(state, items);
    case 'refresh': {
      const source = getSource();
      return { ...state, source, list: refresh(state, source) };
    }
    case 'replace': {
      const source = getSource();
      const ptr = state.loaded ? relocate(list, items, getKey) + 1 : (initialPtr ?? source.ptr);
      return fresh(source, replacing(list, source, ptr));
    }
  }
}
