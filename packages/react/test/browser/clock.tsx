// A clock that the tests wind by hand, so that a turn takes no real time and skips no frame.
import { startTransition } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { ClockContext } from '../../src/motion/clock.ts';

const FRAME = 32;
const waiting = new Set();
let now = 0;

const clock = {
  now: () => now,
  nextFrame(callback) {
    waiting.add(callback);
    return () => waiting.delete(callback);
  },
};

export const Wound = ({ children }) => <ClockContext value={clock}>{children}</ClockContext>;

export function wind(frames = 1) {
  for (let frame = 0; frame < frames; frame++) {
    now += FRAME;
    const due = [...waiting];
    waiting.clear();
    flushSync(() => due.forEach((callback) => callback()));
  }
}

/** On a busy machine a transition can take any number of frames. One begun later ends after it. */
async function transitionsEnded() {
  if (globalThis.IS_REACT_ACT_ENVIRONMENT) return;
  const root = createRoot(document.createElement('div'));
  await new Promise((resolve) => startTransition(() => root.render(<i ref={resolve} />)));
  root.unmount();
}

/** Lets the browser lay out, report sizes and run what React has scheduled. */
export async function painted() {
  await new Promise(requestAnimationFrame);
  await transitionsEnded();
  await new Promise(requestAnimationFrame);
}

/** Calls `sample` now and on each frame until everything rests. */
export async function film(sample = () => {}) {
  const samples = [sample()];
  await painted();
  while (waiting.size) {
    if (samples.length > 2000) throw new Error('The motion does not end.');
    wind();
    samples.push(sample());
  }
  return samples;
}
