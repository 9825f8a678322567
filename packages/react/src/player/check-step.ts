import type { Step } from '@clist/core/lessons';
import { checkList, refuse } from '../refuse.js';

/** Throws if a step, which a user may have written, could not be shown. */
export function checkStep(step: Step<unknown>, index: number): void {
  checkList(`the list of step ${index}`, step?.list);
  if (step.other) checkList(`the other list of step ${index}`, step.other);
  if (typeof step.caption !== 'string') {
    refuse(`the caption of step ${index}`, 'a string', step.caption, TypeError);
  }
  if (!step.question) return;
  const { choices, answer } = step.question;
  if (!choices.length) {
    refuse(`the choices of step ${index}`, 'an array of at least one', choices, TypeError);
  }
  if (!(Number.isInteger(answer) && answer >= 0 && answer < choices.length)) {
    refuse(`the answer of step ${index}`, `an index from 0 to ${choices.length - 1}`, answer);
  }
}
