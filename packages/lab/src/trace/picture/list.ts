import { CList } from '@clist/core';
import type { Moment } from '../heap.js';
import { LIMITS } from '../limits.js';
import { createFollower } from './follow.js';
import type { Drawing, Painter } from './painter.js';

/** Draws a `CList` as the ring. */
export const listPainter: Painter = {
  picture: {},
  start() {
    const follow = createFollower((id, { heap }) => heap.get(id)?.kind === 'list');
    const draw = (moment: Moment): Drawing => {
      const shape = moment.heap.get(follow(moment) ?? 0);
      if (shape?.kind !== 'list' || !shape.items.length) return { list: CList.of() };
      const { items, size, ptr, travel } = shape;
      const list = CList.from(items);
      if (size > items.length) {
        return {
          list,
          remark: `Only ${LIMITS.items} items from the head on are drawn, which is the limit.`,
        };
      }
      // With its travel, the ring turns the way that the list went.
      const turned = Number.isSafeInteger(travel) ? list.forward(travel) : list;
      return { list: turned.moveTo(Math.min(Math.max(ptr, 1), items.length)) };
    };
    return { draw };
  },
};
