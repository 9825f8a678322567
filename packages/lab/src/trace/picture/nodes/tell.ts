/* What is said of the nodes: a word in the middle of each circle, and a remark for the caption. */
import { isAllocated, type Heap } from '../../heap.js';
import { linkOf, loopOf, nodeName, walk } from '../../nodes.js';
import type { Circle } from './circles.js';
import type { Fault } from './faults.js';
import type { Scene } from './survey.js';

const BUGS: Record<Fault['kind'], [center: string, opening: string]> = {
  open: ['broken', 'The ring is broken:'],
  loop: ['broken', 'The ring is broken:'],
  dangling: ['dangling', 'The ring is broken:'],
  crossed: ['prev is off', 'The ring is broken backwards:'],
  apart: ['ends apart', 'Now'],
};

/** The fault that speaks for a circle: a bug before any other. */
export function faultOn(ids: number[], { faults }: Scene) {
  const own = faults.filter(({ fault }) => ids.includes(fault.culprit));
  return (
    own.find(({ spell }) => spell.verdict === 'bug') ??
    own.find(({ spell, fault }) => spell.verdict === 'mended' && !fault.stale) ??
    own.find(({ fault }) => !fault.stale)
  );
}

export interface Told {
  center: string;
  remark?: string;
  /** The kind of fault that the remark is about, if that is to be mended. */
  kind?: Fault['kind'];
}

export function tellCircle(
  { stem = [], ring }: Circle,
  scene: Scene,
  heap: Heap,
  isEmptied: boolean,
): Told {
  const ids = [...stem, ...ring];
  const { fault, spell } = faultOn(ids, scene) ?? {};
  if (fault && spell?.verdict === 'bug') {
    const [center, opening] = BUGS[fault.kind];
    return { center, remark: `${opening} ${fault.why}.`, kind: fault.kind };
  }
  if (fault && spell?.verdict === 'mended')
    return {
      center: fault.kind === 'open' || fault.kind === 'dangling' ? 'open' : 'relinking',
      remark: fault.until,
      kind: fault.kind,
    };

  const alive = ids.filter((id) => scene.standing.alive.has(id));
  const start =
    stem.find((id) => alive.includes(id)) ?? (fault?.kind === 'loop' ? fault.culprit : undefined);
  const lasso = start === undefined ? undefined : walk(start, heap);
  const [entry] = lasso ? loopOf(lasso) : [];
  if (entry !== undefined) {
    const [last, to] = [lasso!.path.at(-1)!, entry].map((id) => nodeName(id, heap));
    return { center: `loops at ${to}`, remark: `The list loops: ${last} leads back to ${to}.` };
  }
  if (scene.overflows || scene.closed.some((one) => one.some((id) => alive.includes(id))))
    return { center: '' };
  if (!alive.length || isEmptied) return { center: 'empty' };
  return { center: 'open', remark: fault?.isCut ? 'The ring is cut open.' : undefined };
}

/** Of the nodes that nothing reaches from this step on. */
export function tellLost(ids: number[], heap: Heap): string {
  if (!ids.length) return '';
  const who =
    ids.length > 3 ? `${ids.length} nodes` : ids.map((id) => nodeName(id, heap)).join(' and ');
  const leak =
    ids.length > 1 ? 'they were never freed: they are lost' : 'it was never freed: it is lost';
  return `Nothing reaches ${who} any more${isAllocated(heap.get(ids[0])) ? `, and ${leak}` : ''}.`;
}

/** What the caption adds when what is told of the circles changes. */
export function newsOf(told: Told[], before: Told[], repeats: boolean): string[] {
  const remarks = told.flatMap(({ remark }) => remark ?? []);
  const fresh = remarks.filter((remark) => repeats || !before.some((one) => one.remark === remark));
  const mended = before.find(({ kind }) => kind)?.kind;
  if (!mended || remarks.length || told.some(({ center }) => center)) return fresh;
  return [
    mended === 'apart'
      ? 'The ends meet again.'
      : mended === 'crossed'
        ? 'The links agree again.'
        : 'The ring is closed again.',
  ];
}

/** Why a node that broke no ring is to blame. */
export const tellBlame = (id: number, heap: Heap) => {
  const to = linkOf(id, heap);
  const from = nodeName(id, heap);
  if (typeof to === 'number')
    return `${from} leads back to ${nodeName(to, heap)}, so a walk never gets to an end or back to its start.`;
  return to === 'unset' ? `The link of ${from} was never set.` : `After ${from} comes nothing.`;
};
