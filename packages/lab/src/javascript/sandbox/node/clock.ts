/* Time and chance follow from the job alone, so that a run with one more line of input repeats the last. */
import { host } from '../host.js';

let passed = 0;
let spins = 0;

/** The milliseconds since the program began. */
export const elapsed = (): number => passed;

export function advanceTo(time: number): void {
  passed = Math.max(passed, time);
  spins = 0;
}

/** The program has done something besides watching the clock. */
export const endSpin = (): void => void (spins = 0);

/** Each look in a row takes longer, so that a loop that waits for a time ends within the limit of steps. */
export const lookAtClock = (): number => (passed += 1 + (spins++ >> 2));

const now = () => host.began + lookAtClock();

/** `Date`, on that clock. */
export function createDate(): DateConstructor {
  function Seeded(...given: unknown[]): Date | string {
    if (!new.target) return new Date(now()).toString();
    return Reflect.construct(Date, given.length ? given : [now()], new.target) as Date;
  }
  Object.defineProperty(Seeded, 'name', { value: 'Date' });
  Date.prototype.constructor = Seeded;
  const { parse, UTC, prototype } = Date;
  return Object.assign(Seeded, { parse, UTC, now, prototype }) as unknown as DateConstructor;
}

/** `Math.random`: a counter, stirred by multiplying and shifting. */
export function createRandom(): () => number {
  let count = host.seed;
  return function random() {
    let bits = (count = (count + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
