import type { LessonItem } from '@clist/core/lessons';
import type { CListPlayerProps } from '@clist/react';
import type { ReactNode } from 'react';
import type { CListLessonLabels } from './labels.js';
import type { LessonInputs, LessonName } from './names.js';

/** The props of `CListLesson`. Its root takes `id`, `className`, `style`, `hidden` and `ref`, and the player the rest. */
export interface CListLessonProps<N extends LessonName = LessonName> extends Omit<
  CListPlayerProps<LessonItem>,
  'lesson' | 'labels' | 'quiz'
> {
  /**
   * Which built-in lesson.
   */
  name: N;
  /**
   * The input to start with. What it leaves out has the lesson's default. It may be made inline.
   */
  input?: LessonInputs[N];
  /**
   * Called with the whole input each time that it changes and the lesson accepts it.
   */
  onInputChange?: (input: LessonInputs[N]) => void;
  /**
   * Whether it starts in predict mode. The learner can switch. `'head'` asks where the head lands.
   * @default false
   */
  quiz?: CListPlayerProps<LessonItem>['quiz'];
  /**
   * Called when the learner switches predict mode on or off.
   */
  onQuizChange?: (quiz: boolean) => void;
  /**
   * Replaces any of the built-in strings of the form, the player and its rings, for translation.
   */
  labels?: Partial<CListLessonLabels> & CListPlayerProps<LessonItem>['labels'];
  /**
   * Shown beside the form's buttons.
   */
  children?: ReactNode;
}
