/* What is amiss with the links at one moment. Whether that is a bug depends on what comes after. */
import { freedAt, idIn, type Heap, type Moment } from '../../heap.js';
import { isEntry, isHead, isTail, type Named } from '../../names.js';
import { labelOf, linkOf, nodeName, walk } from '../../nodes.js';
import { pathsIn } from '../../paths.js';
import type { Rings } from './rings.js';

export interface Fault {
  /** The same for as long as it is the same fault. */
  key: string;
  /** How a walk ends: at nothing, in a loop further on, or at a freed node. Or `prev` is off, or the tail does not lead to the head. */
  kind: 'open' | 'loop' | 'dangling' | 'crossed' | 'apart';
  /** The node whose link is wrong. */
  culprit: number;
  why: string;
  /** What it waits for, if it is work in progress. */
  until: string;
  /** The ring itself is sound, and one of these names was left behind. It does harm only if all are still in use. */
  stale?: Named[];
  /** Whether the ring is all there, in order, and only cut at one link. */
  isCut?: boolean;
}

/** Whether a list says that it is empty, whatever nodes are still about. */
export const isEmptied = (names: Named[]): boolean =>
  names.some((named) => named.value === null && isEntry(named)) &&
  !names.some((named) => idIn(named.value) && !named.frame && isEntry(named));

function openFrom(
  start: number,
  name: string,
  heap: Heap,
  rings: Rings,
): Omit<Fault, 'key'> | undefined {
  const { path, end } = walk(start, heap);
  if (end === start || end === 'unknown') return undefined;
  // A ring that went on without these nodes is sound, so the fault is where they run into it.
  const culprit =
    (rings.unlinked.has(start) && path[path.indexOf(end as number) - 1]) || path.at(-1)!;
  const who = nodeName(culprit, heap);
  const until = `The ring is open until ${who} is linked back.`;
  if (typeof end !== 'number') {
    const was = rings.stranded.get(culprit) ?? [];
    const at = was.indexOf(culprit);
    const isCut =
      end === null &&
      at >= 0 &&
      was.includes(start) &&
      was.every(
        (id, place) =>
          rings.alive.has(id) &&
          (place === at || linkOf(id, heap) === was[(place + 1) % was.length]),
      );
    const why = end
      ? `the ${heap.links.get(culprit)?.next} of ${who} was never set`
      : `after ${who} comes nothing`;
    return { kind: 'open', culprit, why, until, isCut };
  }
  const to = end === culprit ? 'itself' : nodeName(end, heap);
  if (freedAt(heap.get(end)) !== undefined) {
    const why = `${who} still points to ${to}, which was freed`;
    return { kind: 'dangling', culprit, why, until: `For now ${why}.` };
  }
  const why = `${who} leads to ${to}, and nothing leads back to ${name}`;
  return { kind: 'loop', culprit, why, until: `For now nothing leads back to ${name}.` };
}

/** The variable that a step hands to a call, and then gives that call's result: `list = push(list, 1)`. */
function handleIn({ site: { target, text } }: Moment): string | undefined {
  const [, args] = /^[^=]+=\s*[\w$.]+\((.*)/.exec(text) ?? [];
  return args && pathsIn(args).some((path) => path.join('.') === target) ? target : undefined;
}

/** Gives the faults at each moment, which it must be handed in order. Only what was once right can be at fault. */
export function createFaultFinder() {
  /** The keys of the names that have been on a closed ring. */
  const wasClosed = new Set<string>();
  /** By a tail's key: whether it is meant to lead to the head. */
  const isJoined = new Map<string, boolean>();
  /** The nodes whose `prev` has been right. */
  const wasMirrored = new Set<number>();
  /** The keys of the variables that stand for a whole list, whatever they are called. */
  const handles = new Set<string>();
  /** The keys of those that kept a deleted node while another name held the ring. */
  const keepers = new Set<string>();

  function crossed(ring: number[], heap: Heap): Fault[] {
    return ring.flatMap((id, at): Fault | [] => {
      const culprit = ring[(at + 1) % ring.length]!;
      const prev = linkOf(culprit, heap, 'prev');
      if (prev === id) wasMirrored.add(culprit);
      if (prev === undefined || prev === id) return [];
      // A program may have the field, and never keep it.
      if (typeof prev !== 'number' && !ring.some((one) => wasMirrored.has(one))) return [];
      const [before, after] = [id, culprit].map((one) => nodeName(one, heap));
      const field = heap.links.get(culprit)!.prev!;
      return {
        key: `crossed ${culprit}`,
        kind: 'crossed',
        culprit,
        why: `${before} leads to ${after}, but the ${field} of ${after} is not ${before}`,
        until: `The ${field} of ${after} has yet to be set to ${before}.`,
      };
    });
  }

  /** A closed ring whose tail has stopped leading to its head, as when only the head is moved on. */
  function apart(tail: Named, held: Named[], { closed }: Rings, heap: Heap): Fault | [] {
    const isBeside = (one: Named) => one.owner === tail.owner && one.frame === tail.frame;
    const head = held.find((one) => isBeside(one) && isHead(one));
    const culprit = idIn(tail.value)!;
    const ring = closed.find((one) => one.includes(culprit));
    if (!head || !ring?.includes(idIn(head.value)!)) return [];
    // Of two lists that were joined, the old ends are left where they were.
    const isShared = held.some(
      (one) => one.field && !isBeside(one) && isTail(one) && ring.includes(idIn(one.value)!),
    );
    if (isShared && tail.field) return [];
    const round = [...walk(culprit, heap).path.slice(1), culprit];
    const gap = round.slice(0, round.indexOf(idIn(head.value)!));
    // A sentinel or a spare node may stand between them.
    if (gap.every((id) => labelOf({ id }, heap) === '')) {
      // In a ring of blank nodes, the two are a buffer's cursors.
      const isBuffer =
        ring.length > 2 && new Set(ring.map((id) => labelOf({ id }, heap))).size === 1;
      if (!isJoined.has(tail.key)) isJoined.set(tail.key, !isBuffer);
      return [];
    }
    if (!isJoined.get(tail.key)) return [];
    return {
      key: `apart ${tail.key}`,
      kind: 'apart',
      culprit,
      why: `${tail.name} leads to ${nodeName(gap[0]!, heap)}, not to ${head.name}`,
      until: `For now ${tail.name} does not lead to ${head.name}.`,
      stale: tail.field ? undefined : [head, tail],
    };
  }

  /** `outlives` tells the names that outlive the operation from its own. */
  return (
    names: Named[],
    outlives: (named: Named) => boolean,
    rings: Rings,
    moment: Moment,
  ): Fault[] => {
    const { heap } = moment;
    const handle = handleIn(moment);
    const held = names.filter(
      (named) => outlives(named) && rings.alive.has(idIn(named.value) ?? 0),
    );
    const onRing = new Set(rings.closed.flat());
    const hasList = held.some((named) => named.field && isEntry(named));
    const hasWayIn = held.some((named) => onRing.has(idIn(named.value)!));
    const faults: Fault[] = [];

    for (const named of held) {
      const id = idIn(named.value)!;
      if (onRing.has(id)) wasClosed.add(named.key);
      if (!named.field && !named.waits && named.name === handle) handles.add(named.key);
      if (onRing.has(id) || !wasClosed.has(named.key)) continue;
      const isStale = rings.unlinked.has(id);
      if (isStale && hasWayIn) keepers.add(named.key);
      // A list's own fields speak for it.
      const speaks = named.field
        ? isEntry(named) || !(hasList || (isStale && keepers.has(named.key)))
        : !hasList && (isEntry(named) || handles.has(named.key));
      if (!speaks) continue;
      // A variable may be given a list that was never a ring.
      const wasRing = (one: number) => onRing.has(one) || rings.stranded.has(one);
      if (!named.field && !isStale && !walk(id, heap).path.some(wasRing)) continue;
      const fault = openFrom(id, named.name, heap, rings);
      if (fault) faults.push({ ...fault, key: named.key, stale: isStale ? [named] : undefined });
    }
    const tails = held.filter(isTail);
    faults.push(...tails.flatMap((tail) => apart(tail, held, rings, heap)));
    faults.push(...rings.closed.flatMap((ring) => crossed(ring, heap)));

    const seen = new Set<number[]>();
    for (const [id, ring] of isEmptied(names.filter(outlives)) ? [] : rings.stranded) {
      if (seen.has(ring)) continue;
      seen.add(ring);
      const fault = openFrom(id, nodeName(id, heap), heap, rings);
      if (fault) faults.push({ ...fault, key: `stranded ${Math.min(...ring)}` });
    }
    return faults;
  };
}
