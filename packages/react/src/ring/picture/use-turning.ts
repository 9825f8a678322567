import { useImperativeHandle, useState } from 'react';
import type { Reader } from '../../motion/drawn-list.js';
import { useMotion } from '../../motion/use-motion.js';
import type { InputLink, PictureHandle } from './input-link.js';
import { createMotionEvents } from './motion-events.js';
import { degreesTo, headPlace } from './orientation.js';
import type { PictureProps } from './props.js';

/** A ring's motion: a view's, measured in degrees, with `onPass` and `onSettle`, and open to a drag. */
export function useTurning<T>(
  { list, getKey, getLabel, transition, onPass, onSettle }: PictureProps<T>,
  { layout, labels }: Omit<PictureHandle, 'followDrag'>,
  lookOf: Reader<T>['lookOf'],
  input?: InputLink,
) {
  const { scale, extent } = layout;
  const [events] = useState(createMotionEvents<T>);
  const motion = useMotion(list, {
    extent,
    getKey,
    getLabel,
    lookOf,
    hasHead: input?.hasHead,
    transition,
    distanceOf: (now) => -degreesTo(scale, headPlace(now), -now.steps),
    getHeld: input && (() => input.getHeld(scale)),
    onMove: (now, ahead) => events.moved(now, ahead, scale, onPass),
    onRest: (now) => input?.isDragging || events.rested(now, onSettle),
  });
  const { animator } = motion;
  useImperativeHandle(
    input?.handle,
    () => ({ layout, labels, followDrag: (getHeld) => animator.hold(getHeld(layout.scale)) }),
    [layout, labels, animator],
  );
  return motion;
}
