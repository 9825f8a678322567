'use client';

import type { ReactNode } from 'react';
import { Moving } from '../../motion/moving.js';
import { opacityOf } from '../../numbers.js';
import { Line } from '../../text/label.js';
import { SIDE, translate } from '../picture/geometry.js';
import { definePart, type PartProps } from './define-part.js';
import { anchorOf, distanceOf, locate, type KeyPlace, type Place } from '../picture/place.js';
import { fadeAtEnds } from '../picture/sweep.js';
import { textOf, UserContent } from './user-content.js';

/** The props of `Pin`. */
export interface PinProps<P = Place> extends PartProps {
  /** Where it stands. In a window's gap, or outside a sweep, it is hidden. */
  at: P;
  /**
   * A share of the circle on which the items lie.
   * @default 1
   */
  radius?: number;
  /** Text, or SVG content drawn about 0,0. */
  children?: ReactNode;
}

/**
 * Its children, upright, at a place that turns with the items.
 *
 * @example
 * <Ring.Pin at={2.5} radius={0.7}>noon</Ring.Pin>
 */
export const Pin = /* @__PURE__ */ definePart<PinProps<Place | KeyPlace>>('Pin', (given, ring) => {
  const { at: place, radius = 1, children, ...props } = given;
  const at = locate(ring, place);
  if (at === undefined) return null;
  const { angle, perTravel, hidden } = anchorOf(ring, at, 'at');
  const { sweep } = ring.layout;
  const text = textOf(children);
  return (
    <Moving
      data-part="pin"
      aria-hidden={text !== undefined || undefined}
      pointerEvents={hidden || !fadeAtEnds(angle, sweep) ? 'none' : undefined}
      {...props}
      motion={{
        pose: { angle, distance: distanceOf(ring, radius), opacity: +!hidden },
        perTravel: { angle: perTravel },
        period: { angle: 360 },
        target: `${at} ${radius}`,
        draw: (pose) => ({
          transform: translate(pose.angle, pose.distance),
          opacity: opacityOf(pose.opacity ** 3 * fadeAtEnds(pose.angle, sweep)),
        }),
      }}
    >
      {text === undefined ? (
        <UserContent ring={ring}>{children}</UserContent>
      ) : (
        <Line size={Number(props.fontSize) || ring.layout.small} room={SIDE}>
          {text}
        </Line>
      )}
    </Moving>
  );
});
