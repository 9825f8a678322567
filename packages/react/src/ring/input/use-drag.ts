import { useEffect, useRef, useState, type PointerEvent, type RefObject } from 'react';
import { shortWay } from '../../numbers.js';

/** A press that moves fewer pixels than this is a click. */
const SLOP = 6;

interface Press {
  pointerId: number;
  x: number;
  y: number;
  angle: number;
  /** The steps dragged so far, with their fraction. */
  total: number;
  dragging: boolean;
}

export const itemAt = (target: EventTarget | null) =>
  (target as Element).closest<SVGElement>('[data-part=item]');

/** The angle of the pointing device about the ring's centre. */
function angleAt({ currentTarget, clientX, clientY }: PointerEvent<SVGSVGElement>): number {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
    currentTarget.getScreenCTM()?.inverse(),
  );
  return (Math.atan2(x, -y) * 180) / Math.PI;
}

/**
 * Turns a drag round the ring into steps. The ring shows the whole `steps` as a preview, and is
 * held off its rest by the fraction, until the release.
 */
export function useDrag(root: RefObject<SVGSVGElement | null>, enabled: boolean) {
  const press = useRef<Press | undefined>(undefined);
  const dragged = useRef(false);
  // A new object on each release, as the ring must render to snap even if the steps stay 0.
  const [{ steps }, setPreview] = useState({ steps: 0 });

  useEffect(() => {
    const svg = root.current!;
    if (!enabled) return undefined;
    // `touch-action` has no effect on the shapes inside an SVG in all browsers.
    const keepStill = (event: TouchEvent) => {
      if (press.current && event.cancelable) event.preventDefault();
    };
    // A touch stays with the element that it began on, even once that has scrolled out of a window.
    const watch = ({ target }: TouchEvent) =>
      (target as SVGElement).addEventListener('touchmove', keepStill, { passive: false });
    const listening = new AbortController();
    svg.addEventListener('touchstart', watch, { passive: true, signal: listening.signal });
    svg.addEventListener('touchmove', keepStill, { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, [root, enabled]);

  /** Ends the press, and gives the steps that it dragged. */
  function release(event: PointerEvent): number {
    const ended = press.current;
    if (ended?.pointerId !== event.pointerId) return 0;
    press.current = undefined;
    if (ended.dragging) setPreview({ steps: 0 });
    return Math.round(ended.total);
  }

  return {
    steps: enabled ? steps : 0,
    release,
    getHeld: () => (enabled && press.current ? press.current.total - steps : 0),
    /** Whether the last press was a drag, in which case the click that follows it is none. */
    wasDrag: () => dragged.current,

    start(event: PointerEvent<SVGSVGElement>) {
      if (event.button !== 0 || !event.isPrimary) return;
      dragged.current = false;
      press.current = undefined;
      if (event.pointerType !== 'mouse' && !itemAt(event.target)) return;
      const { pointerId, clientX: x, clientY: y } = event;
      press.current = { pointerId, x, y, angle: angleAt(event), total: 0, dragging: false };
    },

    /** Follows the device. `pace` is the angle that makes one step. Says whether it is a drag. */
    move(event: PointerEvent<SVGSVGElement>, pace: number): boolean {
      const now = press.current;
      if (now?.pointerId !== event.pointerId) return false;
      if (!now.dragging) {
        // The button came up outside the ring, before anything was captured.
        if (event.isTrusted && !event.buttons) press.current = undefined;
        if (!press.current || Math.hypot(event.clientX - now.x, event.clientY - now.y) < SLOP)
          return false;
        now.dragging = dragged.current = true;
        // Capturing any earlier would take the click away from the item.
        if (event.isTrusted) event.currentTarget.setPointerCapture(event.pointerId);
      }
      const angle = angleAt(event);
      now.total += shortWay(angle - now.angle, 360) / pace;
      now.angle = angle;
      if (Math.round(now.total) !== steps) setPreview({ steps: Math.round(now.total) });
      return true;
    },
  };
}
