import type { CList } from '@clist/core';
import { useState } from 'react';
import { firstEnabled, type IsDisabled } from '../../choice/moves.js';
import { useOffer } from '../../hooks/use-offer.js';
import { createSameItem, rewind, type GetKey } from '../../items/key.js';
import { ptrAfter, shiftItem } from '../../items/reorder.js';
import { clamp, shortWay } from '../../numbers.js';
import type { Carried } from '../picture/input-link.js';
import type { Layout } from '../picture/layout.js';
import { degreesTo, stepsTo } from '../picture/orientation.js';
import type { Scale } from '../picture/scale.js';
import type { InputContext } from './context.js';
import { degreesOf } from './gesture.js';
import { useGesture } from './use-gesture.js';

/** A press. `from` is the list as it was then, so that what is held stays under the hand if the list moves on. */
type Hold<T> =
  | { does: 'turn'; from: CList<T>; steps: number; hasMoved?: boolean }
  | { does: 'carry'; from: CList<T>; ptr: number; layout: Layout; degrees?: number };

/** Whether the items are a row with two ends, as under an arrow that keeps within a sweep. */
const hasEnds = ({ extent }: Layout) => extent.kind === 'whole' && !!extent.unwrapped;

/** The steps to the enabled item nearest to what is `degrees` on from the head. */
function stepsToEnabled<T>(
  list: CList<T>,
  degrees: number,
  layout: Layout,
  isDisabled?: IsDisabled<T>,
): number {
  const { scale } = layout;
  const near = list.forward(stepsTo(scale, list.ptr, degrees));
  const [after, before] = [1, -1].map((way) => {
    const found = firstEnabled(near, way, isDisabled) ?? list;
    return hasEnds(layout) ? found.ptr - list.ptr : found.travel - list.travel;
  }) as [number, number];
  const miss = (steps: number) => Math.abs(degreesTo(scale, list.ptr, steps) - degrees);
  return miss(after) <= miss(before) ? after : before;
}

/** The ptr that the head of an earlier list has now. Nothing if it has gone. */
function findAgain<T>(list: CList<T>, earlier: CList<T>, getKey?: GetKey<T>): number | undefined {
  const { size, head, ptr } = rewind(list, earlier, getKey);
  return size && createSameItem(getKey)(head as T, earlier.head as T) ? ptr : undefined;
}

/** What carrying the item at `ptr` through some degrees does: the steps that it moves, and where the hand is. */
function carry(list: CList<unknown>, ptr: number, degrees: number, layout: Layout) {
  const { scale, extent } = layout;
  const offset = hasEnds(layout) ? ptr - list.ptr : shortWay(ptr - list.ptr, list.size);
  const hand = degreesTo(scale, list.ptr, offset) + degrees;
  const landing = degrees ? stepsTo(scale, list.ptr, hand) : offset;
  const reach = extent.kind === 'window' ? extent.reach : Infinity;
  return { hand, steps: (clamp(landing, -reach, reach) - offset) % list.size };
}

/**
 * Turns a drag into a new list, and shows that as a preview until the release. A drag of the ring
 * shows whole steps, and holds the ring off its rest by what is left over. With
 * `reorder`, a drag of an item moves it among the others.
 */
export function useDrag<T>(
  context: InputContext<T>,
  reorder?: (ptr: number, steps: number) => CList<T>,
) {
  const { svg, picture, choice, props } = context;
  const { list, hasChoice } = choice;
  const { getKey, isDisabled, rotate = 'ring' } = props;
  const enabled = context.enabled && list.size > 0;
  const [hold, setHold] = useState<Hold<T>>();
  const { offered, show, awaitAnswer } = useOffer(list);
  if (hold && !enabled) setHold(undefined);

  const base = hold ? rewind(list, hold.from, getKey) : list;
  // The list travels against a drag of the items, and with a drag of the arrow.
  const way = rotate === 'ring' ? -1 : 1;
  const heldPtr = hold?.does === 'carry' && findAgain(list, hold.from.moveTo(hold.ptr), getKey);

  const stepsFor = (degrees: number) =>
    stepsToEnabled(base, way * degrees, picture.current!.layout, isDisabled);

  function drop(degrees: number): CList<T> {
    if (hold?.does === 'carry') {
      if (!heldPtr || !reorder) return list;
      return reorder(heldPtr, carry(base, heldPtr, degrees, hold.layout).steps);
    }
    const steps = stepsFor(degrees);
    if (!steps && base.ptr === list.ptr && hasChoice) return list;
    const next = base.forward(steps);
    choice.choose(next);
    return next;
  }

  const gesture = useGesture(svg, enabled, {
    onPress(ptr) {
      if (!firstEnabled(list, 1, isDisabled)) return gesture.cancel();
      const carries = reorder && ptr && ptr <= list.size;
      const { layout } = picture.current!;
      setHold(
        carries
          ? { does: 'carry', from: list, ptr, layout }
          : { does: 'turn', from: list, steps: 0 },
      );
    },
    onDrag(degrees) {
      const steps = stepsFor(degrees);
      setHold((now) => {
        if (now?.does === 'carry') return { ...now, degrees };
        return now && (now.steps !== steps || !now.hasMoved)
          ? { ...now, steps, hasMoved: true }
          : now;
      });
    },
    onEnd(degrees) {
      setHold(undefined);
      if (degrees === undefined) return;
      show(drop(degrees));
      awaitAnswer();
    },
  });

  let shown = offered ?? base;
  let carried: Carried | undefined;
  if (hold?.does === 'turn') shown = base.forward(hold.steps);
  else if (heldPtr && hold.degrees !== undefined) {
    const { hand, steps } = carry(base, heldPtr, hold.degrees, hold.layout);
    // The others keep their places on screen, so the pointer stays where it is until the drop.
    shown = shiftItem(base, heldPtr, steps).moveTo(base.ptr);
    carried = { ptr: ptrAfter(heldPtr, steps, list.size), degrees: hand };
  }

  return {
    gesture,
    /** The list to draw. */
    list: shown,
    /** With no choice, a drag shows what a release would choose. */
    hasHead: hasChoice || (hold?.does === 'turn' && !!hold.hasMoved),
    carried,
    isActive: !!(hold ?? offered),
    /** The degrees by which the drag holds the items off their rest. */
    getHeld: (scale: Scale) =>
      hold?.does === 'turn' && gesture.current().phase === 'dragging'
        ? way * degreesOf(gesture.current()) - degreesTo(scale, base.ptr, hold.steps)
        : 0,
  };
}

export type Drag = Omit<ReturnType<typeof useDrag>, 'list'>;
