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
  /** Gives a function that must be handed every moment, in order. */
  start(): (moment: Moment, names: Named[]) => Drawing;
}

const MOST_ARROWS = 7;

/** The first few names that lead to a ptr. More would crowd the ring. */
export function arrowsFor(names: Named[], ptrOf: (named: Named) => number | undefined) {
  const arrows = names.map((named) => [named.name, ptrOf(named)] as const).filter(([, ptr]) => ptr);
  return Object.fromEntries(arrows.slice(0, MOST_ARROWS)) as Record<string, number>;
}
