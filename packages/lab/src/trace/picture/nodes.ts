import { CList } from '@clist/core';
import { idIn, type Heap } from '../heap.js';
import { LIMITS } from '../limits.js';
import { labelOf, linkOf, NEXT, nodeName, PREV } from '../nodes.js';
import { createEndsCheck } from './ends.js';
import { healthOf, type Health } from './health.js';
import { arrowsFor, type Painter } from './painter.js';
import { createRingWatch, type RingHistory } from './ring-watch.js';
import type { Seating } from './seating.js';

/** What the centre says, and what the caption adds when that changes. */
function tell(health: Health, wasClosed: boolean): { center: string; remark?: string } {
  if (health.state === 'crossed')
    return { center: 'prev is off', remark: `The ring is broken backwards: ${health.why}.` };
  if (health.state === 'apart') return { center: 'ends apart', remark: `Now ${health.why}.` };
  if (health.state !== 'open') return { center: health.state === 'empty' ? 'empty' : '' };
  return wasClosed
    ? { center: 'broken', remark: `The ring is broken: ${health.why}.` }
    : { center: 'open' };
}

function tellLost(ids: number[], heap: Heap): string {
  const who =
    ids.length > 3 ? `${ids.length} nodes` : ids.map((id) => nodeName(id, heap)).join(' and ');
  return who && `Nothing reaches ${who} any more.`;
}

function linksOf(ids: number[], heap: Heap, pattern: RegExp) {
  const links: Record<number, number | null> = {};
  ids.forEach((id, at) => {
    const to = linkOf(heap.get(id), pattern);
    if (to === null) links[at + 1] = null;
    else if (to && ids.includes(to)) links[at + 1] = ids.indexOf(to) + 1;
  });
  return links;
}

/** Draws the learner's own nodes, with their real links. */
export const nodePainter = ({ nodes, order, lastSeen, lastStep }: Seating): Painter => ({
  picture: { rotate: 'pointer', showOriginal: false, showRotation: false, showPointer: false },
  start() {
    const born = new Set<number>();
    const [watchRings, checkEnds] = [createRingWatch(), createEndsCheck()];
    let history: RingHistory = { unlinked: new Set(), stranded: [] };
    let wasClosed = false;
    let lastTold: ReturnType<typeof tell> = { center: 'empty' };

    return ({ step, heap, index }, names) => {
      // A node is first drawn once it has something in it.
      const changed = step.shapes.filter(
        ([id, shape]) => nodes.has(id) && 'fields' in shape && shape.fields.length,
      );
      const hadRoom = born.size <= LIMITS.nodes;
      for (const [id] of changed) born.add(id);
      const ids = order.filter((id) => born.has(id));
      const alive = ids.filter((id) => lastSeen.get(id)! >= index);
      const lost = ids.filter((id) => lastSeen.get(id) === index - 1);

      if (changed.length) history = watchRings(ids, heap);
      const links = healthOf(names, alive, heap, history);
      const health = (links.state === 'closed' && checkEnds(names, heap)) || links;
      const told = tell(health, wasClosed);
      const mended = health.state === 'closed' && lastTold.remark && wasClosed;
      const remarks = [
        // The lab may open on the last step, which must then explain its own picture.
        (told.remark !== lastTold.remark || index === lastStep) && told.remark,
        mended &&
          (lastTold.center === 'ends apart' ? 'The ends meet again.' : 'The ring is closed again.'),
        tellLost(lost, heap),
        hadRoom &&
          born.size > LIMITS.nodes &&
          `Only the first ${LIMITS.nodes} nodes are drawn, which is the limit.`,
      ];
      wasClosed = health.state !== 'empty' && (wasClosed || health.state !== 'open');
      lastTold = told;

      const blamed = 'culprit' in health && told.center !== 'open' ? health.culprit : undefined;
      const markOf = (id: number) => {
        if (!alive.includes(id)) return 'muted';
        return id === blamed ? 'bad' : changed.some(([one]) => one === id) && 'active';
      };
      const byPtr = <V>(valueOf: (id: number) => V | false) =>
        Object.fromEntries(
          ids.map((id, at) => [at + 1, valueOf(id)]).filter(([, value]) => value !== false),
        ) as Record<number, V>;
      return {
        list: CList.from(ids.map((id) => labelOf({ id }, heap))),
        angles: byPtr((id) => (360 * order.indexOf(id)) / order.length),
        links: linksOf(ids, heap, NEXT),
        backLinks: linksOf(ids, heap, PREV),
        marks: byPtr(markOf),
        pointers: arrowsFor(names, ({ value }) => ids.indexOf(idIn(value) ?? 0) + 1),
        center: told.center,
        remark: remarks.filter(Boolean).join(' '),
      };
    };
  },
});
