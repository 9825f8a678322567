import { freedAt, type Heap, type Moment } from '../../heap.js';
import { linkOf, loopOf, walk } from '../../nodes.js';
import type { Census } from './census.js';

/** The rings that there are at a moment, and what has become of those that there were. */
export interface Rings {
  /** The nodes that the program can get at, and has not freed. */
  alive: ReadonlySet<number>;
  /** Each in link order. */
  closed: number[][];
  /** The nodes that have left a ring which went on without them. */
  unlinked: ReadonlySet<number>;
  /** The nodes of the rings of which nothing closes any more, each with that ring. */
  stranded: ReadonlyMap<number, number[]>;
}

function closedAmong(alive: Iterable<number>, heap: Heap): number[][] {
  const met = new Set<number>();
  const closed: number[][] = [];
  for (const start of alive) {
    const path: number[] = [];
    let at: ReturnType<typeof linkOf> = start;
    while (typeof at === 'number' && !met.has(at) && freedAt(heap.get(at)) === undefined) {
      met.add(at);
      path.push(at);
      at = linkOf(at, heap);
    }
    const ring = loopOf({ path, end: at ?? null });
    if (ring.length) closed.push(ring);
  }
  return closed;
}

/**
 * Links alone do not tell a deleted node from a broken ring, but their past does. It must be handed
 * every moment, and gives the same object for as long as no node changes.
 */
export function createRingWatch({ born, lastSeen, crowded }: Census) {
  const alive = new Set<number>();
  const ringOf = new Map<number, number[]>();
  const unlinked = new Set<number>();
  let rings: Rings = { alive, closed: [], unlinked, stranded: new Map() };

  return ({ step, heap, index }: Moment): Rings => {
    const changed = step.shapes.filter(([id]) => (born.get(id) ?? Infinity) <= index);
    for (const [id] of changed) alive.add(id);
    const { size } = alive;
    for (const id of alive) {
      if (lastSeen.get(id)! >= index && freedAt(heap.get(id)) === undefined) continue;
      for (const all of [alive, ringOf, unlinked]) all.delete(id);
    }
    if (!changed.length && alive.size === size) return rings;

    const closed = crowded.has(index) ? [] : closedAmong(alive, heap);
    const onRing = new Set(closed.flat());
    if (crowded.has(index)) ringOf.clear();
    for (const ring of closed) {
      for (const id of ring) {
        if (alive.has(id)) ringOf.set(id, ring);
        unlinked.delete(id);
      }
    }
    for (const [id, ring] of ringOf) {
      if (onRing.has(id)) continue;
      const survives = ring.some((other) => onRing.has(other));
      if (survives) unlinked.add(id);
      // Many a new node starts as a ring of its own, and then points into the one that it will join.
      if (survives || (ring.length === 1 && loopOf(walk(id, heap)).some((one) => one < id)))
        ringOf.delete(id);
    }
    const stranded = new Map([...ringOf].filter(([id]) => !onRing.has(id)));
    return (rings = { alive, closed, unlinked, stranded });
  };
}
