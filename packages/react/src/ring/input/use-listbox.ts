import type { CList } from '@clist/core';
import type { RefObject, SVGAttributes, SyntheticEvent } from 'react';
import type { IsDisabled } from '../../items/enabled.js';
import type { LabelOf } from '../../items/label.js';
import type { Animator } from '../../motion/animator.js';
import type { Extent } from '../../motion/extent.js';
import { isOwn, ptrAt } from './targets.js';
import type { Drag } from './use-drag.js';
import { hasVisibleFocus, useFocus } from './use-focus.js';
import { reorderStep, useKeys } from './use-keys.js';
import type { Reorder } from './use-reorder.js';

type Handlers = SVGAttributes<SVGSVGElement>;

interface ListboxOptions<T> {
  svg: RefObject<SVGSVGElement | null>;
  list: CList<T>;
  /** Absent when the ring is a picture. */
  onChange?: (list: CList<T>) => void;
  disabled: boolean;
  isDisabled?: IsDisabled<T>;
  reorder: Reorder<T>;
  labelOf: LabelOf<T>;
  extent: Extent;
  animator: Animator;
  drag: Drag;
  /** The user's own props. */
  given: Handlers;
}

type Handler<E> = (event: E) => unknown;

/** The user's handler runs first, and may prevent ours. */
const unlessPrevented =
  <E extends SyntheticEvent>(theirs: Handler<E> | undefined, ours: Handler<E>) =>
  (event: E) => {
    theirs?.(event);
    if (!event.defaultPrevented) ours(event);
  };

/** For what must end whatever the user's handler says, or the ring would hang between two items. */
const always =
  <E>(theirs: Handler<E> | undefined, ours: Handler<E>) =>
  (event: E) => {
    theirs?.(event);
    ours(event);
  };

/** The props that make the ring a listbox, and whether it should show its focus. */
export function useListbox<T>(options: ListboxOptions<T>): [props: Handlers, focused: boolean] {
  const {
    svg,
    list,
    onChange,
    disabled,
    isDisabled,
    reorder,
    labelOf,
    extent,
    animator,
    drag,
    given,
  } = options;
  const { gesture } = drag;
  // An empty ring has no head to show the focus, and keeps the browser's outline.
  const { focused, setFocused, style } = useFocus(svg, !!onChange && !disabled && list.size > 0);
  const answerKey = useKeys(list, labelOf, extent, isDisabled);

  if (!onChange) return [given, false];
  if (disabled) {
    return [
      { role: 'listbox', opacity: 0.5, ...given, 'aria-disabled': true, tabIndex: undefined },
      false,
    ];
  }
  const change = (next: CList<T>) => next !== list && onChange(next);

  const props: Handlers = {
    role: 'listbox',
    tabIndex: 0,
    ...given,
    style: style && given.style ? { ...style, ...given.style } : (style ?? given.style),
    onFocus: unlessPrevented(given.onFocus, (event) =>
      setFocused(event.target === event.currentTarget && hasVisibleFocus(event.target)),
    ),
    onBlur: always(given.onBlur, () => {
      setFocused(false);
      reorder?.putDown();
    }),
    onKeyDown: unlessPrevented(given.onKeyDown, (event) => {
      if (!isOwn(event)) return;
      if (event.key === 'Escape' && (gesture.current().phase === 'dragging' || reorder?.isPicked)) {
        event.preventDefault();
        reorder?.putDown();
        return gesture.cancel();
      }
      if (reorder && list.size && reorderStep(event)) {
        event.preventDefault();
        return reorder.move(list.ptr, reorderStep(event));
      }
      const next = answerKey(event);
      if (!next) return;
      event.preventDefault();
      setFocused(event.target === event.currentTarget);
      change(next);
    }),
    onClick: unlessPrevented(given.onClick, (event) => {
      if (!isOwn(event)) return;
      // A link that was dragged is not followed.
      if (gesture.endsDrag(event)) return event.preventDefault();
      const ptr = ptrAt(event);
      if (!ptr || ptr > list.size) return reorder?.putDown();
      const next = list.moveTo(ptr);
      if (!reorder?.isPicked && isDisabled?.(next.head as T, ptr)) return;
      // The second click of a double one is not meant to pick its item up.
      if (event.detail > 1 || !reorder?.click(ptr)) change(next);
    }),
    // The browser would carry off a link or an image, and cancel the ring's own drag.
    onDragStart: always(given.onDragStart, (event) => {
      if (gesture.current().phase !== 'idle') event.preventDefault();
    }),
    onPointerDown: unlessPrevented(
      given.onPointerDown,
      (event) => list.size && gesture.down(event),
    ),
    onPointerMove: unlessPrevented(given.onPointerMove, (event) => {
      gesture.move(event);
      if (gesture.current().phase === 'dragging') animator.hold(drag.getHeld());
    }),
    onPointerUp: always(given.onPointerUp, gesture.up),
    onPointerCancel: always(given.onPointerCancel, gesture.lost),
    onPointerLeave: always(given.onPointerLeave, gesture.lost),
    onLostPointerCapture: always(given.onLostPointerCapture, gesture.lost),
  };
  return [props, focused];
}
