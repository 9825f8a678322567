// The public types of `<clist-lab>`. As in types.ts, they name nothing of React's.
import type { Emitting } from './types.js';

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
  /** A language, such as `python` from `@clist/python`. `clist-lab.js` also takes one's name. */
  language?: string | { readonly name: string };
  /** The input to start with, as if it had been typed at the prompt. */
  stdin?: string;
  /** Whether a read past `stdin` meets the end of the input, and does not wait. */
  endOfInput?: boolean;
  /** Seeds the first run's randomness. The default is 1. */
  seed?: number;
  /** A trace's `saved`, of this code and input. The lab opens on it, and loads no engine for that. */
  saved?: object;
  /** For a page that has `saved` but no engine: nothing can be edited or run. */
  readonly?: boolean;
  /** Keeps a draft under this name in `localStorage`. */
  storageKey?: string;
  /** Runs the code as soon as it is shown. */
  autorun: boolean;
} & HTMLElement;
