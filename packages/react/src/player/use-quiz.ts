import type { CList } from '@clist/core';
import type { Step } from '@clist/core/lessons';
import { useMemo, useState } from 'react';
import { createSame, matchItems, type KeyOf } from '../items/match.js';

/** The ptr in `list` of the item that is the head of `next`, unless the head stays or is new. */
function landing<T>(list: CList<T>, next: CList<T>, getKey?: KeyOf<T>): number | undefined {
  if (!list.size || !next.size) return undefined;
  const sameSize = list.size === next.size;
  let ptr = next.ptr;
  if (!sameSize || !createSame(getKey)(list.moveTo(ptr).head as T, next.head as T)) {
    const editedAt = Math.min(list.index, next.index || list.index);
    const places = matchItems(next.toOriginal(), list.toOriginal(), getKey ?? 'content', editedAt);
    // An unknown item in a list of the same size is an old one with new content.
    ptr = places[next.index]! + 1 || (sameSize ? ptr : 0);
  }
  return ptr && ptr !== list.ptr ? ptr : undefined;
}

interface Guess {
  answer: number;
  /** Absent when the question was skipped. */
  picked?: number;
}

/** The questions of predict mode. Each is asked once, so stepping back cannot raise the score. */
export function useQuiz<T>(steps: Step<T>[], index: number, enabled: boolean, getKey?: KeyOf<T>) {
  const [guesses, setGuesses] = useState<ReadonlyMap<number, Guess>>(new Map());
  const list = steps[index]?.list;
  const next = steps[index + 1]?.list;
  const open = enabled && !guesses.has(index);
  const answer = useMemo(
    () => (open && list && next ? landing(list, next, getKey) : undefined),
    [open, list, next, getKey],
  );
  const answered = [...guesses.values()].filter((guess) => guess.picked);

  return {
    /** The right ptr, while a question is open. */
    answer,
    /** The guess that led to this step. */
    previous: guesses.get(index - 1),
    asked: answered.length,
    right: answered.filter((guess) => guess.picked === guess.answer).length,
    guess: (picked?: number) =>
      answer && setGuesses(new Map(guesses).set(index, { answer, picked })),
  };
}

export type Quiz = ReturnType<typeof useQuiz>;
