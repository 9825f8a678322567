/* `a.setNext(b)` and `link(a, b)` are assignments in all but their spelling, so a ring may stay open from one to the next. */
import { fieldOf, fieldsIn, idIn, sameValue, type Moment } from '../../heap.js';
import type { Value } from '../../recording.js';
import type { Operation } from './census.js';

interface Call {
  given: Value[];
  printed: number;
  writes: boolean;
  doesMore: boolean;
}

/** Whether all that a step changes is to put the call's arguments into its arguments. */
function onlySets({ before, heap }: Moment, given: Value[]): boolean {
  return [...before].every(
    ([id, was]) =>
      given.some((one) => idIn(one) === id) &&
      fieldsIn(heap.get(id)).every(([name, value]) =>
        [fieldOf(was, name), ...given].some((one) => sameValue(one, value)),
      ),
  );
}

/** Finds the calls that only get or set fields. It must be handed every moment of each. */
export function createAccessorWatch() {
  const calls = new Map<Operation, Call>();
  return {
    see(moment: Moment, operation: Operation, makesNode: boolean) {
      const { site, step, variables, before } = moment;
      const call = calls.get(operation);
      if (!call) {
        const given = variables.filter(({ local }) => local).map(({ value }) => value);
        calls.set(operation, { given, printed: step.printed, writes: false, doesMore: false });
        return;
      }
      call.writes ||= before.size > 0;
      call.doesMore ||=
        makesNode ||
        step.printed > call.printed ||
        site.kind === 'loop' ||
        site.kind === 'turn' ||
        !onlySets(moment, call.given);
    },
    has(operation: Operation): boolean {
      const { writes, doesMore } = calls.get(operation)!;
      return !doesMore && (writes || operation.last === operation.first + 1);
    },
  };
}
