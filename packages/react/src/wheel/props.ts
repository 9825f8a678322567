import type { CList } from '@clist/core';
import type { HTMLAttributes, ReactNode, Ref, RefObject } from 'react';
import type { AnyKey, CListValue } from '../items/value.js';
import type { RootProps } from '../ring/index.js';
import type { CListWheelLabels } from './labels.js';

/** How a wheel is to spin. */
export interface SpinOptions {
  /** The winner's ptr, in place of a draw. Given a promise, the wheel turns until it is known. */
  to?: number | PromiseLike<number>;
  /**
   * The winner's value, or a promise of it. Unlike `to`, it still means the same item if the items
   * change on the way. One that is absent or cannot win is refused.
   */
  toKey?: unknown;
  /** How many whole laps it turns on its way. The default is 5. */
  laps?: number;
  /** In seconds. The default is 5. With `Infinity` it turns until it is told to stop. */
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

/** All that `actionsRef` is given. */
export interface CListWheelHandle<T> extends CListWheelActions<T> {
  /** Ends a spin within a second, on the same winner. A winner that is still awaited is waited for. */
  stop: () => void;
}

type Shared =
  | 'items'
  | 'initialPtr'
  | 'getLabel'
  | 'getKey'
  | 'getMark'
  | 'getColor'
  | 'getImage'
  | 'renderItem'
  | 'startAngle'
  | 'onPass';

/** The props of `CListWheel`. `K` is the type of an item's key, and is inferred. */
export interface CListWheelProps<T, K = AnyKey>
  extends Pick<RootProps<T, K>, Shared>, Omit<HTMLAttributes<HTMLDivElement>, 'onChange'> {
  /**
   * In place of `items`: the list to show, for a wheel whose parent holds it.
   */
  list?: CList<T>;
  /**
   * Called once when a spin has stopped, with the winner as the head.
   */
  onChange?: (list: CList<T>) => void;
  /**
   * Called once when a spin has stopped, with the winner's value: its `getKey`; else the item, if
   * that is a string or a number; else its label.
   */
  onValueChange?: (value: NoInfer<CListValue<T, K>>, item: T) => void;
  /**
   * A winner that leaves the items stays drawn at the pointer until the next spin begins, and cannot win that.
   */
  holdWinner?: boolean;
  /**
   * SVG content in place of the marker. It is drawn about 0,0 on the rim, with the hub below it.
   */
  pointer?: ReactNode;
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
   * Gives the options for a spin that the button or a flick starts, such as a `toKey` from a server.
   * The spin draws from the items as this leaves them.
   */
  getSpin?: () => SpinOptions | void;
  /**
   * Called if such a spin fails. Without it, the failure is an unhandled rejection.
   */
  onSpinError?: (error: unknown) => void;
  /**
   * Is given the wheel's `spin` and `stop`.
   */
  actionsRef?: Ref<CListWheelHandle<T>> | RefObject<CListWheelActions<T> | null>;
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

/** The props that say which an item is, and how it looks. */
export const LOOKS = [
  'getKey',
  'getLabel',
  'getMark',
  'getColor',
  'getImage',
  'getWeight',
  'isDisabled',
  'renderItem',
] as const;

/** Those props of a wheel. */
export type Looks<T> = Pick<CListWheelProps<T>, (typeof LOOKS)[number]>;

/** The props that the wheel reads itself. */
export const WHEEL_PROPS = /* @__PURE__ */ new Set<string>([
  'list',
  'items',
  'initialPtr',
  'onChange',
  'onValueChange',
  'holdWinner',
  'pointer',
  'onPass',
  ...LOOKS,
  'startAngle',
  'disabled',
  'random',
  'getSpin',
  'onSpinError',
  'actionsRef',
  'labels',
  'children',
] satisfies (keyof CListWheelProps<unknown>)[]);
