import type { Job } from '@clist/lab';

/** What one look at the clock takes, in milliseconds. A program may be waiting for it to move. */
const TICK = 0.05;

/** Gives Python a clock and randomness that depend on the job alone. Returns a way to let time pass. */
export function seedWorld({ seed, now }: Pick<Job, 'seed' | 'now'>): (ms: number) => void {
  let passed = 0;
  performance.now = () => (passed += TICK);
  Date.now = () => now + performance.now();

  let state = (seed ^ Math.floor(seed / 2 ** 32)) >>> 0;
  const nextByte = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 24;
  crypto.getRandomValues = <T extends ArrayBufferView>(view: T) => {
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    for (let at = 0; at < bytes.length; at++) bytes[at] = nextByte();
    return view;
  };
  return (ms) => void (passed += ms);
}
