import type { CListPlayerProps } from '@clist/react';
import type { HTMLAttributes, ReactNode } from 'react';
import type { CheckResult } from '../exercises/check.js';
import type { Exercise } from '../exercises/exercise.js';
import type { CListLabLabels } from './labels.js';

/** The props of `CListLab`. */
export interface CListLabProps extends HTMLAttributes<HTMLDivElement> {
  /**
   * The code to start with. By default, the exercise's starter. A new value replaces what is typed, and can be undone.
   */
  code?: string;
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
   * Replaces any of the strings of the lab's buttons and its player, for translation.
   */
  labels?: Partial<CListLabLabels> & CListPlayerProps<unknown>['labels'];
  /**
   * Shown beside the buttons.
   */
  children?: ReactNode;
}
