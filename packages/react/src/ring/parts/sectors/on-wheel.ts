import { createContext } from 'react';

/** What a wheel tells the sectors that turn on it. */
export interface OnWheel {
  /** The default colours, in the original order. */
  colors: string[];
  /** Whether the head has won. */
  isWon: boolean;
  /** The degrees by which the wheel holds them turned while it rests. */
  tilt: number;
}

export const OnWheelContext = /* @__PURE__ */ createContext<OnWheel>({
  colors: [],
  isWon: false,
  tilt: 0,
});
