import { rejectNumber } from './checks.js';

/** Gives one of the integers from 0 to `below − 1`. */
type Draw = (below: number) => number;

interface Platform {
  crypto?: { getRandomValues(words: Uint32Array): unknown };
}

const drawFrom =
  (random: () => number): Draw =>
  (below) => {
    const share = random();
    if (typeof share !== 'number' || !(share >= 0 && share < 1)) {
      rejectNumber('shuffle', 'a random number from 0 to under 1', share);
    }
    return Math.floor(share * below);
  };

function drawFromPlatform(draws: number): Draw {
  const { crypto } = globalThis as Platform;
  // An embedded engine may have none.
  if (!crypto?.getRandomValues) return drawFrom(Math.random);

  const words = new Uint32Array(Math.min(draws, 256));
  let left = 0;
  return (below) => {
    for (;;) {
      if (left === 0) {
        crypto.getRandomValues(words);
        left = words.length;
      }
      const word = words[--left]!;
      // The words past the last whole multiple would favour the low results.
      if (word < 2 ** 32 - (2 ** 32 % below)) return word % below;
    }
  };
}

/** Shuffles in place, by Fisher and Yates's method: every order is as likely as any other. */
export function shuffled(order: number[], random?: () => number): number[] {
  const draw = random ? drawFrom(random) : drawFromPlatform(order.length);
  for (let last = order.length - 1; last > 0; last--) {
    const other = draw(last + 1);
    [order[last], order[other]] = [order[other]!, order[last]!];
  }
  return order;
}
