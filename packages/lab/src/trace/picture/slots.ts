import { CList } from '@clist/core';
import { fieldsIn, sameValue } from '../heap.js';
import { LIMITS } from '../limits.js';
import { labelOf } from '../nodes.js';
import type { Recording } from '../recording.js';
import { createFollower } from './follow.js';
import { arrowsFor, type Painter } from './painter.js';

/** Draws an array as slots in a ring. Those that the code indexes by a name come before any other. */
export function slotPainter({ steps }: Recording): Painter {
  const indexNames = new Map<number, Set<string>>();
  for (const [id, name] of steps.flatMap((step) => step.indexed)) {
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
      const follow = createFollower(
        (id, { heap }) =>
          heap.get(id)?.kind === 'array' && (!indexNames.size || indexNames.has(id)),
      );
      let warned = false;
      return (moment, names) => {
        const { heap, before } = moment;
        const id = follow(moment) ?? 0;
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
        return {
          list: CList.from(slots.map((value) => labelOf(value, heap))),
          marks: Object.fromEntries(changed.map((ptr) => [ptr, 'active'])),
          pointers: arrowsFor(names, ({ name, field, value }) => {
            const indexes = indexNames.get(id)?.has(field ? `.${field}` : name);
            return indexes && Number.isInteger(value) && +value! >= 0 && +value! < size
              ? +value! + 1
              : undefined;
          }),
          center: names.find(({ value }) => sameValue(value, { id }))?.name ?? '',
          remark: warns
            ? `Only the first ${LIMITS.nodes} slots are drawn, which is the limit.`
            : '',
        };
      };
    },
  };
}
