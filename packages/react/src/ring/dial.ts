import type { DrawnList } from '../motion/drawn-list.js';
import type { Plan } from './plan.js';

/** Which way a ring's parts face for one version of the list. */
export interface Dial {
  plan: Plan;
  /** The angle of the arrow, and so of the head. */
  arrow: number;
  /** How far the arrow and the items turn when the list takes a step. One of the two is 0. */
  pace: { arrow: number; items: number };
  edited: boolean;
}

export function dialFor(plan: Plan, drawn: DrawnList, rotate: 'ring' | 'pointer'): Dial {
  const arrowStep = rotate === 'pointer' ? plan.slot : 0;
  const headSlot = plan.extent.kind === 'window' ? drawn.headSlot : Math.max(0, drawn.list.index);
  return {
    plan,
    arrow: headSlot * arrowStep,
    pace: { arrow: arrowStep, items: arrowStep - plan.slot },
    edited: drawn.edited,
  };
}

/** The offset at which `ptr` is drawn, or nothing if it is hidden in the window's gap. */
export const offsetOf = (drawn: DrawnList, ptr: number): number | undefined =>
  drawn.items.find((item) => item.ptr === ptr)?.offset;
