import type { CList } from '@clist/core';
import { useState, type RefObject } from 'react';
import { useOffer } from '../../hooks/use-offer.js';
import { firstEnabled, type IsDisabled } from '../../items/enabled.js';
import { createSame, type KeyOf } from '../../items/match.js';
import { ptrAfter, shiftItem } from '../../items/reorder.js';
import { rewind } from '../../items/rewind.js';
import { clamp, shortWay } from '../../numbers.js';
import type { Layout } from '../layout/layout.js';
import { degreesTo, stepsTo } from '../placement.js';
import { degreesOf } from './gesture.js';
import { useGesture } from './use-gesture.js';

interface DragOptions<T> {
  svg: RefObject<SVGSVGElement | null>;
  list: CList<T>;
  /** Absent when the ring takes no input. */
  onChange?: (list: CList<T>) => void;
  /** Present when a drag of an item moves it among the others. It gives the new list. */
  reorder?: (ptr: number, steps: number) => CList<T>;
  getKey?: KeyOf<T>;
  isDisabled?: IsDisabled<T>;
  /** For event handlers only: the layout is made from the list that this hook gives. */
  getLayout: () => Layout;
  rotate: 'ring' | 'pointer';
}

/** A press. `from` is the list as it was then, so that what is held stays under the hand if the list moves on. */
type Hold<T> =
  | { does: 'turn'; from: CList<T>; steps: number }
  | { does: 'carry'; from: CList<T>; ptr: number; layout: Layout; degrees?: number };

/** An item that is off the ring: where it is in the list that is drawn, and the degrees from the head to the hand. */
export interface Carried {
  ptr: number;
  degrees?: number;
}

/** The steps to the enabled item nearest to what is `degrees` on from the head. */
function stepsToEnabled<T>(list: CList<T>, degrees: number, options: DragOptions<T>): number {
  const { scale } = options.getLayout();
  const near = list.forward(stepsTo(scale, list.ptr, degrees));
  const [after, before] = [1, -1].map(
    (way) => (firstEnabled(near, way, options.isDisabled) ?? list).travel - list.travel,
  ) as [number, number];
  const miss = (steps: number) => Math.abs(degreesTo(scale, list.ptr, steps) - degrees);
  return miss(after) <= miss(before) ? after : before;
}

/** The ptr that the head of an earlier list has now. Nothing if it has gone. */
function findAgain<T>(list: CList<T>, earlier: CList<T>, getKey?: KeyOf<T>): number | undefined {
  const { size, head, ptr } = rewind(list, earlier, getKey);
  return size && createSame(getKey)(head as T, earlier.head as T) ? ptr : undefined;
}

/** What carrying the item at `ptr` through some degrees does: the steps that it moves, and where the hand is. */
function carry(list: CList<unknown>, ptr: number, degrees: number, { scale, extent }: Layout) {
  const offset = shortWay(ptr - list.ptr, list.size);
  const hand = degreesTo(scale, list.ptr, offset) + degrees;
  const landing = degrees ? stepsTo(scale, list.ptr, hand) : offset;
  const reach = extent.kind === 'window' ? extent.reach : Infinity;
  return { hand, steps: (clamp(landing, -reach, reach) - offset) % list.size };
}

/**
 * Turns a drag into a new list, and shows that as a preview until the release. A drag of the ring
 * shows whole steps, and holds the ring off its rest by what is left over.
 */
export function useDrag<T>(options: DragOptions<T>) {
  const { svg, list, onChange, reorder, getKey, isDisabled, getLayout, rotate } = options;
  const enabled = !!onChange && list.size > 0;
  const [hold, setHold] = useState<Hold<T>>();
  const { offered, show, awaitAnswer } = useOffer(list);
  if (hold && !enabled) setHold(undefined);

  const base = hold ? rewind(list, hold.from, getKey) : list;
  // The list travels against a drag of the items, and with a drag of the arrow.
  const way = rotate === 'ring' ? -1 : 1;
  const heldPtr = hold?.does === 'carry' && findAgain(list, hold.from.moveTo(hold.ptr), getKey);

  function drop(degrees: number): CList<T> {
    if (hold?.does === 'carry') {
      if (!heldPtr || !reorder) return list;
      return reorder(heldPtr, carry(base, heldPtr, degrees, hold.layout).steps);
    }
    const steps = stepsToEnabled(base, way * degrees, options);
    if (!steps && base.ptr === list.ptr) return list;
    const next = base.forward(steps);
    onChange!(next);
    return next;
  }

  const gesture = useGesture(svg, enabled, {
    onPress(ptr) {
      if (!firstEnabled(list, 1, isDisabled)) return gesture.cancel();
      const carries = reorder && ptr && ptr <= list.size;
      setHold(
        carries
          ? { does: 'carry', from: list, ptr, layout: getLayout() }
          : { does: 'turn', from: list, steps: 0 },
      );
    },
    onDrag(degrees) {
      const steps = stepsToEnabled(base, way * degrees, options);
      setHold((now) => {
        if (now?.does === 'carry') return { ...now, degrees };
        return now && now.steps !== steps ? { ...now, steps } : now;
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
    carried,
    isActive: !!(hold ?? offered),
    /** The degrees by which the drag holds the items off their rest. */
    getHeld: () =>
      hold?.does === 'turn' && gesture.current().phase === 'dragging'
        ? way * degreesOf(gesture.current()) - degreesTo(getLayout().scale, base.ptr, hold.steps)
        : 0,
  };
}

export type Drag = Omit<ReturnType<typeof useDrag>, 'list'>;
