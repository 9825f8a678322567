import type { CList } from '@clist/core';
import {
  useEffect,
  useState,
  type RefObject,
  type SVGAttributes,
  type SyntheticEvent,
} from 'react';
import type { LabelOf } from '../../items/label.js';
import type { Animator } from '../../motion/animator.js';
import type { Dial } from '../dial.js';
import { itemAt, type useDrag } from './use-drag.js';
import { useKeys } from './use-keys.js';

type Handlers = SVGAttributes<SVGSVGElement>;

interface ListboxOptions<T> {
  root: RefObject<SVGSVGElement | null>;
  list: CList<T>;
  /** Absent when the ring is a picture. */
  onChange?: (list: CList<T>) => void;
  labelOf: LabelOf<T>;
  dial: Dial;
  animator: Animator;
  drag: ReturnType<typeof useDrag>;
  /** The user's own props. */
  given: Handlers;
}

/** The user's handler runs first, and may prevent ours. */
function after<E extends SyntheticEvent>(
  theirs: ((event: E) => void) | undefined,
  ours: (event: E) => void,
) {
  return (event: E) => {
    theirs?.(event);
    if (!event.defaultPrevented) ours(event);
  };
}

/** The props that make the ring a listbox, and whether it should show its focus. */
export function useListbox<T>(options: ListboxOptions<T>): [props: Handlers, focused: boolean] {
  const { root, list, onChange, labelOf, dial, animator, drag, given } = options;
  const { plan, pace } = dial;
  const [focused, setFocused] = useState(false);
  const page =
    plan.extent.kind === 'window'
      ? 2 * plan.extent.reach + 1
      : Math.max(2, Math.round(list.size / 4));
  const answerKey = useKeys(list, labelOf, page);

  // The head shows the focus. An empty ring has no head, and keeps the browser's outline.
  const drawsFocus = !!onChange && list.size > 0;
  useEffect(() => {
    if (!drawsFocus) return undefined;
    const { style } = root.current!;
    const ours = {
      outline: 'none',
      'user-select': 'none',
      '-webkit-user-select': 'none',
      '-webkit-tap-highlight-color': 'transparent',
    };
    const unset = Object.entries(ours).filter(([name]) => !style.getPropertyValue(name));
    for (const [name, value] of unset) style.setProperty(name, value);
    return () => unset.forEach(([name]) => style.removeProperty(name));
  }, [root, drawsFocus]);

  if (!onChange) return [given, false];
  const change = (next: CList<T>) => next !== list && onChange(next);

  const props: Handlers = {
    role: 'listbox',
    tabIndex: 0,
    ...given,
    onFocus: after(given.onFocus, (event) => setFocused(event.target.matches(':focus-visible'))),
    onBlur(event) {
      given.onBlur?.(event);
      setFocused(false);
    },
    onKeyDown: after(given.onKeyDown, (event) => {
      const next = answerKey(event);
      if (!next) return;
      event.preventDefault();
      setFocused(true);
      change(next);
    }),
    onClick: after(given.onClick, (event) => {
      const ptr = Number(itemAt(event.target)?.dataset.ptr);
      // A click from assistive technology has no press before it, and a `detail` of 0.
      if (ptr <= list.size && !(event.detail && drag.wasDrag())) change(list.moveTo(ptr));
    }),
    onPointerDown: after(given.onPointerDown, (event) => list.size && drag.start(event)),
    onPointerMove: after(given.onPointerMove, (event) => {
      if (drag.move(event, pace.arrow + pace.items)) animator.hold(drag.getHeld());
    }),
    // A drag ends whatever the user's handler says, or the ring would hang between two items.
    onPointerUp(event) {
      given.onPointerUp?.(event);
      const steps = drag.release(event);
      if (!event.defaultPrevented) change(list.forward(steps));
    },
    onPointerCancel(event) {
      given.onPointerCancel?.(event);
      drag.release(event);
    },
  };
  return [props, focused];
}
