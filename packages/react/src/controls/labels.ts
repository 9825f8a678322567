import { englishNumber } from '../view/labels.js';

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
  /** The status while `value` is no item's. */
  noChoice?: string;
  /** The status line: "Bo, 2 of 3". */
  status: (head: { label: string; ptr: number; size: number }) => string;
}

export const LABELS: Required<CListControlsLabels> = {
  controls: 'List controls',
  play: 'Play',
  pause: 'Pause',
  back: 'Back',
  forward: 'Forward',
  reset: 'Reset',
  earlier: 'Move earlier',
  later: 'Move later',
  empty: 'empty',
  noChoice: 'Nothing chosen',
  status: ({ label, ptr, size }) => `${label}, ${englishNumber(ptr)} of ${englishNumber(size)}`,
};
