import type { CList } from '../index.js';

/**
 * A lesson is pure data: a title and a generator of steps.
 *
 * @example
 * const countdown: Lesson<number> = {
 *   title: 'Countdown',
 *   *steps() {
 *     for (let list = CList.of(3, 2, 1); list.size > 0; list = list.remove()) {
 *       yield { list, caption: `${list.head} is next to go.` };
 *     }
 *   },
 * };
 */
export interface Lesson<T> {
  title: string;
  /** Plain data. With the title, it is the lesson's identity: a player restarts when either changes. */
  input?: unknown;
  /** Lines of code, which a step can point at. */
  code?: readonly string[];
  /** Stretches of `code` that are only set-up, and start folded away: each a first and a last line, from 1. */
  folded?: readonly (readonly [first: number, last: number])[];
  picture?: Picture;
  steps(): Iterable<Step<T>>;
}

/** How a lesson is drawn, for all of its steps. */
export interface Picture {
  /** What turns: the items (the default) or the arrow. */
  rotate?: 'ring' | 'pointer';
  /** Whether to draw the band of the original list. The default is `true`. */
  showOriginal?: boolean;
  /** Whether to draw the rotation arc. The default is `true`. */
  showRotation?: boolean;
  /** Whether to draw the big arrow, and the head in its colour. The default is `true`. */
  showPointer?: boolean;
  /** Whether to draw the ring's own links between neighbours. The default is `true`. */
  showLinks?: boolean;
  /** Names for the places of the band, in place of 1, 2, 3. */
  positions?: readonly string[];
  /** Captions for the rings of `list` and `other`. */
  names?: readonly [list: string, other: string];
  /** The names of `rows` to stand upright beside the ring, with the first item on top. */
  stacks?: readonly string[];
  /** The name of one of the `rows`, to draw large above the ring, as the cells of an array. */
  array?: string;
  /** How many of the first items are drawn as a tail that leads into a ring of the rest. */
  tail?: number;
}

/** One moment of a lesson. Positions are ptrs: in the original list, from 1. */
export interface Step<T> {
  list: CList<T>;
  /** What just happened and why, in a sentence. */
  caption: string;
  /** The line of `code` to light, from 1. */
  line?: number;
  /** Running figures. The last step holds the result. */
  stats?: Record<string, string | number>;
  /** The calls that have not yet returned, outermost first. The last is the one that is running. */
  calls?: readonly Call[];
  /** A state for some items, by ptr. `active`, `muted`, `good`, `bad`, `freed` and `lost` have a look. */
  marks?: Record<number, string>;
  /** A few characters under some items' labels, by ptr. */
  notes?: Record<number, string>;
  /** More labelled arrows: a name and a ptr each. */
  pointers?: Record<string, number>;
  /** A state for some of `pointers`, by name: `muted` for one that waits, `freed` for one that dangles, or as for an item. */
  pointerMarks?: Record<string, string>;
  /** Arrows between items, from ptr to ptr, in place of the ring's own. `null` points nowhere. */
  links?: Record<number, number | null>;
  /** For some of `links`, by the ptr that they leave: one to a freed item is dashed, and one that was never set ends in a question mark. */
  linkMarks?: Record<number, 'dangling' | 'unset'>;
  /** As `links`, for the way back. They are drawn straight, inside the ring. */
  backLinks?: Record<number, number | null>;
  /** A CSS colour for some items, by ptr. */
  colors?: Record<number, string>;
  /** Each item's place in degrees, by ptr, rising clockwise from 0 to under 360. */
  angles?: Record<number, number>;
  /** Straight lines across the ring. Each glides to the one at its index in the next step. */
  chords?: readonly Line[];
  /** Stretches of the ring, clockwise. Ends that are a lap apart give the full circle. */
  arcs?: readonly Line[];
  /** Small labels for what stands on the ring, but is not an item. */
  pins?: readonly Pin[];
  /** A word or two for the middle of the ring, in place of the pointer's value. */
  center?: string;
  /**
   * Shares the items of `list` out among up to four circles, in order. `angles` start again in each,
   * and a link from one to another is not drawn.
   */
  circles?: readonly Circle[];
  /** A second ring. */
  other?: CList<T>;
  /** As `marks`, for the second ring. */
  otherMarks?: Record<number, string>;
  /** Named stacks, queues and sequences. */
  rows?: Record<string, readonly unknown[]>;
  /** As `marks`, for the entries of `rows`: by a row's name, then by position from 1. */
  rowMarks?: Record<string, Record<number, string>>;
  /** Stretches of time, in order, drawn to scale. */
  timeline?: readonly Span[];
  /** Asked in predict mode, before this step is shown. */
  question?: Question;
}

/** One of the circles of a step. */
export interface Circle {
  /** How many items it has, with those of its tail. */
  size: number;
  /** How many of the first are drawn as a tail that leads into it. 0 only keeps the room for one. */
  tail?: number;
  /** A word or two for its middle. */
  center?: string;
}

/** A call of a function that has not yet returned. */
export interface Call {
  name: string;
  /** The line of `code` that it has reached, from 1. */
  line: number;
  /** Its own variables, each as it is to be shown. */
  variables: Record<string, string | number>;
}

/** A place on the ring: a ptr, with a fraction if need be, or degrees such as `"90deg"`. Both wrap. */
export type Place = number | `${number}deg`;

/** A chord or an arc. */
export interface Line {
  from: Place;
  to: Place;
  /** A state, as for an item. */
  mark?: string;
  /** A CSS colour, in place of the mark's. */
  color?: string;
  /** Whether it has a head at `to`. */
  arrow?: boolean;
  /** A sentence for a screen reader, in place of one that names its ends. `''` says nothing. */
  description?: string;
}

/** A label at a place. */
export interface Pin {
  at: Place;
  label: string;
  /** A state, as for an item. */
  mark?: string;
  /** A CSS colour. */
  color?: string;
  /** A sentence for a screen reader, in place of one that names its place. `''` says nothing. */
  description?: string;
}

/** A question about a step that the learner has not yet seen. */
export interface Question {
  prompt: string;
  choices: readonly (string | number)[];
  /** The index of the right choice, from 0. */
  answer: number;
  /** Why that is right. It is shown once the question has been answered. */
  why?: string;
}

/** What a built-in lesson's `TypeError` or `RangeError` says about bad input, as data. */
export interface InputProblem {
  /** The field of the input, such as `jobs`. */
  field: string;
  /** In a field that is an array: the entry, from 0. */
  index?: number;
  /** In that entry: the part, such as `burst`. */
  key?: string;
  /** What is allowed there, to follow "must be": "a whole number of at least 1". */
  allowed: string;
  /** What was given. */
  value: unknown;
}

/** A stretch of a timeline. */
export interface Span {
  label: string;
  start: number;
  end: number;
}
