import { seeded } from '../test/random.ts';
import type { Contender } from './contenders.ts';

/** Does the work `times` times, and returns a number that depends on all of it. */
export type Job = (times: number) => number;

/** Prepares a job, or returns nothing for a contender that does not do this work. */
type Workload = (contender: Contender, size: number) => Job | undefined;

export const range = (size: number) => Array.from({ length: size }, (_, i) => i);

const JUMPS = 2 ** 16;

function jumpsFor(size: number): Int32Array {
  const random = seeded(size);
  return Int32Array.from({ length: JUMPS }, () => random(2 * size - 1) - size + 1);
}

/** Takes an item out at one random place and puts one in at another: two edits each time. */
function churn(c: Contender, state: unknown, jumps: Int32Array, times: number): unknown {
  for (let i = 0; i < times; i++) {
    state = c.insert(c.jump!(state, jumps[(2 * i) % JUMPS]!), i);
    state = c.remove(c.jump!(state, jumps[(2 * i + 1) % JUMPS]!));
  }
  return state;
}

function jumpAndRead(c: Contender, start: unknown, jumps: Int32Array): Job {
  return (times) => {
    let state = start;
    let total = 0;
    for (let i = 0; i < times; i++) total ^= c.head((state = c.jump!(state, jumps[i % JUMPS]!)));
    return total;
  };
}

function repeat(work: () => number): Job {
  return (times) => {
    let total = 0;
    for (let i = 0; i < times; i++) total += work();
    return total;
  };
}

export const workloads: Record<string, Workload> = {
  build(c, size) {
    const items = range(size);
    return repeat(() => c.head(c.build(items)));
  },

  'step and read'(c, size) {
    let latest = c.build(range(size));
    return (times) => {
      let state = latest;
      let total = 0;
      for (let i = 0; i < times; i++) total ^= c.head((state = c.step(state)));
      latest = state;
      return total;
    };
  },

  'jump and read, fresh': (c, size) =>
    c.jump && jumpAndRead(c, c.build(range(size)), jumpsFor(size)),

  'jump and read, edited'(c, size) {
    if (!c.jump) return undefined;
    const jumps = jumpsFor(size);
    return jumpAndRead(c, churn(c, c.build(range(size)), jumps, Math.min(size, 10_000)), jumps);
  },

  'jump and edit'(c, size) {
    if (!c.jump) return undefined;
    const jumps = jumpsFor(size);
    let state = c.build(range(size));
    return (times) => c.head((state = churn(c, state, jumps, times / 2)));
  },

  'full lap'(c, size) {
    const state = c.build(range(size));
    return repeat(() => c.sum(state));
  },

  'equals on a a … a b'(c, size) {
    const [left, right] = [size - 1, size >> 1].map((at) =>
      c.build(range(size).map((i) => +(i === at))),
    );
    return c.equals && repeat(() => +c.equals!(left, right));
  },

  'marble game': (c, size) =>
    c.jump &&
    repeat(() => {
      let circle = c.build([0]);
      let score = 0;
      for (let marble = 1; marble <= size; marble++) {
        if (marble % 23 > 0) circle = c.insert(c.step(c.step(circle)), marble);
        else {
          circle = c.jump!(circle, -7);
          score += marble + c.head(circle);
          circle = c.remove(circle);
        }
      }
      return score;
    }),
};
