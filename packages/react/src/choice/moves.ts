/* Where a key or a button leads. Each gives nothing if there is no item to be had. */
import type { CList } from '@clist/core';
import type { Choice } from './use-choice.js';

export type IsDisabled<T> = (item: T, ptr: number) => unknown;

/** The list at the first item that is not disabled, going one `way` from the head on. */
export function firstEnabled<T>(list: CList<T>, way: number, isDisabled?: IsDisabled<T>) {
  for (let tried = 0; tried < list.size; tried++, list = list.forward(way)) {
    if (!isDisabled?.(list.head as T, list.ptr)) return list;
  }
  return undefined;
}

/** The list some steps on, and past any disabled items there. With no choice, the first step forward is to the head itself. */
export function stepOver<T>(
  from: Pick<Choice<T>, 'list' | 'hasChoice'>,
  steps: number,
  isDisabled?: IsDisabled<T>,
): CList<T> | undefined {
  const { list, hasChoice } = from;
  const way = Math.sign(steps) || 1;
  const next = firstEnabled(
    list.forward(!hasChoice && steps > 0 ? steps - 1 : steps),
    way,
    isDisabled,
  );
  // A list of one still turns its lap.
  if (next && (next.ptr !== list.ptr || list.size === 1 || !hasChoice)) return next;
  // A long step may have passed the only other items that can be had.
  return Math.abs(steps) > 1 ? stepOver(from, way, isDisabled) : undefined;
}

/** The list at the first or the last item of the original list that is not disabled. */
export function toEnd<T>(list: CList<T>, end: 'first' | 'last', isDisabled?: IsDisabled<T>) {
  const from = end === 'first' || !list.size ? list.reset() : list.moveTo(list.size);
  const found = firstEnabled(from, end === 'first' ? 1 : -1, isDisabled);
  return found && list.moveTo(found.ptr);
}
