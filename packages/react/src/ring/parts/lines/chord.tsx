'use client';

import { Moving } from '../../../motion/moving.js';
import { definePart } from '../define-part.js';
import { anchorOf, distanceOf, locate, type KeyPlace, type Place } from '../../picture/place.js';
import { arrowhead, coveredAt, LINE, pointAt, written } from './connector.js';
import type { ConnectorProps, Point } from './connector.js';

/** The props of `Chord`. */
export interface ChordProps<P = Place> extends ConnectorProps<P> {}

/**
 * A straight line across the ring, between two places that turn with the items.
 *
 * @example
 * <Ring.Chord from={1} to={4} arrow />
 */
export const Chord = /* @__PURE__ */ definePart<ChordProps<Place | KeyPlace>>(
  'Chord',
  (given, ring) => {
    const { from: first, to: last, radius = 1, arrow, trim = !!arrow, ...props } = given;
    const [from, to] = [locate(ring, first), locate(ring, last)];
    if (from === undefined || to === undefined) return null;
    const [start, end] = [anchorOf(ring, from, 'from'), anchorOf(ring, to, 'to')];
    const distance = distanceOf(ring, radius);
    return (
      <Moving
        data-part="chord"
        {...LINE}
        {...props}
        motion={{
          pose: {
            start: start.angle,
            end: end.angle,
            distance,
            cutStart: trim ? coveredAt(ring, from, distance) : 0,
            cutEnd: trim ? coveredAt(ring, to, distance) : 0,
          },
          perTravel: { start: start.perTravel, end: end.perTravel },
          period: { start: 360, end: 360 },
          target: `${from} ${to} ${radius}`,
          draw(pose) {
            const [a, b] = [pointAt(pose.start, pose.distance), pointAt(pose.end, pose.distance)];
            const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
            if (length <= pose.cutStart + pose.cutEnd + 0.01) return { d: '' };
            const along = (by: number): Point => [
              a[0] + ((b[0] - a[0]) * by) / length,
              a[1] + ((b[1] - a[1]) * by) / length,
            ];
            const tip = along(length - pose.cutEnd);
            const head = arrow ? arrowhead(a, tip, props.strokeWidth, +(arrow === 'bar')) : '';
            return { d: `M${written(along(pose.cutStart))}L${written(tip)}${head}` };
          },
        }}
      />
    );
  },
);
