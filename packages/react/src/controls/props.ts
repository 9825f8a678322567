import type { CList } from '@clist/core';
import type { HTMLAttributes, Ref } from 'react';
import type { ChoiceProps } from '../choice/props.js';
import type { AnyKey } from '../items/value.js';
import type { CListControlsLabels } from './labels.js';

export const BUTTONS = ['play', 'back', 'forward', 'reset', 'earlier', 'later'] as const;

export type ButtonName = (typeof BUTTONS)[number];

interface ButtonsProps<T> extends Omit<HTMLAttributes<HTMLDivElement>, 'onChange'> {
  /**
   * An item's text in the status line, as on the ring.
   */
  getLabel?: (item: T, ptr: number) => string | number;
  /**
   * Whether an item is passed over, as on the ring.
   */
  isDisabled?: (item: T, ptr: number) => unknown;
  /**
   * Adds two buttons that move the head among the other items.
   */
  reorderable?: boolean;
  /**
   * Which buttons it has, in order. By default `play`, `back`, `forward` and `reset`, and with
   * `reorderable` also `earlier` and `later`.
   */
  buttons?: readonly ButtonName[];
  /**
   * Milliseconds between steps while playing.
   * @default 1000
   */
  interval?: number;
  /**
   * Whether to play from the start.
   * @default false
   */
  autoStart?: boolean;
  /**
   * Replaces any of the built-in strings, for translation.
   */
  labels?: Partial<CListControlsLabels>;
  /** The root element. */
  ref?: Ref<HTMLDivElement>;
}

/** The props of `CListControls`, for a list that the app holds. */
export interface CListControlsProps<T> extends ButtonsProps<T> {
  /**
   * The list to move.
   */
  list: CList<T>;
  /**
   * Called with the list after each step.
   */
  onChange: (list: CList<T>) => void;
}

/** The props of `CListControls`, for items and a value as on the ring. */
export interface CListControlsItemsProps<T, K = AnyKey>
  extends ChoiceProps<T, K>, Omit<ButtonsProps<T>, 'defaultValue'> {}
