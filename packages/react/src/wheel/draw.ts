import { refuse } from '../refuse.js';

/** A number from 0 to under 1, with all 53 of its bits from the platform's secure source. */
export function secureRandom(): number {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  return ((high! >>> 11) * 2 ** 32 + low!) / 2 ** 53;
}

/** Where a wheel is to stop: on an item, and how far through its sector, from 0 to 1. */
export interface Stop {
  ptr: number;
  within: number;
}

/** Draws an item in proportion to its chance. At least one chance is above 0. */
export function draw(size: number, chances: number[] | undefined, random: () => number): Stop {
  const value = random();
  if (!(typeof value === 'number' && value >= 0 && value < 1)) {
    refuse('what random gives', 'from 0 to under 1', value);
  }
  if (!chances) return { ptr: Math.floor(value * size) + 1, within: (value * size) % 1 };

  // Against the greatest, so that the total cannot overflow.
  const most = chances.reduce((found, chance) => Math.max(found, chance), 0);
  let left = value * chances.reduce((total, chance) => total + chance / most, 0);
  for (const [index, chance] of chances.entries()) {
    if (left < chance / most) return { ptr: index + 1, within: left / (chance / most) };
    left -= chance / most;
  }
  // Rounding left a little over.
  return { ptr: chances.findLastIndex((chance) => chance > 0) + 1, within: 1 };
}
