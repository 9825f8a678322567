import type { SVGAttributes, SyntheticEvent } from 'react';
import type { InputContext } from './context.js';
import { isOwn, ptrAt } from './targets.js';
import type { Drag } from './use-drag.js';
import { hasVisibleFocus, useFocus } from './use-focus.js';
import { reorderStep, useKeys } from './use-keys.js';
import type { Reorder } from './use-reorder.js';

type Handlers = Omit<SVGAttributes<SVGSVGElement>, 'onChange' | 'rotate'>;

type Handler<E> = (event: E) => unknown;

/** The user's handler runs first, and may prevent ours. */
const unlessPrevented =
  <E extends SyntheticEvent>(theirs: Handler<E> | undefined, ours: Handler<E>) =>
  (event: E) => {
    theirs?.(event);
    if (!event.defaultPrevented) ours(event);
  };

/** A carousel around the ring prevents every press before it is heard here, so only the ring's own handler counts. */
const unlessPreventedHere =
  <E extends SyntheticEvent>(theirs: Handler<E> | undefined, ours: Handler<E>) =>
  (event: E) => {
    const before = event.defaultPrevented;
    theirs?.(event);
    if (before || !event.defaultPrevented) ours(event);
  };

/** For what must end whatever the user's handler says, or the ring would hang between two items. */
const always =
  <E>(theirs: Handler<E> | undefined, ours: Handler<E>) =>
  (event: E) => {
    theirs?.(event);
    ours(event);
  };

/** The props that make the ring a listbox, and whether it should show its focus. */
export function useListbox<T>(
  context: InputContext<T>,
  drag: Drag,
  reorder: Reorder<T>,
): [props: Handlers, focused: boolean] {
  const { svg, picture, choice, props: given, disabled, enabled } = context;
  const { list, hasChoice, choose } = choice;
  const { gesture } = drag;
  // A ring with no head to show the focus keeps the browser's outline.
  const { focused, setFocused, style } = useFocus(svg, enabled, hasChoice);
  const answerKey = useKeys(context);

  if (!choice.isLive) return [{}, false];
  if (disabled) {
    return [{ opacity: given.opacity ?? 0.5, 'aria-disabled': true, tabIndex: undefined }, false];
  }

  const props: Handlers = {
    tabIndex: given.tabIndex ?? 0,
    'aria-required': given['aria-required'] ?? (given.required || undefined),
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
      if (reorder && hasChoice && reorderStep(event)) {
        event.preventDefault();
        return reorder.move(list.ptr, reorderStep(event));
      }
      const next = answerKey(event);
      if (next === false) return;
      event.preventDefault();
      setFocused(event.target === event.currentTarget);
      if (next) choose(next);
    }),
    onClick: unlessPrevented(given.onClick, (event) => {
      if (!isOwn(event)) return;
      // A link that was dragged is not followed.
      if (gesture.endsDrag(event)) return event.preventDefault();
      const ptr = ptrAt(event);
      if (!ptr || ptr > list.size) return reorder?.putDown();
      const next = list.moveTo(ptr);
      if (!reorder?.isPicked && given.isDisabled?.(next.head as T, ptr)) return;
      // The second click of a double one is not meant to pick its item up.
      if (event.detail > 1 || !reorder?.click(ptr)) choose(next);
    }),
    // The browser would carry off a link or an image, and cancel the ring's own drag.
    onDragStart: always(given.onDragStart, (event) => {
      if (gesture.current().phase !== 'idle') event.preventDefault();
    }),
    onPointerDown: unlessPreventedHere(
      given.onPointerDown,
      (event) => list.size && gesture.down(event),
    ),
    onPointerMove: unlessPrevented(given.onPointerMove, (event) => {
      gesture.move(event);
      if (gesture.current().phase === 'dragging') picture.current!.followDrag(drag.getHeld);
    }),
    onPointerUp: always(given.onPointerUp, gesture.up),
    onPointerCancel: always(given.onPointerCancel, gesture.lost),
    onPointerLeave: always(given.onPointerLeave, gesture.lost),
    onLostPointerCapture: always(given.onLostPointerCapture, gesture.lost),
  };
  return [props, focused];
}
