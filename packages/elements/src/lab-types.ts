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
  /** Keeps a draft under this name in `localStorage`. */
  storageKey?: string;
  /** Runs the code as soon as it is shown. */
  autorun: boolean;
} & HTMLElement;
