import { englishNumber } from '../view/labels.js';

/** Every string that the wheel shows or announces. */
export interface CListWheelLabels {
  /** The accessible name of a wheel that is given none. */
  name: string;
  spin: string;
  /** The button, during a spin with `duration: Infinity`. */
  stop?: string;
  /** The status while it turns. */
  spinning: string;
  /** The status once it has stopped. */
  winner: (label: string) => string;
  /** The status when nobody can win. */
  empty: string;
  /** The picture's text equivalent. `items` are the labels from the pointer on, and at most 20. */
  description: (wheel: { items: string[]; size: number }) => string;
}

export const WHEEL_LABELS: Required<CListWheelLabels> = {
  name: 'Wheel',
  spin: 'Spin',
  stop: 'Stop',
  spinning: 'Spinning…',
  winner: (label) => `${label} wins`,
  empty: 'Nothing to pick from',
  description: ({ items, size }) =>
    size
      ? `${englishNumber(size)} on the wheel: ${items.join(', ')}${items.length < size ? ', and so on' : ''}.`
      : 'The wheel is empty.',
};
