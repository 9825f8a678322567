import type { Heap } from '../heap.js';
import { linkOf, NEXT, walk } from '../nodes.js';

/** What has become of the rings that there were. */
export interface RingHistory {
  /** The nodes that have left a ring which went on without them. */
  unlinked: ReadonlySet<number>;
  /** The nodes of the rings of which nothing closes any more. */
  stranded: number[];
}

/** Links alone do not tell a deleted node from a broken ring, but their past does. It must be given every change. */
export function createRingWatch() {
  const ringOf = new Map<number, number[]>();
  const unlinked = new Set<number>();

  return (ids: number[], heap: Heap): RingHistory => {
    const [onRing, met] = [new Set<number>(), new Set<number>()];
    for (const start of ids) {
      if (met.has(start) || !linkOf(heap.get(start), NEXT)) continue;
      const { path, end } = walk(start, heap);
      const ring = typeof end === 'number' ? path.slice(path.indexOf(end)) : [];
      for (const id of path) met.add(id);
      for (const id of ring) {
        onRing.add(id);
        ringOf.set(id, ring);
        unlinked.delete(id);
      }
    }
    for (const [id, ring] of ringOf) {
      if (onRing.has(id)) continue;
      const survives = ring.some((other) => onRing.has(other));
      if (survives) unlinked.add(id);
      if (survives || ring.length === 1) ringOf.delete(id);
    }
    return { unlinked, stranded: [...ringOf.keys()].filter((id) => !onRing.has(id)) };
  };
}
