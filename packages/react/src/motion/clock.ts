import { createContext } from 'react';

/** All that motion knows of time. */
export interface Clock {
  /** In milliseconds. */
  now(): number;
  /** Calls back before the next frame is painted, in the window of an element. The result cancels that. */
  nextFrame(callback: () => void, element?: Element | null): () => void;
}

const browserClock: Clock = {
  now: () => performance.now(),
  nextFrame(callback, element) {
    // A popup goes on painting while the page that opened it is hidden.
    const page = element?.ownerDocument.defaultView ?? globalThis;
    const request = page.requestAnimationFrame(callback);
    return () => page.cancelAnimationFrame(request);
  },
};

/** The tests provide a clock that they wind by hand. */
export const ClockContext = /* @__PURE__ */ createContext(browserClock);
