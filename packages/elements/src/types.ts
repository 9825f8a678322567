// The public types. They name nothing of React's, which an app need not have.
import type { CList } from '@clist/core';
import type { CListLabElement } from './lab-types.js';

type Listener<E> = (event: E) => unknown;

/** An element with one event of its own. */
export interface Emitting<Type extends string, Detail> {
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

/** The validation of any field of a form. */
interface Validated extends Pick<
  HTMLSelectElement,
  | 'required'
  | 'validity'
  | 'validationMessage'
  | 'willValidate'
  | 'checkValidity'
  | 'reportValidity'
  | 'setCustomValidity'
> {}

/** What the ring and the wheel share. */
interface ListProperties<T> extends Emitting<'input' | 'change', CList<T>>, Validated {
  /** The items in their original order. It takes an iterable, or text as the attribute does. */
  get items(): T[];
  set items(items: Iterable<T> | string | null | undefined);
  /** The list as it is now. */
  list: CList<T>;
  /** The pointer's position, from 1. It is 0 while there is no choice. */
  ptr: number;
  /**
   * The head's `getKey`, else its label, as text. Setting it chooses that item, now or when it
   * comes. `null`, or a value that no item has, is no choice, and reads as `''`.
   */
  get value(): string;
  set value(value: unknown);
  /** What was guessed or left out in reading `items` from text. */
  readonly note?: string;
  /** The form that it belongs to. It takes a form's id, as the attribute does. */
  get form(): HTMLFormElement | null;
  set form(id: HTMLFormElement | string | null | undefined);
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
  /** The URL of an item's round picture. With none, or if it fails, the item shows its initials. */
  getImage?: (item: T, ptr: number) => string | false | null | undefined;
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
  /** `'plain'` has no band, arc, positions or legend, and its centre names the head. */
  variant?: 'diagram' | 'plain';
  /** Where the names stand. With `getImage` the default is outside. */
  labelPlacement?: 'inside' | 'outside';
  /** Degrees, up to 360: only that much of the ring is drawn. */
  sweep?: number;
  /** One radius for all discs, in a ring 400 units wide. */
  itemRadius?: number;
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
  /** As `to`, by the winner's value. */
  toKey?: unknown;
  /** The default is 5. */
  laps?: number;
  /** In seconds. The default is 5. With `Infinity` it turns until `stop()`. */
  duration?: number;
}

/** `<clist-wheel>`. Its `change` event has the list with the winner as its head. */
export type CListWheelElement<T = unknown> = ListProperties<T> & {
  /** Resolves to the list with the winner as its head, or to `undefined` if nobody has won. */
  spin(options?: SpinOptions): Promise<CList<T> | undefined>;
  /** Ends a spin within about a second, on the same winner. */
  stop(): void;
  /** Keeps a winner that leaves `items` under the pointer, and as the value, until the next spin. */
  holdWinner: boolean;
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
  /** Whether it starts in predict mode. `'head'` does too, and asks only where the head lands. */
  get quiz(): boolean;
  set quiz(quiz: boolean | 'head');
  /** An item's text. */
  getLabel?: (item: unknown, ptr: number) => string | number;
} & HTMLElement;

declare global {
  interface HTMLElementTagNameMap {
    'clist-ring': CListRingElement;
    'clist-wheel': CListWheelElement;
    'clist-lesson': CListLessonElement;
    'clist-lab': CListLabElement;
  }
}
