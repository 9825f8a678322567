import type { RecordedStep, Site, Value } from '@clist/lab';
import type { Place, Routine, Variable } from '../instrument/tables.ts';
import type { Block } from './heap.ts';

/** One call of one of the learner's functions, or the top level, which has the globals. */
export interface Frame {
  id: number;
  routine: Routine;
  /** The address of each variable that has been declared. */
  variables: Map<Variable, number>;
  /** Its structs and arrays. */
  blocks: Block[];
  /** Where it is. Absent until its `call` step is taken. */
  place?: Place;
  /** Whether the statement at `place` has begun and has no step yet. */
  isPending: boolean;
  /** Its variables as they were before their destructors ran, on the way out of a `return`. */
  last?: { variables: Site['variables']; values: RecordedStep['values'] };
  /** The objects in its variables, while it is too far out to be read at each step. */
  held?: number[];
  /** What the last function that it called gave. */
  received?: Value;
}

export const lineOf = ({ place, routine }: Frame): number => place?.statement.line ?? routine.line;

/** Those of a frame's variables that can be named at a place, the innermost first. */
export function inScope(
  { variables }: Frame,
  place: Place & { isEntry?: true },
): [Variable, number][] {
  const { scopes, statement } = place;
  const depth = ({ scope }: Variable) => (scope ? scopes.indexOf(scope) : scopes.length);
  const isDeclared = ({ line, lastLine = Infinity, isParameter, scope }: Variable) =>
    isParameter ||
    (!(place.isEntry && scope) && line <= statement.lastLine && statement.line <= lastLine);
  return [...variables]
    .filter(([variable]) => depth(variable) >= 0 && isDeclared(variable))
    .sort(([a], [b]) => depth(a) - depth(b));
}

/** Where a call is before its first statement. */
export const entryOf = ({ name, line, scope }: Routine): Place & { isEntry: true } => ({
  isEntry: true,
  statement: { kind: 'head', line, lastLine: line, text: name },
  scopes: [scope],
});
