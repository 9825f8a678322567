/** What a screen reader is told of a lesson's picture. A place is named by its item, or in degrees. */
export interface PictureLabels {
  /** The ring, where it has no pointer. `more` is whether some items are left out. */
  ring: (items: string[], more: boolean) => string;
  /** A place of `positions`, with what it holds. */
  slot: (position: string, item: string) => string;
  /** A ring of such places, and the one at the pointer if there is a pointer. */
  slots: (slots: string[], head?: string) => string;
  /** A tail, and the item that it leads to, if any. */
  tail: (items: string[], entry?: string) => string;
  /** A named arrow, where items have no positions to go by. */
  tag: (name: string, item: string) => string;
  /** One of a step's `links`. `to` is absent if it points nowhere. */
  link: (from: string, to?: string) => string;
  /** One that was never set. */
  unsetLink: (from: string) => string;
  backLink: (from: string, to?: string) => string;
  chord: (from: string, to: string) => string;
  arc: (from: string, to: string) => string;
  pin: (label: string, at: string) => string;
  /** A place that lies between two items. */
  between: (before: string, after: string) => string;
  degrees: (angle: number) => string;
}

export const PICTURE_LABELS: PictureLabels = {
  ring: (items, more) => `The ring holds ${items.join(', ')}${more ? ', and so on' : ''}.`,
  slot: (position, item) => `${position} (${item || 'empty'})`,
  slots: (slots, head) =>
    `The slots are ${slots.join(', ')}.${head ? ` The pointer is at ${head}.` : ''}`,
  tail: (items, entry = 'nothing') => `A tail of ${items.join(', ')} leads to ${entry}.`,
  tag: (name, item) => `${name} points at ${item}.`,
  link: (from, to = 'nothing') => `${from} links to ${to}.`,
  unsetLink: (from) => `The link of ${from} was never set.`,
  backLink: (from, to = 'nothing') => `${from} links back to ${to}.`,
  chord: (from, to) => `A line joins ${from} and ${to}.`,
  arc: (from, to) => `An arc runs from ${from} to ${to}.`,
  pin: (label, at) => `${label} is at ${at}.`,
  between: (before, after) => `a point between ${before} and ${after}`,
  degrees: (angle) => `${Math.round(angle)} degrees`,
};
