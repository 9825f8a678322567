'use client';

import { Moving } from '../../../motion/moving.js';
import { angleOf, arc } from '../../picture/geometry.js';
import { definePart } from '../define-part.js';
import { distanceOf, locate, spanOf, type KeyPlace, type Place } from '../../picture/place.js';
import { partsInSweep, type Sweep } from '../../picture/sweep.js';
import { arrowhead, coveredAt, LINE, pointAt, written } from './connector.js';
import type { ConnectorProps, Point } from './connector.js';

/** The props of `Arc`. */
export interface ArcProps<P = Place> extends ConnectorProps<P> {
  /** The `radius` to which it swings between its ends, such as 1.4 to pass outside the items. */
  via?: number;
}

type Pose = Record<'start' | 'sweep' | 'distance' | 'lift' | 'cutStart' | 'cutEnd', number>;

/** A path, and the last stretch of it, which gives an arrowhead its heading. */
type Drawn = [d: string, back: Point, tip: Point] | undefined;

function level({ start, sweep, distance, cutStart, cutEnd }: Pose, shown?: Sweep): Drawn {
  const from = start + angleOf(cutStart, distance);
  const to = start + Math.min(sweep, 360) - angleOf(cutEnd, distance);
  const parts = to > from ? partsInSweep(from, to, shown) : [];
  const end = parts.at(-1)?.[1];
  if (end === undefined) return undefined;
  return [
    parts.map((part) => arc(...part, distance)).join(''),
    pointAt(end - angleOf(6, distance), distance),
    pointAt(end, distance),
  ];
}

const SAMPLES = 160;
/** The length in which a lifted arc has risen most of its way. */
const RISE = 30;

function lifted({ start, sweep, distance, lift, cutStart, cutEnd }: Pose): Drawn {
  const at = (share: number) => {
    const fromEnd = (Math.min(share, 1 - share) * sweep) / angleOf(1, distance);
    return pointAt(start + share * sweep, distance + lift * (1 - Math.exp(-fromEnd / RISE)));
  };
  const clears = ([x, y]: Point, end: Point, by: number) =>
    Math.hypot(x - end[0], y - end[1]) >= by;
  const [first, last] = [at(0), at(1)];
  const points = Array.from({ length: SAMPLES + 1 }, (_, index) => at(index / SAMPLES)).filter(
    (point) => clears(point, first, cutStart) && clears(point, last, cutEnd),
  );
  if (points.length < 2) return undefined;
  return [`M${points.map(written).join(' ')}`, points.at(-2)!, points.at(-1)!];
}

/**
 * A line clockwise along the ring, between two places that turn with the items. Places a whole lap
 * apart, such as `"0deg"` and `"360deg"`, give the full circle.
 *
 * @example
 * <Ring.Arc from={1} to={3} radius={0.7} stroke="teal" strokeWidth={8} />
 */
export const Arc = /* @__PURE__ */ definePart<ArcProps<Place | KeyPlace>>('Arc', (given, ring) => {
  const {
    from: first,
    to: last,
    radius = 1,
    via = radius,
    arrow,
    trim = !!arrow,
    ...props
  } = given;
  const [from, to] = [locate(ring, first), locate(ring, last)];
  if (from === undefined || to === undefined) return null;
  const [start, end] = spanOf(ring, from, to);
  const distance = distanceOf(ring, radius);
  return (
    <Moving
      data-part="arc"
      {...LINE}
      {...props}
      motion={{
        pose: {
          start: start.angle,
          sweep: end.angle - start.angle,
          distance,
          lift: distanceOf(ring, via, 'via') - distance,
          cutStart: trim ? coveredAt(ring, from, distance) : 0,
          cutEnd: trim ? coveredAt(ring, to, distance) : 0,
          flat: +(arrow === 'bar'),
        },
        perTravel: { start: start.perTravel, sweep: end.perTravel - start.perTravel },
        period: { start: 360 },
        target: `${from} ${to} ${radius} ${via}`,
        draw(pose) {
          const line = Math.abs(pose.lift) < 0.01 ? level(pose, ring.layout.sweep) : lifted(pose);
          if (!line) return { d: '' };
          const [d, back, tip] = line;
          return { d: arrow ? d + arrowhead(back, tip, props.strokeWidth, pose.flat) : d };
        },
      }}
    />
  );
});
