import type { CList } from '@clist/core';
import type { Step } from '@clist/core/lessons';
import { createSameItem, matchItems, type GetKey } from '../../items/key.js';
import type { LabelOf } from '../../items/label.js';
import type { CListPlayerProps } from '../props.js';
import { choiceNamed, type KeptQuestion } from './question.js';

/** The ptr in `list` of the item that is the head of `next`, unless the head stays or is new. */
function landing<T>(list: CList<T>, next: CList<T>, getKey?: GetKey<T>): number | undefined {
  if (!list.size || !next.size) return undefined;
  const sameSize = list.size === next.size;
  let ptr = next.ptr;
  if (!sameSize || !createSameItem(getKey)(list.moveTo(ptr).head as T, next.head as T)) {
    const editedAt = Math.min(list.index, next.index || list.index);
    const places = matchItems(next.toOriginal(), list.toOriginal(), getKey, editedAt);
    // An unknown item in a list of the same size is an old one with new content.
    ptr = places[next.index]! + 1 || (sameSize ? ptr : 0);
  }
  return ptr && ptr !== list.ptr ? ptr : undefined;
}

/** What is asked before a step: the lesson's own question, or where the head will land. */
export type Challenge =
  | { kind: 'choice'; answer: number; question: KeptQuestion }
  /** Its answer is a ptr in `list`. `line` is the one that runs next. */
  | { kind: 'landing'; answer: number; list: CList<unknown>; line?: number };

/** Which kind of challenge a lesson sets in predict mode. */
export function kindFor<T>(
  { quiz, labels, lesson }: CListPlayerProps<T>,
  questions: readonly KeptQuestion[],
): Challenge['kind'] {
  if (quiz === 'head') return 'landing';
  if (lesson.picture?.showPointer === false) return 'choice';
  // The built-in questions are in English, and this label is the translation of the other kind.
  const isTranslated = labels?.question !== undefined && questions.every(({ builtIn }) => builtIn);
  return questions.length && !isTranslated ? 'choice' : 'landing';
}

/** What is asked between two steps, if anything. */
export function challengeFor<T>(
  kind: Challenge['kind'],
  step: Step<T>,
  { question, list, line }: Step<T>,
  getKey?: GetKey<T>,
): Challenge | undefined {
  if (kind === 'choice') return question && { kind, answer: question.answer, question };
  const answer = landing(step.list, list, getKey);
  return answer ? { kind, answer, list: step.list, line } : undefined;
}

/** What a click on the item at `ptr` answers: a ptr or a choice's index, as the challenge counts. */
export function pickOf<T>(
  challenge: Challenge,
  list: CList<T>,
  ptr: number,
  labelOf: LabelOf<T>,
): number | undefined {
  if (!(ptr >= 1 && ptr <= list.size)) return undefined;
  if (challenge.kind === 'landing') return ptr;
  const item = list.moveTo(ptr).head as T;
  const own = typeof item === 'string' || typeof item === 'number' ? [`${item}`] : [];
  const choice = choiceNamed(challenge.question, [labelOf(item, ptr), ...own]);
  return choice < 0 ? undefined : choice;
}
