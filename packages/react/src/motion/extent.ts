import type { CList } from '@clist/core';
import type { LabelOf } from '../items/label.js';
import { clamp } from '../numbers.js';
import { opening } from '../text/text-width.js';

const SAMPLES = 24;

/**
 * The labels that a view is sized for: all of them, or for a window a sample from all over the
 * list. The window then keeps its shape as the pointer moves.
 */
export function labelsToFit<T>(list: CList<T>, labelOf: LabelOf<T>, windowed: boolean): string[] {
  const count = windowed ? Math.min(list.size, SAMPLES) : list.size;
  return Array.from({ length: count }, (_, index) => {
    const ptr = Math.floor(((index + 0.5) * list.size) / count) + 1;
    return opening(labelOf(list.moveTo(ptr).head as T, ptr));
  });
}

/** The value that nine in ten do not pass. */
export const nearlyAll = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * 0.9)] ?? 0;

/** How many items to draw on each side of the head, when there is room for `count` in all. */
export const reachFor = (count: number): number => Math.max(0, Math.floor((count - 1) / 2));

/** 1 inside the window, and 0 before an item is half a step out and would cover the gap's note. */
export const windowFade = (offset: number, reach: number): number =>
  clamp(1 - 2.2 * (Math.abs(offset) - reach), 0, 1) ** 2;
