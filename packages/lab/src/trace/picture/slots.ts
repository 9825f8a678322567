import { CList } from '@clist/core';
import { fieldsIn, sameValue } from '../heap.js';
import { LIMITS } from '../limits.js';
import type { Named } from '../names.js';
import { labelOf } from '../nodes.js';
import type { Recording } from '../recording.js';
import { createFollower } from './follow.js';
import { arrowsFor, type Painter } from './painter.js';

/** The slot that a name stands for, from 0, or `NaN`. `uses` are the names that index the array. */
function slotFor({ name, field, value }: Named, uses: Set<string> | undefined, length: number) {
  const key = field ? `.${field}` : name;
  if (typeof value !== 'number' || !Number.isInteger(value) || value < 0) return NaN;
  return uses?.has(key) ? value : uses?.has(`%${key}`) ? value % length : NaN;
}

/** Draws an array as slots in a ring. Those that the code indexes by a name come before any other. */
export function slotPainter({ steps }: Recording): Painter {
  const indexNames = new Map<number, Set<string>>();
  for (const [id, name] of steps.flatMap((step) => step.indexed ?? [])) {
    indexNames.set(id, (indexNames.get(id) ?? new Set<string>()).add(name));
  }
  return {
    picture: {
      rotate: 'pointer',
      showRotation: false,
      showPointer: false,
      positions: Array.from({ length: LIMITS.nodes }, (_, at) => `${at}`),
    },
    start() {
      const followIndexed = createFollower(
        (id, { heap }) => indexNames.has(id) && heap.get(id)?.kind === 'array',
      );
      const followAny = createFollower((id, { heap }) => heap.get(id)?.kind === 'array');
      let warned = false;
      let within: string[] = [];
      return (moment, names) => {
        const { heap, before } = moment;
        const id = followIndexed(moment) ?? followAny(moment) ?? 0;
        const shape = heap.get(id);
        if (shape?.kind !== 'array') return { list: CList.of(), center: '' };

        const size = Math.min(shape.length, LIMITS.nodes);
        const [now, was] = [shape, before.get(id) ?? shape].map((one) => new Map(fieldsIn(one)));
        const slots = Array.from({ length: size }, (_, at) => now!.get(`${at}`));
        const changed = slots.flatMap((value, at) =>
          sameValue(value, was!.get(`${at}`)) ? [] : at + 1,
        );
        const warns = !warned && shape.length > size;
        warned ||= warns;

        const slotOf = (named: Named) => slotFor(named, indexNames.get(id), shape.length);
        // An arrow that leaves the ring would only vanish. A loop's own counter always ends so.
        const strays = (named: Named) =>
          within.includes(named.name) && slotOf(named) >= shape.length;
        const strayed = moment.site.kind === 'statement' ? names.find(strays)?.name : undefined;
        within = names.filter((named) => slotOf(named) < shape.length).map(({ name }) => name);
        return {
          list: CList.from(slots.map((value) => labelOf(value, heap))),
          marks: Object.fromEntries(changed.map((ptr) => [ptr, 'active'])),
          pointers: arrowsFor(names, (named) => (slotOf(named) < size ? slotOf(named) + 1 : 0)),
          center: names.find(({ value }) => sameValue(value, { id }))?.name ?? '',
          remark: warns
            ? `Only the first ${LIMITS.nodes} slots are drawn, which is the limit.`
            : strayed && `That takes ${strayed} past the last slot.`,
        };
      };
    },
  };
}
