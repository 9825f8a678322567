import type { CList } from '@clist/core';
import { useState } from 'react';
import { useFollowed } from '../hooks/use-followed.js';
import { rewind } from '../items/key.js';
import { headValue, moveToValue, type ValueOptions } from '../items/value.js';
import { clamp } from '../numbers.js';
import { checkList } from '../refuse.js';
import type { ChoiceProps } from './props.js';
import { usePointing } from './use-pointing.js';

/** A view's list, whether the app holds it by `list` or by `value` or the view keeps its own, and the ways to change it. */
export interface Choice<T> {
  list: CList<T>;
  /** `false` when the list is empty or no item has the value. Its head then only says where to go on from. */
  hasChoice: boolean;
  /** Whether the app speaks in values, and not only in lists. */
  byValue: boolean;
  /** `false` for a `list` whose changes nobody would hear. */
  isLive: boolean;
  /** Takes the list with the head that the user chose. */
  choose: (next: CList<T>) => void;
  /** Takes the list in the order that the user gave it. */
  reorder: (next: CList<T>) => void;
  /** Goes back to the start, as a form's reset does. */
  reset: () => void;
}

export function useChoice<T>(props: ChoiceProps<T> & ValueOptions<T>): Choice<T> {
  const { list: given, items, initialPtr, getKey, onChange, onValueChange, onReorder } = props;
  const { value, defaultValue } = props as { value?: unknown; defaultValue?: unknown };
  if (given !== undefined) checkList('list', given);
  const { state, store } = useFollowed(given ? null : items, { initialPtr, getKey });
  const keep = (list: CList<T>) => store.publish({ ...store.read(), list });
  const source = given ?? state.list;
  // A value that is `undefined` has not loaded, or not been chosen, yet.
  const hasValueProp = !given && ('value' in props || 'defaultValue' in props);
  const byValue = hasValueProp || !!onValueChange;
  const isControlled = !given && value !== undefined;

  /** The list when the items had first loaded. */
  const [first, setFirst] = useState(() => (source.size ? source : undefined));
  if (!first && source.size) setFirst(source);
  const [picked, setPicked] = useState<{ value: unknown }>();
  if (picked && isControlled) setPicked(undefined);

  const startsEmpty = hasValueProp && initialPtr === undefined;
  const firstHead = first && !startsEmpty ? headValue(first, props) : null;
  const start = defaultValue === undefined ? firstHead : defaultValue;
  const wanted = isControlled ? value : picked ? picked.value : start;
  const pointing = usePointing(byValue && !given ? source : undefined, wanted, props);
  const { list, hasChoice } = pointing ?? { list: source, hasChoice: source.size > 0 };

  function tell(next: CList<T>) {
    onChange?.(next);
    // A list of one turns its lap, and that is no other item.
    if (hasChoice && next.ptr === list.ptr) return;
    onValueChange?.(headValue(next, props) as never, next.head as T);
  }

  function choose(next: CList<T>) {
    if (!next.size || (next === list && hasChoice)) return;
    pointing?.offer(next);
    // As a value and as a pointer, as a handler that comes or goes changes which of them counts.
    if (!given && !isControlled) {
      setPicked({ value: headValue(next, props) });
      keep(next);
    }
    tell(next);
  }

  function reorder(next: CList<T>) {
    if (next === list) return;
    if (!given && !(isControlled && onReorder)) keep(next);
    onChange?.(next);
    onReorder?.(next.toOriginal());
  }

  function reset() {
    if (pointing) {
      setPicked(undefined);
      // React resets a form after each action, which must not undo what a parent holds.
      const home = isControlled ? defaultValue : start;
      const next = moveToValue(list, home, props);
      if (next && (next !== list || !hasChoice)) tell(next);
    } else if (first && list.size) {
      const ptr = (given ? undefined : initialPtr) ?? rewind(list, first, getKey).ptr;
      choose(list.moveTo(clamp(ptr, 1, list.size)));
    }
  }

  const isLive = !given || !!(onChange ?? onValueChange ?? onReorder);
  return { list, hasChoice, byValue, isLive, choose, reorder, reset };
}
