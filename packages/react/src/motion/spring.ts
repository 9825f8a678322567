import { spring, type SpringOptions } from 'framer-motion';
import { clamp } from '../numbers.js';

// framer-motion's thresholds for rest suit distances in pixels.
const SPAN = 1000;
/** No spring that settles swings this far. */
const RUNAWAY = 20 * SPAN;

export interface SpringState {
  /** From 1 at the start to 0 at rest. */
  progress: number;
  /** Of the progress, for each second. */
  speed: number;
  done: boolean;
}

export const AT_REST: SpringState = { progress: 0, speed: 0, done: true };

/** A spring, as a pure function of the milliseconds since it began. */
export function springFrom(speed: number, options: SpringOptions) {
  const curve = spring({
    restDelta: 0.4,
    restSpeed: 8,
    ...options,
    keyframes: [SPAN, 0],
    velocity: clamp(speed, -10, 10) * SPAN,
  });
  return (elapsed: number): SpringState => {
    const { value, done } = curve.next(elapsed);
    if (done || !(Math.abs(value) < RUNAWAY)) return AT_REST;
    const change = curve.next(elapsed + 1).value - value;
    return { progress: value / SPAN, speed: (change * 1000) / SPAN || 0, done };
  };
}

/** An option that no spring can have, such as `undefined` or a mass of 0, gives way to its default. */
const isUsable = ([name, value]: [string, unknown]) =>
  Number.isFinite(value) && ((value as number) > 0 || name === 'bounce');

/** A `transition` gives its duration in seconds, where the bare spring wants milliseconds. */
export function springOptions(given?: SpringOptions | null): SpringOptions {
  const transition: SpringOptions = Object.fromEntries(
    Object.entries(given ?? {}).filter(isUsable),
  );
  const { duration, visualDuration, bounce } = transition;
  return (duration ?? visualDuration ?? bounce) === undefined
    ? { stiffness: 190, damping: 25, ...transition }
    : { bounce: 0, ...transition, duration: (duration ?? 0.6) * 1000 };
}
