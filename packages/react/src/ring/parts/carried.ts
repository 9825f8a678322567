import type { DrawnItem } from '../../motion/drawn-item.js';
import type { RingState } from '../picture/context.js';

export const isCarried = (item: DrawnItem, { carried }: RingState): boolean =>
  !item.exit && item.ptr === carried?.ptr;

/** An item's angle on screen: under the hand that drags it, else its place. */
export function angleOfItem(item: DrawnItem, ring: RingState): number {
  const degrees = isCarried(item, ring) ? ring.carried!.degrees : undefined;
  const { arrow, angleAt } = ring.orientation;
  return degrees === undefined ? angleAt(item.offset) : arrow + degrees;
}

/**
 * The items in the order of their elements. One that is carried is last, to pass over the others.
 * The rest go by ptr, as Chromium miscounts a window's options if their positions ever fall.
 */
export const inPaintOrder = (ring: RingState): DrawnItem[] => [
  ...ring.drawn.leaving,
  ...ring.drawn.items.toSorted(
    (a, b) => +isCarried(a, ring) - +isCarried(b, ring) || a.ptr - b.ptr,
  ),
];
