import { CList } from '@clist/core';
import { fieldsIn, idIn, isUnset, sameValue, type Moment } from '../../heap.js';
import { LIMITS } from '../../limits.js';
import type { Named } from '../../names.js';
import { labelOf } from '../../nodes.js';
import { createFollower } from '../follow.js';
import { createArrows, type Drawing, type Painter } from '../painter.js';
import { cursorOf, type Arrays, type Family } from './arrays.js';

/** The slot that a name stands for, from 0, or `NaN`. */
function slotFor(named: Named, { cursors }: Family, length: number) {
  const { value } = named;
  const key = cursorOf(named);
  if (typeof value !== 'number' || !Number.isInteger(value) || value < 0) return NaN;
  return cursors.has(key) ? value : cursors.has(`%${key}`) ? value % length : NaN;
}

/** Draws the arrays of one family as slots in a ring. Unless the learner has `picked` it, any other is drawn until it appears. */
export const slotPainter = (
  { familyOf, strays }: Arrays,
  chosen: Family,
  picked: boolean,
): Painter => ({
  picture: {
    rotate: 'pointer',
    showRotation: false,
    showPointer: false,
    positions: Array.from({ length: LIMITS.nodes }, (_, at) => `${at}`),
  },
  start() {
    let held: number[] = [];
    const followChosen = createFollower((id) =>
      held.length ? held.includes(id) : familyOf.get(id) === chosen,
    );
    const followAny = createFollower((id) => !picked && familyOf.has(id));
    const arrowsFor = createArrows();
    let warned = false;

    function draw(moment: Moment, names: Named[]): Drawing {
      const { heap, before, index } = moment;
      // A name may be given an array that began under another.
      held = names
        .filter(({ name, field }) => (field ?? name) === chosen.name)
        .flatMap(({ value }) => (familyOf.has(idIn(value) ?? 0) ? idIn(value)! : []));
      const own = followChosen(moment);
      const id = own ?? followAny(moment) ?? 0;
      const [shape, family] = [heap.get(id), own ? chosen : familyOf.get(id)];
      if (shape?.kind !== 'array' || !family) return { list: CList.of(), center: '' };

      const size = Math.min(shape.length, LIMITS.nodes);
      const [now, was] = [shape, before.get(id) ?? shape].map((one) => new Map(fieldsIn(one)));
      const slots = Array.from({ length: size }, (_, at) => now!.get(`${at}`));
      const changed = slots.flatMap((value, at) =>
        sameValue(value, was!.get(`${at}`)) ? [] : at + 1,
      );
      const warns = !warned && shape.length > size;
      warned ||= warns;

      const holders = names.filter(({ value }) => idIn(value) === id);
      // Of two queues, each has its own front.
      const owner = holders.find((named) => named.owner)?.owner;
      const slotOf = (named: Named) =>
        owner && named.owner && named.owner !== owner ? NaN : slotFor(named, family, shape.length);
      const stray = strays.get(index);
      return {
        list: CList.from(slots.map((value) => (isUnset(value) ? '' : labelOf(value, heap)))),
        marks: Object.fromEntries(changed.map((ptr) => [ptr, 'active'])),
        ...arrowsFor(names, (named) => (slotOf(named) < size ? slotOf(named) + 1 : 0)),
        center:
          (holders.find(({ name, field }) => (field ?? name) === family.name) ?? holders[0])
            ?.name ?? family.name,
        remark: warns
          ? `Only the first ${LIMITS.nodes} slots are drawn, which is the limit.`
          : stray?.id === id
            ? `That takes ${stray.name} past the last slot.`
            : undefined,
      };
    }
    return { draw };
  },
});
