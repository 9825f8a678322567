import type { AnyNode, ContinueStatement } from 'acorn';
import { TRACER } from '../protocol.js';

export const isLoop = (node: AnyNode): boolean =>
  /^(While|DoWhile|For)\w*Statement$/.test(node.type);

/** The label of the block that is put round a loop's body. */
export const turnLabel = (loop: AnyNode): string => `${TRACER}turn${loop.start}`;

/**
 * After a `continue`, QuickJS gives the next turn the same `let`, and closures then share it. So
 * each is written as a `break` out of the body, which ends the turn in the usual way.
 */
export function asBreak({ label }: ContinueStatement, ancestors: AnyNode[]): string {
  const named = ancestors.findLastIndex(
    (one) => one.type === 'LabeledStatement' && one.label.name === label?.name,
  );
  const loop = label ? ancestors.slice(named).find(isLoop) : ancestors.findLast(isLoop);
  return `break ${turnLabel(loop!)};`;
}
