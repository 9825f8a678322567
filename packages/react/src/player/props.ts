import type { Lesson } from '@clist/core/lessons';
import type { HTMLAttributes, Ref } from 'react';
import type { CListViewLabels } from '../view/labels.js';
import type { CListPlayerLabels } from './labels.js';

/** A learner's answer in predict mode. */
export interface CListAnswer {
  /** The step that the question was about, counted from 0. */
  step: number;
  correct: boolean;
  /** How many have been right so far, this one included. */
  right: number;
  /** How many have been answered. Skipped questions do not count. */
  asked: number;
}

/** The props of `CListPlayer`. */
export interface CListPlayerProps<T> extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /**
   * The lesson to play. It may be made inline: only a new title or input restarts it.
   */
  lesson: Lesson<T>;
  /**
   * The step to show, counted from 0, for a page that drives the player.
   */
  step?: number;
  /**
   * The step to start at, counted from 0.
   * @default 0
   */
  defaultStep?: number;
  /**
   * Called with the step that the learner, or playing, moves to.
   */
  onStepChange?: (step: number) => void;
  /**
   * Predict mode: the learner answers a step's `question` before it is shown. In a lesson with no
   * questions, they pick the item that the head will land on. `"head"` asks that in any lesson, and
   * so does a built-in lesson that is given `labels.question`.
   * @default false
   */
  quiz?: boolean | 'head';
  /**
   * Called for each answer in predict mode, so that a page can keep the score.
   */
  onAnswer?: (answer: CListAnswer) => void;
  /**
   * An item's text, as on the ring.
   */
  getLabel?: (item: T, ptr: number) => string | number;
  /**
   * An item's identity, as on the ring.
   */
  getKey?: (item: T) => unknown;
  /**
   * Replaces any of the built-in strings of the player and its rings, for translation.
   */
  labels?: Partial<CListPlayerLabels & CListViewLabels>;
  /** The root element. */
  ref?: Ref<HTMLDivElement>;
}
