import type { Picture, Step } from '@clist/core/lessons';
import type { Moment } from '../heap.js';
import type { Named } from '../names.js';

/** What a ring shows of a learner's values. */
export type Label = string | number;

/** A step's ring, and anything to add to its caption. */
export type Drawing = Omit<Step<Label>, 'caption'> & { remark?: string };

/** One way to draw a whole program. */
export interface Painter {
  /** Absent when the program has nothing to draw. */
  picture?: Picture;
  start(): {
    /** It must be handed every moment, in order. */
    draw: (moment: Moment, names: Named[]) => Drawing;
    /** What changes in the last drawing when the program then fails. */
    fail?: (last: Drawing) => Partial<Drawing>;
  };
}

const MOST_ARROWS = 7;
const PRIMES = ['', '′', '″', '‴'];

/**
 * The first few names that lead to a ptr. More would crowd the ring. Those of waiting calls are
 * muted, and one whose name is taken gets a prime, unless it points at the same.
 */
export function arrowsFor(names: Named[], ptrOf: (named: Named) => number | undefined) {
  const arrows = new Map<string, number>();
  const marks = new Map<string, string>();
  for (const named of names) {
    const ptr = arrows.size < MOST_ARROWS && ptrOf(named);
    if (!ptr) continue;
    const isTaken = (name: string) =>
      named.waits && !arrows.has(name) && names.some((one) => !one.waits && one.name === name);
    const name = PRIMES.map((prime) => named.name + prime).find(
      (one) => !isTaken(one) && (arrows.get(one) ?? ptr) === ptr,
    );
    if (!name || arrows.has(name)) continue;
    arrows.set(name, ptr);
    if (named.waits) marks.set(name, 'muted');
  }
  return { pointers: Object.fromEntries(arrows), pointerMarks: Object.fromEntries(marks) };
}
