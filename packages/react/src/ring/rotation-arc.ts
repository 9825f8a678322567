import { mod } from '../numbers.js';
import { angleOf, arc, point } from './geometry.js';

/** The arrow's angle, the angle back to the first item, and how far back along that the text is. */
export type ArcPose = Record<'end' | 'sweep' | 'radius' | 'share', number>;

/** The rotation arc at one moment. It is drawn as two pieces, one from each end. */
export interface Arc extends ArcPose {
  foot: number;
  head: number;
  /** The angle that each piece covers. */
  piece: number;
  resting: boolean;
}

export function arcAt(pose: ArcPose, restingSweep: number): Arc {
  const sweep = mod(pose.sweep, 360);
  const resting = pose.sweep === restingSweep;
  // It stops short of the arrow.
  const length = Math.max(sweep - angleOf(12, pose.radius), sweep * 0.45);
  // In motion the pieces overlap, and so can keep their shape for many frames.
  const piece = resting ? length / 2 : 2 ** Math.floor(Math.log2(length));
  const foot = pose.end - sweep;
  return { ...pose, sweep, foot, head: foot + length, piece, resting };
}

/** The path of each piece, with its end at `angle`. */
export const ENDS = {
  foot: (angle: number, { piece, radius }: Arc): string =>
    `${arc(angle, angle + piece, radius)}M${point(angle, radius - 3)} ${point(angle, radius + 8)}`,

  head(angle: number, { piece, radius }: Arc): string {
    const size = Math.min(4.6, piece * 1.2);
    const barb = (side: number) => point(angle - angleOf(size * 1.2, radius), radius + side * size);
    return `${arc(angle - piece, angle, radius)}M${barb(1)} ${point(angle, radius)} ${barb(-1)}`;
  },
};
