// The public types. They name nothing of React's, which an app need not have.
import type { CList } from '@clist/core';

type Listener<E> = (event: E) => unknown;

/** An element with one event of its own. */
interface Emitting<Type extends string, Detail> {
  addEventListener(
    type: Type,
    listener: Listener<CustomEvent<Detail>>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener(
    type: Type,
    listener: Listener<CustomEvent<Detail>>,
    options?: boolean | EventListenerOptions,
  ): void;
  /** Replaces any of the built-in strings, for translation. */
  labels?: object;
}

/** What the ring and the wheel share. */
interface ListProperties<T> extends Emitting<'change', CList<T>> {
  /** The items in their original order. It takes an iterable, or text as the attribute does. */
  get items(): T[];
  set items(items: Iterable<T> | string | null | undefined);
  /** The list as it is now. */
  list: CList<T>;
  /** The pointer's position, from 1. */
  ptr: number;
  /** What a form gets: the head's `getKey`, else its `getLabel`, else the head as text. */
  readonly value: string;
  /** The form that it belongs to. */
  readonly form: HTMLFormElement | null;
  /** The name under which a form submits `value`. */
  name: string;
  /** Takes no input, and is not submitted. */
  disabled: boolean;
  /** Turns the whole picture clockwise, in degrees. */
  startAngle?: number;
  /** An item's text. */
  getLabel?: (item: T, ptr: number) => string | number;
  /** An item's identity, which keeps the pointer on it when `items` change. */
  getKey?: (item: T) => unknown;
  /** A named state for an item, such as `active`, `muted`, `good` or `bad`. */
  getMark?: (item: T, ptr: number) => string | false | null | undefined;
  /** An item's fill, as any CSS colour. */
  getColor?: (item: T, ptr: number) => string | false | null | undefined;
  /** An item's share of the lap, against the others'. */
  getWeight?: (item: T, ptr: number) => number;
  /** Whether an item cannot be chosen. */
  isDisabled?: (item: T, ptr: number) => unknown;
}

/** `<clist-ring>`. Its `change` event has the new list. */
export type CListRingElement<T = unknown> = ListProperties<T> & {
  /** Makes it a picture. */
  readonly: boolean;
  /** Lets items be moved among the others. */
  reorderable: boolean;
  /** What turns: the items, or the arrow. */
  rotate?: 'ring' | 'pointer';
  /** A longer list shows a window round the head. The default is 32. */
  maxVisible?: number;
  /** More labelled arrows, by ptr: `{ read: 2, write: 5 }`. */
  pointers?: Record<string, number>;
  /** Whether to draw the original list as a fixed band. */
  showOriginal: boolean;
  /** Whether to draw the rotation arc. */
  showRotation: boolean;
} & HTMLElement;

/** How a wheel is to spin. */
interface SpinOptions {
  /** The winner's ptr, in place of a draw. Given a promise, the wheel turns until it is known. */
  to?: number | PromiseLike<number>;
  /** The default is 5. */
  laps?: number;
  /** In seconds. The default is 5. */
  duration?: number;
}

/** `<clist-wheel>`. Its `change` event has the list with the winner as its head. */
export type CListWheelElement<T = unknown> = ListProperties<T> & {
  /** Resolves to the list with the winner as its head, or to `undefined` if nobody has won. */
  spin(options?: SpinOptions): Promise<CList<T> | undefined>;
  /** Gives the options for a spin that the button or a flick starts. */
  getSpin?: () => SpinOptions | void;
  /** Called if such a spin fails. */
  onSpinError?: (error: unknown) => void;
  /** Numbers from 0 to under 1, such as seeded ones. */
  random?: () => number;
} & HTMLElement;

/** An answer to the question about a `step`, and the score so far. */
export interface LessonAnswer {
  step: number;
  correct: boolean;
  right: number;
  asked: number;
}

/** `<clist-lesson>`. It has an `answer` event in predict mode. */
export type CListLessonElement = Emitting<'answer', LessonAnswer> & {
  /** Which built-in lesson. */
  name?: string;
  /** The input to start with. */
  input?: object;
  /** The step to start at, counted from 0. */
  step?: number;
  /** Whether it starts in predict mode. */
  quiz: boolean;
  /** An item's text. */
  getLabel?: (item: unknown, ptr: number) => string | number;
} & HTMLElement;

/** What a check of an exercise found, and the code that it checked. */
export interface LabResult {
  passed: boolean;
  message: string;
  code: string;
}

/** `<clist-lab>`. It has a `result` event after each check of its exercise. */
export type CListLabElement = Emitting<'result', LabResult> & {
  /** An exercise as plain data. It also takes a built-in one's name. */
  get exercise(): object | undefined;
  set exercise(exercise: string | object | undefined);
  /** The code to start with. By default the element's text, else the exercise's starter. */
  code?: string;
  /** Keeps a draft under this name in `localStorage`. */
  storageKey?: string;
  /** Runs the code as soon as it is shown. */
  autorun: boolean;
} & HTMLElement;

declare global {
  interface HTMLElementTagNameMap {
    'clist-ring': CListRingElement;
    'clist-wheel': CListWheelElement;
    'clist-lesson': CListLessonElement;
    'clist-lab': CListLabElement;
  }
}
