/* Bugs that leave no ring broken: a walk off the end of a list that was never closed, and a node that is never linked in. */
import { idIn, valueAt, type Heap, type Moment } from '../../heap.js';
import type { Named } from '../../names.js';
import { contentOf, isNode, linkOf, loopOf, walk } from '../../nodes.js';
import { pathsIn } from '../../paths.js';
import type { Stop, Value } from '../../recording.js';
import type { Census } from './census.js';

/** An error that comes later than this after a walk fell off the end has some other cause. */
const MOST_SINCE = 3;

/** A node whose link leads nowhere, and which `code` follows, with at least `more` fields after it. */
function deadEndIn(code: string, moment: Moment, more: number): number | undefined {
  const { heap } = moment;
  for (const path of pathsIn(code)) {
    for (let at = 1; at < path.length - more; at++) {
      const id = idIn(valueAt(path.slice(0, at).join('.'), moment));
      const isLink = isNode(id, heap) && heap.links.get(id)!.next === path[at];
      if (isLink && typeof linkOf(id, heap) !== 'number') return id;
    }
  }
  return undefined;
}

/** Gives the node that a variable has just fallen off. It must be handed every moment. */
export function createFallWatch() {
  let held = new Map<string, Value>();
  let fall: { from: number; index: number } | undefined;
  return (moment: Moment, names: Named[]): number | undefined => {
    const { heap, index, site } = moment;
    for (const { key, value, field } of names) {
      const was = held.get(key);
      if (field || value !== null || was === null) continue;
      const id = idIn(was);
      const walked =
        isNode(id, heap) &&
        typeof linkOf(id, heap) !== 'number' &&
        (site.kind === 'loop' || site.text.includes(heap.links.get(id)!.next));
      const from = walked ? id : deadEndIn(site.text, moment, 0);
      if (from) fall = { from, index };
    }
    held = new Map(names.map(({ key, value }) => [key, value]));
    return fall && index - fall.index <= MOST_SINCE ? fall.from : undefined;
  };
}

/** The last step of a run, with the node that a walk had just fallen off, and the start of a lasso. */
export interface Ending {
  moment: Moment;
  fell?: number;
  stem?: number;
}

/** The node to blame for a stop. */
export function blameFor(stop: Stop, code: readonly string[], { moment, fell, stem }: Ending) {
  if (stop.cause === 'steps' || stop.cause === 'depth')
    return stem && loopOf(walk(stem, moment.heap)).at(-1);
  if (stop.cause === 'fault' && stop.fault !== 'null' && stop.fault !== 'uninitialised')
    return stop.id;
  const isNull =
    stop.cause === 'fault' || (stop.cause === 'error' && /null|undefined|None/.test(stop.message));
  return isNull ? (deadEndIn(code[(stop.line ?? 0) - 1] ?? '', moment, 1) ?? fell) : undefined;
}

/**
 * Finds the nodes that a call makes for one of its arguments and points into a list, but that nothing
 * ever points to. It must be handed every moment, and gives those so far.
 */
export function createStrayWatch({ born, operations }: Census) {
  const strays = new Set<number>();
  const linked = new Set<number>();
  let given: Value[] = [];
  const pointsOn = (id: number, heap: Heap) => {
    const to = linkOf(id, heap);
    return typeof to === 'number' && to !== id && loopOf(walk(to, heap)).length > 0;
  };
  return ({ step, site, heap, index, variables }: Moment, names: Named[]): ReadonlySet<number> => {
    const operation = operations[index];
    if (operation?.first === index)
      given = variables.filter(({ local }) => local).map(({ value }) => value);
    const [last] = pathsIn(site.target ?? '').map(
      (path) => path.length > 1 && path[0] !== heap.words.self && path.at(-1),
    );
    for (const [id] of step.shapes) {
      if (!isNode(id, heap)) continue;
      for (const way of ['next', 'prev'] as const) {
        const to = linkOf(id, heap, way);
        if (typeof to === 'number' && to !== id) linked.add(to);
      }
      const isNew =
        !!operation && born.get(id)! >= operation.first && given.includes(contentOf(id, heap)!);
      if (isNew && last === heap.links.get(id)!.next && pointsOn(id, heap)) strays.add(id);
    }
    for (const id of strays) {
      const isKept =
        idIn(step.result) === id || names.some(({ value, frame }) => !frame && idIn(value) === id);
      if (isKept) linked.add(id);
      if (linked.has(id)) strays.delete(id);
    }
    return strays;
  };
}
