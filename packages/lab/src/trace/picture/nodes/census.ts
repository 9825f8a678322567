/* The first pass over a run: when each node is alive, and where the program is in its work. */
import { fieldsIn, idIn, isUnfreed, reachable, type Moment, type Replay } from '../../heap.js';
import { LIMITS } from '../../limits.js';
import { isDriver } from '../../names.js';
import { isNode } from '../../nodes.js';
import { createAccessorWatch } from './accessors.js';

/** The outermost call that is not `main` or the like, nor a getter or a setter. A callback with no name is only a turn of a loop. */
export interface Operation {
  first: number;
  last: number;
  /** Whether it had to do with nodes that were there before, as a constructor has not. */
  usesRing: boolean;
}

export interface Census {
  /** The step at which each node first has something in it, oldest first. */
  born: Map<number, number>;
  /** The last step at which the program can get at each. */
  lastSeen: Map<number, number>;
  /** By step. */
  operations: (Operation | undefined)[];
  /** The steps at which the last picture stays, because the call that made all its nodes has returned. */
  stays: Set<number>;
  /** The steps with more objects than are read, where links cannot be trusted. */
  crowded: Set<number>;
  /** Whether the program looks for loops, so that it will make some on purpose. */
  seeksLoops: boolean;
  /** Whether it asks if a list is a ring, so that its top level will break some on purpose. */
  testsRings: boolean;
  steps: number;
}

const SEEKS_LOOPS = /(has|detect|find|contains|remove)_?(cycle|loop)|floyd/i;

const TESTS_RINGS = /^(is|check)_?(if_?)?(circ|cycl)/i;

export const isWork = (name: string | undefined): boolean => !!name && !isDriver(name);

function operationFrame({ callers, within, step }: Moment): number | undefined {
  return (
    callers.find(({ name }) => isWork(name))?.frame ?? (isWork(within) ? step.frame : undefined)
  );
}

export function takeCensus(replay: Replay): Census {
  const census: Census = {
    born: new Map(),
    lastSeen: new Map(),
    operations: [],
    stays: new Set(),
    crowded: new Set(),
    seeksLoops: false,
    testsRings: false,
    steps: 0,
  };
  const { born, lastSeen, operations, stays, crowded } = census;
  const byFrame = new Map<number, Operation>();
  const began = new Map<number, number>();
  const accessors = createAccessorWatch();
  let alive = new Set<number>();
  let stack: number[] = [];

  for (const moment of replay()) {
    const { index, step, site, heap, before, variables, callers } = moment;
    census.steps++;
    if (site.kind === 'call') {
      began.set(step.frame, index);
      census.seeksLoops ||= SEEKS_LOOPS.test(site.text);
      census.testsRings ||= SEEKS_LOOPS.test(site.text) || TESTS_RINGS.test(site.text);
    }
    const fresh = step.shapes
      .filter(([id, shape]) => isNode(id, heap) && !born.has(id) && fieldsIn(shape).length)
      .map(([id]) => id);
    for (const id of fresh.sort((a, b) => a - b)) born.set(id, index);

    const frame = operationFrame(moment);
    if (frame && !byFrame.has(frame))
      byFrame.set(frame, { first: index, last: index, usesRing: false });
    const operation = (operations[index] = byFrame.get(frame ?? 0));
    if (operation) {
      const isOld = (id: number | undefined) => (born.get(id ?? 0) ?? index) < operation.first;
      operation.last = index;
      accessors.see(moment, operation, fresh.length > 0);
      operation.usesRing ||=
        [...before.keys()].some(isOld) ||
        variables.some(({ local, value }) => local && isOld(idIn(value)));
    }

    const reached = reachable(moment);
    const was = alive;
    alive = new Set([...reached, ...fresh].filter((id) => born.has(id)));
    if (reached.size > LIMITS.objects) {
      crowded.add(index);
      // Those that can be drawn are among the oldest.
      alive = new Set([...was, ...alive].slice(0, 2 * LIMITS.objects));
    }

    const now = [...callers.map((caller) => caller.frame), step.frame];
    const ended = began.get(stack.find((one) => one && !now.includes(one)) ?? 0);
    // Where memory is freed by hand, only the end of the program excuses a node that is left.
    const isExcused = (id: number) =>
      born.get(id)! >= ended! && (!step.frame || !isUnfreed(heap.get(id)));
    const hasReturned = ended !== undefined && was.size > 0 && [...was].every(isExcused);
    if (!alive.size && (hasReturned || stays.has(index - 1))) stays.add(index);
    for (const id of alive) lastSeen.set(id, index);
    stack = now;
  }
  census.operations = operations.map((one) => (one && accessors.has(one) ? undefined : one));
  return census;
}
