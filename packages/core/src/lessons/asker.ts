import type { LessonItem } from './input.js';
import type { Question } from './lesson.js';

export interface Draft {
  prompt: string;
  right: LessonItem;
  /** Likely mistakes, the likeliest first. Repeats, and any that happen to be right, are dropped. */
  wrong: readonly LessonItem[];
  why: string;
  /** Whether the choices are items of the ring, and not counts that may look like them. */
  ofItems?: boolean;
}

const MAX_CHOICES = 4;

/**
 * By this the player knows a built-in question, which is in English. It is not enumerable, so an app
 * that copies a question to reword it makes it its own.
 */
const BUILT_IN = /* @__PURE__ */ Symbol.for('@clist/core/question');

/** A number that was written out is a number again, so that 4 sorts before 16. */
const choiceOf = (item: LessonItem): LessonItem =>
  Number.isFinite(Number(item)) && `${Number(item)}` === item ? Number(item) : item;

function ascending(a: LessonItem, b: LessonItem): number {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  return a < b ? -1 : 1;
}

/**
 * Makes the questions of one run. A topic is asked only so many `times`, so that a long run neither
 * nags nor pays for working out answers.
 */
export function asker() {
  const asked = new Map<string, number>();
  return (topic: string, draft: () => Draft, times = 1): Question | undefined => {
    const count = asked.get(topic) ?? 0;
    if (count >= times) return undefined;
    const { prompt, right, wrong, why, ofItems = false } = draft();
    // Sorted, so that a choice's place says nothing about whether it is right.
    const distinct = [...new Set([right, ...wrong].map(choiceOf))];
    const choices = distinct.slice(0, MAX_CHOICES).sort(ascending);
    if (choices.length < 2) return undefined;
    asked.set(topic, count + 1);
    const question = { prompt, choices, answer: choices.indexOf(choiceOf(right)), why };
    return Object.defineProperty(question, BUILT_IN, { value: { ofItems } });
  };
}

/** What `asker` returns. */
export type Ask = ReturnType<typeof asker>;
