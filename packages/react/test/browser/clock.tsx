// A clock that the tests wind by hand, so that a turn takes no real time and skips no frame.
import { flushSync } from 'react-dom';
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

/** Lets the browser lay out, report sizes and run what React has scheduled. */
export async function painted() {
  await new Promise(requestAnimationFrame);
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
