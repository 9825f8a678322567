import { mod } from '../../../numbers.js';
import { angleOf, arc, arcTo, cos, point } from '../../picture/geometry.js';

/**
 * `end` is the arrow's angle, `sweep` the angle back to the first item, and `share` how far back
 * along that the text is. The arc leaves the item at `rim`, and runs at `radius`.
 */
export type ArcPose = Record<'end' | 'sweep' | 'share' | 'rim' | 'radius', number>;

/** The rotation arc at one moment. It is drawn as two pieces, one from each end. */
export interface RotationArc extends ArcPose {
  foot: number;
  head: number;
  /** The angle in which it bends from the item into the circle. */
  bend: number;
  /** The angle that each piece then covers. */
  piece: number;
  resting: boolean;
}

export function arcAt(pose: ArcPose, restingSweep: number): RotationArc {
  const sweep = mod(pose.sweep, 360);
  const resting = pose.sweep === restingSweep;
  // It stops short of the arrow.
  const length = Math.max(sweep - angleOf(14, pose.radius), sweep * 0.45);
  const tangent = (Math.acos(Math.min(0.99, pose.radius / pose.rim)) * 180) / Math.PI;
  const bend = Math.min(tangent * 1.5, length * 0.7, 70);
  // In motion the pieces overlap, and so can keep their shape for many frames.
  const piece = resting ? (length - bend) / 2 : 2 ** Math.floor(Math.log2(length - bend));
  const foot = pose.end - sweep;
  return { ...pose, sweep, foot, head: foot + length, bend, piece, resting };
}

/** The path of each piece, with its end at `angle`. */
export const ENDS = {
  /** From the item's rim, it winds onto the circle as a thread does onto a reel. */
  foot(angle: number, { bend, piece, radius, rim }: RotationArc): string {
    const handle = point(angle + bend * 0.5, radius / cos(bend * 0.5));
    const curve = `M${point(angle, rim - 1)}Q${handle} ${point(angle + bend, radius)}`;
    return curve + arcTo(angle + bend, angle + bend + piece, radius);
  },

  head(angle: number, { piece, bend, radius }: RotationArc): string {
    const size = Math.min(4.6, bend * 1.2);
    const barb = (side: number) => point(angle - angleOf(size * 1.2, radius), radius + side * size);
    return `${arc(angle - piece, angle, radius)}M${barb(1)} ${point(angle, radius)} ${barb(-1)}`;
  },
};
