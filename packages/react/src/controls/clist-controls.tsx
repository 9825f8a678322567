'use client';

import type { CList } from '@clist/core';
import { forwardRef, type HTMLAttributes, type ReactElement, type Ref } from 'react';
import { useAutoplay } from '../hooks/use-autoplay.js';
import { checkList } from '../refuse.js';
import { labeller } from '../items/label.js';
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
  /** The status of an empty list. */
  empty: string;
  /** The status line: "Bo, 2 of 3". */
  status: (head: { label: string; ptr: number; size: number }) => string;
}

const LABELS: CListControlsLabels = {
  controls: 'List controls',
  play: 'Play',
  pause: 'Pause',
  back: 'Back',
  forward: 'Forward',
  reset: 'Reset',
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
    interval,
    autoStart,
    labels: given,
    className,
    children,
    ...rest
  } = props;
  checkList('list', list);
  const labels = override(LABELS, given);
  const { head, ptr, size } = list;
  const change = (next: CList<unknown>) => next !== list && onChange(next);
  const forward = () => change(list.forward());
  const { playing, toggle } = useAutoplay(forward, { interval, autoStart });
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
        onClick={() => change(list.backward())}
      />
      <IconButton action="forward" label={labels.forward} idle={!size} onClick={forward} />
      <IconButton
        action="reset"
        label={labels.reset}
        idle={ptr < 2}
        onClick={() => change(list.reset())}
      />
      {children}
      <p role="status" aria-live={playing ? 'off' : 'polite'} data-part="status">
        {size ? labels.status({ label: labeller(getLabel)(head, ptr), ptr, size }) : labels.empty}
      </p>
    </div>
  );
}) as <T>(props: CListControlsProps<T>) => ReactElement;
