import { useRef, type RefObject, type SVGAttributes } from 'react';
import { useGesture } from '../ring/input/use-gesture.js';
import type { Spinner } from './spinner.js';

/** A drag of fewer degrees than this springs back. */
const LEAST_FLICK = 15;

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
    onPointerMove: (event) => gesture.move(event),
    onPointerUp: gesture.up,
    onPointerCancel: gesture.lost,
    onPointerLeave: gesture.lost,
    onLostPointerCapture: gesture.lost,
  };
}
