import { useRef, type PointerEvent, type RefObject, type SVGAttributes } from 'react';
import type { Gesture } from '../ring/input/gesture.js';
import { polarOf } from '../ring/input/targets.js';
import { useGesture } from '../ring/input/use-gesture.js';
import { cos, sin, SIDE } from '../ring/picture/geometry.js';
import type { Spinner } from './spinner.js';

/** A drag of fewer degrees than this springs back. */
const LEAST_FLICK = 15;
/** A finger that has moved fewer pixels than this has no direction yet. */
const LEAST_SWIPE = 3;
/** The radius of the wheel's middle, which is left to the page for scrolling. */
const MIDDLE = SIDE / 4;

/** Whether a finger is setting off on a line through the middle, and so not along the rim. */
function crossesMiddle(gesture: Gesture, event: PointerEvent<SVGSVGElement>): boolean {
  if (event.pointerType === 'mouse' || gesture.phase !== 'pressed') return false;
  const { at: from } = gesture;
  if (Math.hypot(event.clientX - from.x, event.clientY - from.y) < LEAST_SWIPE) return false;
  const to = polarOf(event.currentTarget, event);
  const turn = to.angle - from.angle;
  const [across, outward] = [to.distance * sin(turn), to.distance * cos(turn) - from.distance];
  return (from.distance * Math.abs(across)) / Math.hypot(across, outward) < MIDDLE;
}

/** The handlers by which a wheel follows a hand, and spins that way when it is let go. */
export function useFlick<T>(
  svg: RefObject<SVGSVGElement | null>,
  spinner: Spinner<T>,
  enabled: boolean,
  onFlick: (way: number) => void,
): Omit<SVGAttributes<SVGSVGElement>, 'onChange' | 'rotate'> {
  const from = useRef(0);
  const gesture = useGesture(svg, enabled, {
    onPress: () => (from.current = spinner.rotor.angle()),
    onDrag: (degrees) => spinner.rotor.set(from.current + degrees),
    onEnd(degrees = 0) {
      // A spin takes over from the way back, if one does start.
      if (spinner.rotor.angle() !== from.current) spinner.center();
      if (Math.abs(degrees) >= LEAST_FLICK) onFlick(Math.sign(degrees));
    },
  });
  if (!enabled) return {};
  return {
    cursor: 'grab',
    // A drag would select the labels.
    onMouseDown: (event) => gesture.current().phase !== 'idle' && event.preventDefault(),
    onPointerDown: (event) => gesture.down(event),
    onPointerMove(event) {
      if (crossesMiddle(gesture.current(), event)) gesture.cancel();
      else gesture.move(event);
    },
    onPointerUp: gesture.up,
    onPointerCancel: gesture.lost,
    onPointerLeave: gesture.lost,
    onLostPointerCapture: gesture.lost,
  };
}
