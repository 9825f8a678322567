import { refuse } from '../refuse.js';

/** Every string that the ring and the strip show or announce. */
export interface CListViewLabels {
  /** The accessible name of a view that is given none. */
  name: string;
  original: string;
  current: string;
  /** In the legend, the dashed disc. It is left out if `original` or `current` is given and this is not. */
  firstItem?: string;
  /** In the legend, the arc. It is left out in the same way. */
  rotation?: string;
  empty: string;
  /** The text equivalent of a ring whose `value` is no item's. */
  noChoice?: string;
  /** A position or a count. The default strings below write their numbers with it. */
  number: (value: number) => string;
  /** An item's position in the original list, on the item and in the centre: "#4". */
  position?: (ptr: number) => string;
  /** Under the pointer's value: "of 5". */
  of: (size: number) => string;
  /** On the rotation arc: "+3". */
  offset: (steps: number) => string;
  /** In the gap of a long list: "987 more". */
  more: (hidden: number) => string;
  /** A mark, as it is read out. */
  mark: (mark: string) => string;
  /** A marked item, added to the text equivalent: "Cy: away." `mark` is as it is read out. */
  marked?: (label: string, mark: string) => string;
  /** Announces that an item was moved among the others. */
  moved?: (item: { label: string; ptr: number; size: number }) => string;
  /** The text equivalent. `items` are the labels from the head on, as far as they are drawn. */
  description: (list: { items: string[]; ptr: number; size: number }) => string;
  /** One of the ring's `pointers`, added to the text equivalent. */
  pointer: (name: string, ptr: number) => string;
}

// The same on a server and in a browser, whatever their locales.
export const englishNumber = (value: number): string => `${value}`.replace(/\B(?=(\d{3})+$)/g, ',');

/** The defaults, with each string that is given in its place. */
export function override<L extends object>(defaults: L, given: Partial<L> = {}): L {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (typeof value === 'string' && typeof Reflect.get(defaults, name) === 'function')
      refuse(`labels.${name}`, 'a function', value, TypeError);
  }
  return { ...defaults, ...Object.fromEntries(entries) };
}

export function viewLabels(given?: Partial<CListViewLabels>): Required<CListViewLabels> {
  const number = given?.number ?? englishNumber;
  const isTranslated = (given?.original ?? given?.current) !== undefined;
  return override<Required<CListViewLabels>>(
    {
      name: 'Circular list',
      original: 'original',
      current: 'current',
      firstItem: isTranslated ? '' : 'first item',
      rotation: isTranslated ? '' : 'steps turned',
      empty: 'empty',
      noChoice: 'Nothing is chosen.',
      number,
      position: (ptr) => `#${number(ptr)}`,
      of: (size) => `of ${number(size)}`,
      offset: (steps) => `+${number(steps)}`,
      more: (hidden) => `${number(hidden)} more`,
      mark: (mark) => mark,
      // It has no words, so that an app which translates the others stays translated.
      marked: (label, mark) => `${label}: ${mark}.`,
      moved: ({ label, ptr, size }) => `${label} moved to ${number(ptr)} of ${number(size)}`,
      description: ({ items, ptr, size }) =>
        `The pointer is at ${items[0]}, ${number(ptr)} of ${number(size)}, an offset of ` +
        `+${number(ptr - 1)} from the original list. ` +
        `The current list is ${items.join(', ')}${items.length < size ? ', and so on' : ''}.`,
      pointer: (name, ptr) => `${name} points at ${number(ptr)}.`,
    },
    given,
  );
}
