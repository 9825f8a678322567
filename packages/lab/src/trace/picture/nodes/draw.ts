import { CList } from '@clist/core';
import { freedAt, isUnfreed, type Moment } from '../../heap.js';
import { labelOf, linkOf } from '../../nodes.js';
import { idsOf, type Circle } from './circles.js';
import type { Scene } from './survey.js';

type Arrows = { pointers: Record<string, number>; pointerMarks: Record<string, string> };

function byPtr<V>(ids: number[], valueOf: (id: number) => V | undefined): Record<number, V> {
  const values: Record<number, V> = {};
  ids.forEach((id, at) => {
    const value = valueOf(id);
    if (value !== undefined) values[at + 1] = value;
  });
  return values;
}

/** The nodes and their links, as they are. */
export function drawNodes(
  circles: Circle[],
  { standing }: Scene,
  { heap, step }: Moment,
  arrowsTo: (ptrs: Map<number, number>) => Arrows,
) {
  const ids = circles.flatMap(idsOf);
  const ptrs = new Map(ids.map((id, at) => [id, at + 1]));
  const homes = new Map(circles.flatMap((circle) => idsOf(circle).map((id) => [id, circle])));
  const isFreed = (id: unknown) => freedAt(heap.get(id as number)) !== undefined;
  const fate = (id: number) => {
    if (standing.alive.has(id)) return undefined;
    return isFreed(id) ? 'freed' : isUnfreed(heap.get(id)) ? 'lost' : 'muted';
  };
  const linksOf = (way: 'next' | 'prev') =>
    byPtr(ids, (id) => {
      const to = isFreed(id) ? undefined : linkOf(id, heap, way);
      if (typeof to !== 'number')
        return to === undefined || (to && way === 'prev') ? undefined : null;
      return homes.get(to) === homes.get(id) ? ptrs.get(to) : undefined;
    });
  const { pointers, pointerMarks } = arrowsTo(ptrs);
  for (const [name, ptr] of Object.entries(pointers))
    if (isFreed(ids[ptr - 1])) pointerMarks[name] = 'freed';
  const angles = circles.flatMap((circle) => [
    ...(circle.stem ?? []).map(() => undefined),
    ...circle.angles,
  ]);
  const changed = new Set(step.shapes.map(([id]) => id));
  const notes = byPtr(ids, (id) => fate(id)?.replace('muted', '') || undefined);

  const drawing = {
    list: CList.from(ids.map((id) => labelOf({ id }, heap))),
    angles: byPtr(ids, (id) => angles[ptrs.get(id)! - 1]),
    links: linksOf('next'),
    backLinks: linksOf('prev'),
    marks: byPtr(
      ids,
      (id): string | undefined => fate(id) ?? (changed.has(id) ? 'active' : undefined),
    ),
    linkMarks: byPtr(ids, (id) => {
      const to = isFreed(id) ? undefined : linkOf(id, heap);
      return to === 'unset' ? 'unset' : isFreed(to) ? 'dangling' : undefined;
    }),
    pointers,
    pointerMarks,
    ...(Object.keys(notes).length && { notes }),
  };
  return { drawing, ptrs };
}
