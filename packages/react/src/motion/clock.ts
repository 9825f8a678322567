import { createContext } from 'react';

/** All that motion knows of time. */
export interface Clock {
  /** In milliseconds. */
  now(): number;
  /** Calls back before the next frame is painted. The result cancels that. */
  nextFrame(callback: () => void): () => void;
}

const browserClock: Clock = {
  now: () => performance.now(),
  nextFrame(callback) {
    const request = requestAnimationFrame(callback);
    return () => cancelAnimationFrame(request);
  },
};

/** The tests provide a clock that they wind by hand. */
export const ClockContext = /* @__PURE__ */ createContext(browserClock);
