import type { CList } from '@clist/core';
import { startTransition, useState, type RefObject } from 'react';
import { createSame, type KeyOf } from '../../items/match.js';
import type { Layout } from '../layout/layout.js';
import { degreesTo, stepsTo } from '../placement.js';
import { degreesOf } from './gesture.js';
import { useGesture } from './use-gesture.js';

interface DragOptions<T> {
  svg: RefObject<SVGSVGElement | null>;
  list: CList<T>;
  /** Absent when the ring takes no input. */
  onChange?: (list: CList<T>) => void;
  getKey?: KeyOf<T>;
  layout: Layout;
  rotate: 'ring' | 'pointer';
}

/** What is drawn in place of the list, from a press until the parent has answered its release. */
interface Preview<T> {
  /** The list at the press. */
  from: CList<T>;
  steps: number;
}

/** The latest list, with the head that it had at the press. What is held then stays under the hand. */
function rewind<T>(list: CList<T>, from: CList<T>, getKey?: KeyOf<T>): CList<T> {
  if (list === from || !list.size || !from.size) return list;
  const same = createSame(getKey);
  const near = list.backward(list.travel - from.travel).moveTo(Math.min(from.ptr, list.size));
  const found = near.seek((item) => same(item, from.head as T));
  return found ? near.moveTo(found.ptr) : near;
}

/**
 * Turns a drag round the ring into steps. The ring shows the whole steps as a preview, and is held
 * off its rest by what is left over, until the release.
 */
export function useDrag<T>(options: DragOptions<T>) {
  const { svg, list, onChange, getKey, layout, rotate } = options;
  const enabled = !!onChange && list.size > 0;
  const [preview, setPreview] = useState<Preview<T>>();
  if (preview && !enabled) setPreview(undefined);

  const base = preview ? rewind(list, preview.from, getKey) : list;
  const steps = preview?.steps ?? 0;
  // The list travels against a drag of the items, and with a drag of the arrow.
  const way = rotate === 'ring' ? -1 : 1;
  const stepsFor = (degrees: number) => stepsTo(layout.scale, base.ptr, way * degrees);

  const gesture = useGesture(svg, enabled, {
    onPress: () => setPreview({ from: list, steps: 0 }),
    onDrag(degrees) {
      const now = stepsFor(degrees);
      if (now !== steps) setPreview((held) => held && { ...held, steps: now });
    },
    onEnd(degrees) {
      if (degrees === undefined) return setPreview(undefined);
      const dropped = stepsFor(degrees);
      const next = base.forward(dropped);
      setPreview((held) => held && { ...held, steps: dropped });
      if (dropped || next.ptr !== list.ptr) onChange!(next);
      // If the parent takes the change in a transition, this commits with it, and not before.
      startTransition(() => setPreview(undefined));
    },
  });

  return {
    gesture,
    /** The list to draw. */
    list: base.forward(steps),
    isActive: !!preview,
    /** The degrees by which the drag holds the items off their rest. */
    getHeld: () =>
      enabled && gesture.current().phase === 'dragging'
        ? way * degreesOf(gesture.current()) - degreesTo(layout.scale, base.ptr, steps)
        : 0,
  };
}

export type Drag = Omit<ReturnType<typeof useDrag>, 'list'>;
