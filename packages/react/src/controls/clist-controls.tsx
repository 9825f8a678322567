'use client';

import type { CList } from '@clist/core';
import { forwardRef, type HTMLAttributes, type ReactElement, type Ref } from 'react';
import { useAutoplay } from '../hooks/use-autoplay.js';
import { checkList } from '../refuse.js';
import { stepOver, toEnd } from '../items/enabled.js';
import { labeller } from '../items/label.js';
import { shiftItem } from '../items/reorder.js';
import { englishNumber, override } from '../view/labels.js';
import { classNames } from './class-names.js';
import { IconButton } from './icon-button.js';

/** Every string that the controls show or announce. */
export interface CListControlsLabels {
  /** The accessible name of the group. */
  controls: string;
  play: string;
  pause: string;
  back: string;
  forward: string;
  reset: string;
  /** The buttons of `reorderable`. */
  earlier?: string;
  later?: string;
  /** The status of an empty list. */
  empty: string;
  /** The status line: "Bo, 2 of 3". */
  status: (head: { label: string; ptr: number; size: number }) => string;
}

const LABELS: Required<CListControlsLabels> = {
  controls: 'List controls',
  play: 'Play',
  pause: 'Pause',
  back: 'Back',
  forward: 'Forward',
  reset: 'Reset',
  earlier: 'Move earlier',
  later: 'Move later',
  empty: 'empty',
  status: ({ label, ptr, size }) => `${label}, ${englishNumber(ptr)} of ${englishNumber(size)}`,
};

/** The props of `CListControls`. */
export interface CListControlsProps<T> extends Omit<HTMLAttributes<HTMLDivElement>, 'onChange'> {
  /**
   * The list to move.
   */
  list: CList<T>;
  /**
   * Called with the list after each step.
   */
  onChange: (list: CList<T>) => void;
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

/**
 * Buttons to play, step and reset a list, and a status line. Children follow the buttons.
 *
 * @example
 * <CListControls list={list} onChange={set} />
 */
export const CListControls = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  CListControlsProps<unknown>
>(function CListControls(props, ref) {
  const {
    list,
    onChange,
    getLabel,
    isDisabled,
    reorderable,
    interval,
    autoStart,
    labels: given,
    className,
    children,
    ...rest
  } = props;
  checkList('list', list);
  const labels = override<Required<CListControlsLabels>>(LABELS, given);
  const { head, ptr, size } = list;
  const change = (next: CList<unknown>) => next !== list && onChange(next);
  const forward = () => change(stepOver(list, 1, isDisabled));
  const { playing, toggle } = useAutoplay(forward, { interval, autoStart });
  const start = toEnd(list, 'first', isDisabled);
  const action = playing ? 'pause' : 'play';

  return (
    <div
      ref={ref}
      role="group"
      aria-label={labels.controls}
      className={classNames('clist-controls', className)}
      {...rest}
    >
      <IconButton
        action={action}
        label={labels[action]}
        idle={!size && !playing}
        onClick={toggle}
      />
      <IconButton
        action="back"
        label={labels.back}
        idle={!size}
        onClick={() => change(stepOver(list, -1, isDisabled))}
      />
      <IconButton action="forward" label={labels.forward} idle={!size} onClick={forward} />
      <IconButton
        action="reset"
        label={labels.reset}
        idle={start === list}
        onClick={() => change(start)}
      />
      {reorderable &&
        (['earlier', 'later'] as const).map((way) => (
          <IconButton
            key={way}
            action={way}
            label={labels[way]}
            idle={size < 2}
            onClick={() => change(shiftItem(list, ptr, way === 'later' ? 1 : -1))}
          />
        ))}
      {children}
      <p role="status" aria-live={playing ? 'off' : 'polite'} data-part="status">
        {size ? labels.status({ label: labeller(getLabel)(head, ptr), ptr, size }) : labels.empty}
      </p>
    </div>
  );
}) as <T>(props: CListControlsProps<T>) => ReactElement;
