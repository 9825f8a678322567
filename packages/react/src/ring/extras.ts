import { createContext, type ReactNode } from 'react';
import type { DrawnList } from '../motion/drawn-list.js';
import type { Dial } from './dial.js';

/** What the player changes on a ring for a lesson's picture. No part of the ring's props. */
export interface Extras {
  /** Names for the places of the outer ring, in place of their numbers. */
  positions?: readonly string[];
  /** Draws in place of the links between neighbours. */
  drawLinks?: (dial: Dial, drawn: DrawnList) => ReactNode;
}

export const ExtrasContext = /* @__PURE__ */ createContext<Extras>({});
