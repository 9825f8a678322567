import type { CList } from '@clist/core';
import type { Question, Step } from '@clist/core/lessons';
import { createSameItem, matchItems, type GetKey } from '../items/key.js';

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
  | { kind: 'choice'; answer: number; question: Question }
  /** Its answer is a ptr. */
  | { kind: 'landing'; answer: number };

/** `ownOnly` is for a lesson that has questions of its own, or no arrow to ask about. */
export function challengeFor<T>(
  step: Step<T>,
  next: Step<T>,
  ownOnly: boolean,
  getKey?: GetKey<T>,
): Challenge | undefined {
  const { question } = next;
  if (question) return { kind: 'choice', answer: question.answer, question };
  const answer = ownOnly ? undefined : landing(step.list, next.list, getKey);
  return answer ? { kind: 'landing', answer } : undefined;
}
