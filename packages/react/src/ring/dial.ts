import type { Cast } from '../motion/drawn-list.js';
import type { Plan } from './plan.js';

/** Which way a ring's parts face for one version of the list. */
export interface Dial {
  plan: Plan;
  /** The angle of the arrow, and so of the head. */
  arrow: number;
  /** How far the arrow and the items turn when the list takes a step. One of the two is 0. */
  perStep: { arrow: number; items: number };
  edited: boolean;
}

export function dialFor(plan: Plan, cast: Cast<unknown>, rotate: 'ring' | 'pointer'): Dial {
  const arrowStep = rotate === 'pointer' ? plan.slot : 0;
  const headSlot = plan.reach < Infinity ? cast.headSlot : Math.max(0, cast.list.index);
  return {
    plan,
    arrow: headSlot * arrowStep,
    perStep: { arrow: arrowStep, items: arrowStep - plan.slot },
    edited: cast.edited,
  };
}

/** The offset at which `ptr` is drawn, or nothing if it is hidden in the window's gap. */
export const offsetOf = (cast: Cast<unknown>, ptr: number): number | undefined =>
  cast.actors.find((actor) => actor.ptr === ptr)?.offset;
