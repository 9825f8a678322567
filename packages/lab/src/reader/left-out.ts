// No stage says what it drops. Items know their lines, and every other line with text is listed.
import { RULE } from './cells.js';
import type { LeftOut, Passage } from './reading.js';

/** A line of only separators, brackets or bullets, or a rule. */
export const isLayout = (line: string): boolean =>
  RULE.test(line) || /^[\s\p{Cf}\p{Co},，、،;；؛|｜•·◦▪`[\](){}]*$/u.test(line);

/** `spans` has the lines of each item, in order. `itemFor` makes an item of a line, should it be kept. */
export function findLeftOut(
  { typed, top }: Passage,
  spans: { line: number; last: number }[],
  itemFor: (text: string, line: number) => unknown = (text) => text,
): LeftOut[] {
  let at = 0;
  return typed.flatMap((text, index) => {
    const line = index - top;
    while (spans[at] && spans[at]!.last < line) at++;
    if ((spans[at] && spans[at]!.line <= line) || isLayout(text)) return [];
    return { text, line, at, item: () => itemFor(text.trim().replace(/\s+/g, ' '), line) };
  });
}
