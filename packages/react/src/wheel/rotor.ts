import type { Clock } from '../motion/clock.js';

/** Degrees clockwise from where it began, after some milliseconds. */
export type Course = (elapsed: number) => number;

/**
 * Slows from a `speed` to nothing. By default it does so as friction would, from three times its
 * mean speed. From any faster, it would overshoot.
 */
export const slowing =
  (degrees: number, duration: number, speed?: number): Course =>
  (elapsed) => {
    const t = Math.min(1, elapsed / duration);
    const push = speed === undefined ? 3 * degrees : speed * duration;
    return degrees * t * t * (3 - 2 * t) + push * t * (1 - t) ** 2;
  };

const still = () => 0;

/** Turns one element about the wheel's centre, by attribute, with no React render. */
export function createRotor(clock: Clock, onTurn: () => void) {
  let element: SVGGElement | null = null;
  let angle = 0;
  let speed = still;
  let stop = () => {};

  function turnTo(next: number) {
    angle = next;
    // A sector among thousands is a small part of a degree.
    element?.setAttribute('transform', `rotate(${+(angle % 360).toFixed(4)})`);
  }

  return {
    attach: (group: SVGGElement | null) => void (element = group),
    angle: () => angle,
    /** In degrees a millisecond. */
    speed: () => speed(),

    /** Stops any course, and stands at an angle. */
    set(next: number) {
      stop();
      turnTo(next);
    },

    /** Follows a course for `duration` milliseconds, which may be `Infinity`. */
    run(course: Course, duration: number, onEnd?: () => void) {
      stop();
      const [from, began] = [angle, clock.now()];
      const show = (elapsed: number) => {
        turnTo(from + course(elapsed));
        onTurn();
      };
      const end = () => {
        stop();
        show(duration);
        onEnd?.();
      };
      const nextFrame = (frame: () => void) => clock.nextFrame(frame, element ?? undefined);
      let cancel = nextFrame(function frame() {
        const elapsed = clock.now() - began;
        if (elapsed >= duration) return end();
        cancel = nextFrame(frame);
        show(elapsed);
      });
      // A hidden tab has no frames, and the result must still arrive.
      const timer = duration < 2 ** 30 ? setTimeout(end, duration + 250) : undefined;
      element?.style.setProperty('will-change', 'transform');
      speed = () => course(clock.now() - began + 1) - course(clock.now() - began);
      stop = () => {
        speed = still;
        cancel();
        clearTimeout(timer);
        element?.style.removeProperty('will-change');
      };
    },
  };
}
