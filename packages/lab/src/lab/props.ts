import type { CListPlayerProps } from '@clist/react';
import type { HTMLAttributes, ReactNode } from 'react';
import type { CheckResult } from '../exercises/check.js';
import type { Exercise } from '../exercises/exercise.js';
import type { Language } from '../trace/language.js';
import type { SavedTrace, RecordedTrace } from '../trace/to-lesson.js';
import type { CListLabLabels } from './labels.js';

/** The props of `CListLab`. */
export interface CListLabProps extends HTMLAttributes<HTMLDivElement> {
  /**
   * The code to start with. By default, the exercise's starter. A new value replaces what is typed, and can be undone.
   */
  code?: string;
  /**
   * The language of the code. The default is JavaScript.
   */
  language?: Language;
  /**
   * Those that the learner may choose from a menu. Each keeps a program of its own.
   */
  languages?: readonly Language[];
  /**
   * The code to start with in each language, by its `name`. For `language` itself, `code` comes first.
   */
  starters?: Readonly<Record<string, string>>;
  /**
   * The input to start with, as if it had been typed at the prompt.
   */
  stdin?: string;
  /**
   * Whether the input starts out ended.
   * @default false
   */
  endOfInput?: boolean;
  /**
   * The seed of the first run's randomness. A run with no input takes the next.
   * @default 1
   */
  seed?: number;
  /**
   * A trace's `saved`, of this code and input. The lab opens on its last step, and loads no engine for that.
   */
  saved?: SavedTrace;
  /**
   * For a page that has `saved` but no engine: nothing can be edited or run, and the lab says why.
   * @default false
   */
  readOnly?: boolean;
  /**
   * Makes Run check the code against this.
   */
  exercise?: Exercise;
  /**
   * Keeps a draft under this name in `localStorage`, so that it survives a reload.
   */
  storageKey?: string;
  /**
   * Presses Run as soon as it is shown. With no exercise, it opens on the last step.
   * @default false
   */
  autoRun?: boolean;
  /**
   * Called after each check of the exercise, with the code that was checked.
   */
  onResult?: (result: CheckResult & { code: string }) => void;
  /**
   * Called with the code after each edit, and when a draft is restored.
   */
  onCodeChange?: (code: string) => void;
  /**
   * Called when the input or its seed changes, and when a draft is restored. The three together repeat a run.
   */
  onStdinChange?: (stdin: string, more: { endOfInput: boolean; seed: number }) => void;
  /**
   * Called when the learner, or a draft, chooses another of the `languages`.
   */
  onLanguageChange?: (language: Language) => void;
  /**
   * Called after each run, with what the lab shows of it and the code that ran.
   */
  onTrace?: (trace: RecordedTrace, code: string) => void;
  /**
   * Replaces any of the strings of the lab's buttons and its player, for translation.
   */
  labels?: Partial<CListLabLabels> & CListPlayerProps<unknown>['labels'];
  /**
   * Shown beside the buttons.
   */
  children?: ReactNode;
}

const OWN: Record<Exclude<keyof CListLabProps, keyof HTMLAttributes<HTMLDivElement>>, true> = {
  code: true,
  language: true,
  languages: true,
  starters: true,
  stdin: true,
  endOfInput: true,
  seed: true,
  saved: true,
  readOnly: true,
  exercise: true,
  storageKey: true,
  autoRun: true,
  onResult: true,
  onCodeChange: true,
  onStdinChange: true,
  onLanguageChange: true,
  onTrace: true,
  labels: true,
};

/** The props that are meant for the root element. */
export const attributesOf = (props: CListLabProps): HTMLAttributes<HTMLDivElement> =>
  Object.fromEntries(
    Object.entries(props).filter(([name]) => !(name in OWN) && name !== 'children'),
  );
