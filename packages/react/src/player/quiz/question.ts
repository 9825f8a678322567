import type { Question } from '@clist/core/lessons';

/**
 * The built-in lessons leave this on each of their questions, with whether its choices are items.
 * It is not enumerable, so a question that an app has reworded is the app's own.
 */
const BUILT_IN = /* @__PURE__ */ Symbol.for('@clist/core/question');

/** A question as the player keeps it. */
export interface KeptQuestion extends Question {
  builtIn?: { ofItems: boolean };
}

export const copyQuestion = (question: Question): KeptQuestion => ({
  ...question,
  choices: [...question.choices],
  builtIn: Reflect.get(question, BUILT_IN) as KeptQuestion['builtIn'],
});

/** The index of the choice that an item with these names is, or −1. */
export function choiceNamed({ choices, builtIn }: KeptQuestion, names: string[]): number {
  // A count of 3 is not the item 3.
  if (builtIn && !builtIn.ofItems) return -1;
  const spellings = [...names, ...names.map((name) => JSON.stringify(name))];
  return choices.findIndex((choice) => spellings.includes(`${choice}`));
}
