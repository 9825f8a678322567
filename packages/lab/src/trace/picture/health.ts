import { idIn, type Heap } from '../heap.js';
import type { Named } from '../names.js';
import { linkOf, nodeName, PREV, walk } from '../nodes.js';
import type { RingHistory } from './ring-watch.js';

/** Names for a way into a whole ring, as against a node that is only being worked on. */
const ENTRY = /(^|[._])(head|tail|first|last|front|rear|start|sentinel)[A-Z\d]?$/i;

/** Whether the nodes close into rings and, if not, which is to blame and why. */
export type Health =
  | { state: 'empty' | 'closed' }
  | { state: 'open' | 'crossed' | 'apart'; culprit: number; why: string };

function openAt(name: string, start: number, heap: Heap, isCutOff = false): Health | undefined {
  const { path, end } = walk(start, heap);
  if (end === start || end === 'unknown') return undefined;
  // A ring that went on without these nodes is sound, so the fault is where they run into it.
  const culprit = (isCutOff && end && path[path.indexOf(end) - 1]) || path.at(-1)!;
  const why =
    end === null
      ? `after ${nodeName(culprit, heap)} comes nothing`
      : `${nodeName(culprit, heap)} leads to ${end === culprit ? 'itself' : nodeName(end, heap)}, and nothing leads back to ${name}`;
  return { state: 'open', culprit, why };
}

function crossedAt(start: number, heap: Heap): Health | undefined {
  const { path, end } = walk(start, heap);
  if (end !== start) return undefined;
  for (const [at, id] of path.entries()) {
    const culprit = path[(at + 1) % path.length]!;
    const prev = linkOf(heap.get(culprit), PREV);
    if (prev === undefined || prev === id) continue;
    const [before, after] = [id, culprit].map((one) => nodeName(one, heap));
    return {
      state: 'crossed',
      culprit,
      why: `${before} leads to ${after}, but the prev of ${after} is not ${before}`,
    };
  }
  return undefined;
}

/** The names by which a ring is entered. One that is only left over on a deleted node is none. */
function entriesIn(names: Named[], alive: number[], { unlinked }: RingHistory) {
  const held = names.flatMap((named) => {
    const id = idIn(named.value);
    return id && alive.includes(id) ? [{ ...named, id }] : [];
  });
  const entries = held.filter(({ name, field }) => ENTRY.test(field ?? name));
  const superseded = held.some(({ name, field }) => field || /^new_?head$/i.test(name));
  return entries.filter(
    ({ id, field, local }) => field || !unlinked.has(id) || !(local || superseded),
  );
}

/** `alive` are the nodes that the program can get at. */
export function healthOf(
  names: Named[],
  alive: number[],
  heap: Heap,
  history: RingHistory,
): Health {
  const entries = entriesIn(names, alive, history);
  for (const { name, id } of entries) {
    const fault = openAt(name, id, heap, history.unlinked.has(id)) ?? crossedAt(id, heap);
    if (fault) return fault;
  }
  const emptied = names.some(
    ({ name, field, value }) => value === null && ENTRY.test(field ?? name),
  );
  const stranded = history.stranded.find((id) => alive.includes(id));
  const lost = stranded && !emptied && openAt(nodeName(stranded, heap), stranded, heap);
  if (lost) return lost;
  if (entries.length) return { state: 'closed' };

  // With no such name, any ring will do. A list whose head is null has none, whatever else is about.
  const onRing = alive.find((id) => !openAt('', id, heap));
  if (onRing) return crossedAt(onRing, heap) ?? { state: 'closed' };
  return alive.length && !emptied ? openAt('it', alive[0]!, heap)! : { state: 'empty' };
}
