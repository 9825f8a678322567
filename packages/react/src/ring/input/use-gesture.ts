import { useEffect, useRef, type MouseEvent, type PointerEvent, type RefObject } from 'react';
import { useLatest } from '../../hooks/use-latest.js';
import { IDLE, move, press, type Gesture } from './gesture.js';
import { isOwn, polarOf, ptrAt } from './targets.js';

type RingPointerEvent = PointerEvent<SVGSVGElement>;

interface GestureHandlers {
  /** `ptr` is the item that was pressed, if any. */
  onPress: (ptr: number | undefined) => void;
  onDrag: (degrees: number) => void;
  /** The one way out of a press. It has no `degrees` after a click, or a drag that was cancelled. */
  onEnd: (degrees?: number) => void;
}

const sample = (event: RingPointerEvent) => ({
  x: event.clientX,
  y: event.clientY,
  ...polarOf(event.currentTarget, event),
});

/** Keeps a press that holds the ring from also scrolling the page, or moving a carousel. Two fingers still zoom. */
function holdPresses(svg: SVGSVGElement, isHeld: () => boolean, letGo: () => void) {
  const keep = (event: Event) => isHeld() && event.stopPropagation();
  // `touch-action` has no effect on the shapes inside an SVG in all browsers.
  const keepStill = (event: TouchEvent) => {
    if (event.touches.length > 1) letGo();
    if (isHeld() && event.cancelable) event.preventDefault();
    keep(event);
  };
  // A touch stays with the element that it began on, even once that has scrolled out of a window.
  const watch = ({ target }: TouchEvent) =>
    (target as SVGElement).addEventListener('touchmove', keepStill, { passive: false });
  // The second finger may come down anywhere.
  const onTouch = ({ touches }: TouchEvent) => touches.length > 1 && letGo();
  const page = svg.ownerDocument;
  page.addEventListener('touchstart', onTouch, { passive: true, capture: true });
  svg.addEventListener('touchstart', watch, { passive: true });
  svg.addEventListener('touchmove', keepStill, { passive: false });
  svg.addEventListener('mousemove', keep);
  return () => {
    page.removeEventListener('touchstart', onTouch, true);
    svg.removeEventListener('touchstart', watch);
    svg.removeEventListener('touchmove', keepStill);
    svg.removeEventListener('mousemove', keep);
  };
}

/** Feeds a ring's pointer events to the gesture, and reports what it makes of them. */
export function useGesture(
  svg: RefObject<SVGSVGElement | null>,
  enabled: boolean,
  { onPress, onDrag, onEnd }: GestureHandlers,
) {
  const gesture = useRef<Gesture>(IDLE);
  const dragged = useRef(false);
  const follows = ({ pointerId }: RingPointerEvent) =>
    gesture.current.phase !== 'idle' && gesture.current.pointerId === pointerId;

  function end(completed: boolean) {
    const ended = gesture.current;
    gesture.current = IDLE;
    if (ended !== IDLE) onEnd(completed && ended.phase === 'dragging' ? ended.degrees : undefined);
  }

  const latestEnd = useLatest(end);
  useEffect(() => {
    if (!enabled) return undefined;
    const isHeld = () => gesture.current !== IDLE;
    const stop = holdPresses(svg.current!, isHeld, () => latestEnd.current(false));
    return () => {
      stop();
      gesture.current = IDLE;
    };
  }, [svg, enabled, latestEnd]);

  return {
    current: () => gesture.current,
    cancel: () => end(false),
    /** Whether a click only ends a drag. One from assistive technology has no press, and a `detail` of 0. */
    endsDrag: (event: MouseEvent) => event.detail > 0 && dragged.current,

    down(event: RingPointerEvent) {
      // Events made by hand often leave `isPrimary` unset.
      if (event.button !== 0 || (event.isTrusted && !event.isPrimary)) return;
      end(false);
      dragged.current = false;
      const ptr = ptrAt(event);
      // Anywhere else, a finger scrolls the page.
      const isGrip = ptr ?? (event.target as Element).closest('[data-part=rim]');
      if (!isOwn(event) || (event.pointerType !== 'mouse' && !isGrip)) return;
      gesture.current = press(event.pointerId, sample(event));
      if (gesture.current !== IDLE) onPress(ptr);
    },

    move(event: RingPointerEvent) {
      if (!follows(event)) return;
      // The button came up where the ring could not hear it.
      if (event.isTrusted && !event.buttons) return end(false);
      // Carousels listen on the document, as React itself may.
      event.stopPropagation();
      event.nativeEvent.stopImmediatePropagation();
      const next = (gesture.current = move(gesture.current, sample(event)));
      if (next.phase !== 'dragging') return;
      // Capturing any earlier would take the click away from the item.
      if (event.isTrusted && !dragged.current) {
        event.currentTarget.setPointerCapture(event.pointerId);
      }
      dragged.current = true;
      onDrag(next.degrees);
    },

    up: (event: RingPointerEvent) => follows(event) && end(!event.defaultPrevented),

    /** The device was cancelled, lost its capture, or left the ring without one. */
    lost: (event: RingPointerEvent) => {
      // A touch is first captured by the item that it is on, which loses it to the ring.
      const handedOver = event.type === 'lostpointercapture' && event.target !== svg.current;
      const stillHeard = event.type === 'pointerleave' && gesture.current.phase === 'dragging';
      if (follows(event) && !handedOver && !stillHeard) end(false);
    },
  };
}
