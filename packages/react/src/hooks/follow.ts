import { CList } from '@clist/core';
import { refuse } from '../refuse.js';
import { align } from '../items/align.js';
import { contentKey, exactKey } from '../items/content.js';
import { emptyState, refill, refresh, type State, type Version } from './state.js';

type KeyOf<T> = (item: T) => unknown;

// A generator can be read once, and React may render twice with it.
const drained = new WeakMap<object, CList<unknown>>();

function read<T>(items: Iterable<T>): CList<T> {
  if (items instanceof CList) return items as CList<T>;

  if (!items[Symbol.iterator]) refuse('items', 'an iterable', items, TypeError);
  if (typeof (items as Partial<Iterator<T>>).next !== 'function') return CList.from(items);
  if (!drained.has(items)) drained.set(items, CList.from(items));
  return drained.get(items) as CList<T>;
}

const sameBy = <T>(keyOf: KeyOf<T>, a: T[], b: T[]) =>
  a.length === b.length && a.every((item, i) => Object.is(keyOf(item), keyOf(b[i]!)));

/** Where the pointer of `list` belongs among other items, as an index. */
function relocate<T>(list: CList<T>, items: T[], getKey?: KeyOf<T>): number {
  const old = list.toOriginal();
  let places: number[] = [];
  for (const keyOf of getKey ? [getKey] : [exactKey, contentKey]) {
    const keys = items.map((item) => keyOf(item));
    places = align(
      old.map((item) => keyOf(item)),
      keys,
    );
    if (places[list.index]! >= 0) return places[list.index]!;
  }
  // Without keys, an unknown item in the head's place is the head with new content.
  if (!getKey && old.length === items.length && !places.includes(list.index)) return list.index;
  const survivor = [...places.slice(list.index), ...places].find((place) => place >= 0);
  return survivor ?? list.index;
}

/** The state once the parent has handed back a list that came from here. History stays. */
function echoed<T>(state: State<T>, source: CList<T>): State<T> {
  const rebase = (version: Version<T>) => ({ list: refresh(version, state.source), source });
  return { ...state, source, past: state.past.map(rebase), future: state.future.map(rebase) };
}

/** The state that follows from a render with `given` as its items. Pure. */
export function follow<T>(
  previous: State<T>,
  given: Iterable<T> | null | undefined,
  initialPtr?: number,
  getKey?: KeyOf<T>,
): State<T> {
  if (given === previous.given) return previous;
  if (given == null) {
    return previous.loaded && !previous.parked
      ? { ...emptyState<T>(), given, parked: previous }
      : { ...previous, given };
  }
  const state = { ...(previous.parked ?? previous), given };
  const source = read(given);
  const { list } = state;
  const pointAt = (target: CList<T>, ptr: number) =>
    target.size ? target.moveTo(Math.max(1, Math.min(ptr, target.size))) : target;

  if (source === list) return echoed({ ...state, loaded: state.loaded || list.size > 0 }, source);
  if (!state.loaded && source.size && !list.size) {
    const first = pointAt(source, initialPtr ?? source.ptr);
    return { given, source, list: first, loaded: true, past: [], future: [] };
  }

  const items = source.toOriginal();
  const before = state.source.toOriginal();
  if (sameBy(exactKey, items, before)) return state;

  const local = list.toOriginal();
  const keyOf = getKey ?? contentKey;
  const isEcho = (key: KeyOf<T>) => sameBy(key, items, local) && !sameBy(key, items, before);
  if (isEcho(exactKey)) return echoed({ ...state, loaded: true }, source);
  if (isEcho(contentKey) || isEcho(keyOf)) {
    return echoed({ ...state, loaded: true, list: refill(list, items) }, source);
  }
  if (sameBy(keyOf, items, before)) return { ...state, source, list: refresh(state, source) };

  const ptr = state.loaded ? relocate(list, items, getKey) + 1 : (initialPtr ?? source.ptr);
  // With the old travel, a view does not mistake the change for a turn.
  const travel = list.travel - source.travel;
  const changed = pointAt(source.forward(Number.isSafeInteger(travel) ? travel : 0), ptr);
  return { given, source, list: changed, loaded: true, past: [], future: [] };
}
