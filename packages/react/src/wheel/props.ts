import type { CList } from '@clist/core';
import type { HTMLAttributes, ReactNode, Ref } from 'react';
import type { RootProps } from '../ring/index.js';
import type { CListWheelLabels } from './labels.js';

/** How a wheel is to spin. */
export interface SpinOptions {
  /** The winner's ptr, in place of a draw. Given a promise, the wheel turns until it is known. */
  to?: number | PromiseLike<number>;
  /** How many whole laps it turns on its way. The default is 5. */
  laps?: number;
  /** In seconds. The default is 5. */
  duration?: number;
}

/** What a wheel can be told to do. */
export interface CListWheelActions<T> {
  /**
   * Resolves to the list with the winner as its head. It resolves to `undefined` if the spin is cut
   * short, if nobody can win, or if the wheel is already spinning.
   */
  spin: (options?: SpinOptions) => Promise<CList<T> | undefined>;
}

type Shared =
  | 'items'
  | 'initialPtr'
  | 'getLabel'
  | 'getKey'
  | 'getMark'
  | 'getColor'
  | 'renderItem'
  | 'startAngle'
  | 'onPass';

/** The props of `CListWheel`. */
export interface CListWheelProps<T>
  extends Pick<RootProps<T>, Shared>, Omit<HTMLAttributes<HTMLDivElement>, 'onChange'> {
  /**
   * In place of `items`: the list to show, for a wheel whose parent holds it.
   */
  list?: CList<T>;
  /**
   * Called once when a spin has stopped, with the winner as the head.
   */
  onChange?: (list: CList<T>) => void;
  /**
   * An item's share of the wheel, and so its chance. An item of weight 0 never wins.
   */
  getWeight?: (item: T, ptr: number) => number;
  /**
   * Whether an item stays on the wheel but never wins.
   */
  isDisabled?: (item: T, ptr: number) => unknown;
  /**
   * Turns off the button and the flick. So does a disabled `<fieldset>`.
   */
  disabled?: boolean;
  /**
   * Numbers from 0 to under 1, such as seeded ones, in place of `crypto.getRandomValues`.
   */
  random?: () => number;
  /**
   * Gives the options for a spin that the button or a flick starts, such as a `to` from a server.
   * The spin draws from the items as this leaves them.
   */
  getSpin?: () => SpinOptions | void;
  /**
   * Called if such a spin fails. Without it, the failure is an unhandled rejection.
   */
  onSpinError?: (error: unknown) => void;
  /**
   * Is given the wheel's `spin`.
   */
  actionsRef?: Ref<CListWheelActions<T>>;
  /**
   * Replaces any of the built-in strings, for translation.
   */
  labels?: Partial<CListWheelLabels>;
  /**
   * Parts of `@clist/react/ring` that turn in place of the sectors.
   */
  children?: ReactNode;
  /** The root element. */
  ref?: Ref<HTMLDivElement>;
}

/** The props that the wheel reads itself. */
export const WHEEL_PROPS = /* @__PURE__ */ new Set<string>([
  'list',
  'items',
  'initialPtr',
  'onChange',
  'onPass',
  'getLabel',
  'getKey',
  'getMark',
  'getColor',
  'getWeight',
  'isDisabled',
  'renderItem',
  'startAngle',
  'disabled',
  'random',
  'getSpin',
  'onSpinError',
  'actionsRef',
  'labels',
  'children',
] satisfies (keyof CListWheelProps<unknown>)[]);
