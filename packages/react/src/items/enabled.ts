import type { CList } from '@clist/core';

export type IsDisabled<T> = (item: T, ptr: number) => unknown;

/** The list at the first item that is not disabled, going one `way` from the head on. Nothing if all are. */
export function firstEnabled<T>(list: CList<T>, way: number, isDisabled?: IsDisabled<T>) {
  for (let tried = 0; tried < list.size; tried++, list = list.forward(way)) {
    if (!isDisabled?.(list.head as T, list.ptr)) return list;
  }
  return undefined;
}

/** The list some steps on, and past any disabled items there. The same list if no other item can be had. */
export function stepOver<T>(list: CList<T>, steps: number, isDisabled?: IsDisabled<T>): CList<T> {
  const next = firstEnabled(list.forward(steps), Math.sign(steps) || 1, isDisabled);
  // A list of one still turns its lap.
  if (next && (next.ptr !== list.ptr || list.size === 1)) return next;
  // A long step may have passed the only other items that can be had.
  return Math.abs(steps) > 1 ? stepOver(list, Math.sign(steps), isDisabled) : list;
}

/** The list at the first or the last item of the original list that is not disabled. */
export function toEnd<T>(list: CList<T>, end: 'first' | 'last', isDisabled?: IsDisabled<T>) {
  const from = end === 'first' || !list.size ? list.reset() : list.moveTo(list.size);
  const found = firstEnabled(from, end === 'first' ? 1 : -1, isDisabled);
  return found ? list.moveTo(found.ptr) : list;
}
