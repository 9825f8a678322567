import { clamp, opacityOf, shortWay } from '../../../numbers.js';
import { cos, point } from '../../picture/geometry.js';
import { middleAt, sideAt, type Half, type Wanted } from './spread.js';

const STEP = 6;

interface Leader {
  /** The distance from the centre at which it starts. */
  rim: number;
  opacity: number;
  /** How far the label may have moved and still need none. */
  tolerance: number;
}

/**
 * The line from a disc to a label that has had to move, as a path's attributes. It winds
 * outwards, and so passes between the other discs and the other labels.
 */
export function leaderTo(
  label: Wanted,
  skew: number,
  track: Half,
  { rim, opacity, tolerance }: Leader,
) {
  const { angle } = label;
  const [x, y] = middleAt(label, angle + skew, track);
  const [homeX, homeY] = middleAt(label, angle, { x: track.x, y: track.x });
  const needed = clamp((Math.hypot(x - homeX, y - homeY) - tolerance) / 2, 0, 1);
  if (!needed) return { d: undefined, opacity: undefined };

  // It ends at the middle of the edge that faces the ring.
  const side = sideAt(angle + skew);
  const endX = x - side * (label.x - 1);
  const endY = y + Math.sign(cos(angle + skew)) * label.y * Math.min(1, 4 - 4 * Math.abs(side));
  const turn = shortWay((Math.atan2(endX, -endY) * 180) / Math.PI - angle, 360);
  const steps = Math.ceil(Math.abs(turn) / STEP) || 1;
  const points = Array.from({ length: steps + 1 }, (_, at) =>
    point(angle + (turn * at) / steps, rim + ((Math.hypot(endX, endY) - rim) * at) / steps),
  );
  return { d: `M${points.join(' ')}`, opacity: opacityOf(opacity * needed) };
}
