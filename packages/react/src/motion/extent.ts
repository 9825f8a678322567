import type { CList } from '@clist/core';
import type { LabelOf } from '../items/label.js';
import { clamp } from '../numbers.js';

/** Which items a view draws: all of them, or `reach` on each side of the head. */
export type Extent = { kind: 'whole'; unwrapped?: true } | { kind: 'window'; reach: number };

export const WHOLE: Extent = { kind: 'whole' };

/** All items in a row with two ends. A step over the wrap is shown as the way back along it. */
export const WHOLE_UNWRAPPED: Extent = { kind: 'whole', unwrapped: true };

/** The window that holds at most `count` items. */
export const windowOf = (count: number) =>
  ({ kind: 'window', reach: Math.max(0, Math.floor((count - 1) / 2)) }) satisfies Extent;

export const sameExtent = (a: Extent, b: Extent): boolean =>
  a.kind === 'window' && b.kind === 'window' ? a.reach === b.reach : a.kind === b.kind;

/** 1 inside a window, and 0 before an item is half a step out and would cover the gap's note. */
export const fadeAtEdge = (offset: number, extent: Extent): number =>
  extent.kind === 'whole' ? 1 : clamp(1 - 2.2 * (Math.abs(offset) - extent.reach), 0, 1) ** 2;

const SAMPLES = 24;

/** The ptr of one of `count` samples from all over a list. */
export const sampleAt = (index: number, count: number, size: number): number =>
  Math.floor(((index + 0.5) * size) / count) + 1;

/**
 * The labels that a view is sized for: all of them, or for a window a sample from all over the
 * list. The window then keeps its shape as the pointer moves.
 */
export function labelsToFit<T>(list: CList<T>, labelOf: LabelOf<T>, windowed: boolean): string[] {
  if (!windowed) return list.toOriginal().map((item, index) => labelOf(item, index + 1));
  const count = Math.min(list.size, SAMPLES);
  return Array.from({ length: count }, (_, index) => {
    const ptr = sampleAt(index, count, list.size);
    return labelOf(list.moveTo(ptr).head as T, ptr);
  });
}
