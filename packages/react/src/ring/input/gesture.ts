/* A press of a pointing device on a ring, as a pure state machine. */
import { shortWay } from '../../numbers.js';

/** A press that moves fewer pixels than this is a click. */
const SLOP = 6;
/** Nearer to the centre than this, in the ring's units, a small slip would be a large angle. */
const DEAD_ZONE = 40;

/** Where the device is: on screen, and about the ring's centre. */
export interface Sample {
  x: number;
  y: number;
  angle: number;
  distance: number;
}

export type Gesture =
  | { phase: 'idle' }
  | { phase: 'pressed'; pointerId: number; at: Sample }
  | { phase: 'dragging'; pointerId: number; at: Sample; degrees: number };

export const IDLE: Gesture = { phase: 'idle' };

export const press = (pointerId: number, at: Sample): Gesture =>
  at.distance < DEAD_ZONE ? IDLE : { phase: 'pressed', pointerId, at };

export function move(gesture: Gesture, at: Sample): Gesture {
  if (gesture.phase === 'idle' || at.distance < DEAD_ZONE) return gesture;
  const { phase, pointerId, at: from } = gesture;
  if (phase === 'pressed' && Math.hypot(at.x - from.x, at.y - from.y) < SLOP) return gesture;
  const degrees = degreesOf(gesture) + shortWay(at.angle - from.angle, 360);
  return { phase: 'dragging', pointerId, at, degrees };
}

/** How far clockwise it has been dragged. */
export const degreesOf = (gesture: Gesture): number =>
  gesture.phase === 'dragging' ? gesture.degrees : 0;
