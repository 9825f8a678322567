/* The arithmetic of one moving element. It is drawn at `rest + behind × progress + perTravel × held`. */
import { shortWay } from '../numbers.js';

/** Any few numbers that say how an element is drawn, such as an angle and a size. */
export type Pose<K extends string = string> = Record<K, number>;

export type Attributes = Record<string, string | number | undefined>;

/** How one element is drawn and how it moves. */
export interface Motion<K extends string = string> {
  /** Where it rests. React renders this. */
  pose: Pose<K>;
  /** The element's attributes for a pose. */
  draw(pose: Pose<K>): Attributes;
  /** How the pose changes for each unit that the list travels: a degree on a ring, a cell on a strip. */
  perTravel?: Partial<Pose<K>>;
  /** For numbers that go round: the length of a lap. */
  period?: Partial<Pose<K>>;
  /** The pose that it grows from when new, or shrinks to when leaving. */
  unseen?: Partial<Pose<K>>;
  /** Whether it goes on from where it last rested, to be dropped when the motion ends. */
  leaving?: boolean;
  /** What it points at. When this changes it glides there, even if the list stays. */
  target?: string | number;
}

export interface Track {
  rest: Pose;
  /** How far from `rest` it was when the spring started. */
  behind: Pose;
}

/** A change of the list, in the units of `perTravel`. */
export interface Change {
  /** How far the list went. */
  distance: number;
  /** The part of a drag that the spring takes over. */
  released: number;
  /** What was left of the last spring, from 1 to 0. */
  progress: number;
  /** How far the whole list now lags, which an element that scrolls in must share. */
  listBehind: number;
}

/** The track after a change. What was left of the old way is folded into the new, so nothing jumps. */
export function retarget(before: Track | undefined, motion: Motion, change: Change): Track {
  const { pose, perTravel, period, unseen, leaving } = motion;
  const { distance, released, progress, listBehind } = change;
  const rest = { ...pose };
  const behind: Pose = {};
  for (const key in pose) {
    const rate = perTravel?.[key] ?? 0;
    const from = before?.rest[key];
    if (from === undefined) {
      behind[key] = (unseen?.[key] ?? pose[key]!) - pose[key]! - rate * listBehind;
      continue;
    }
    if (leaving) rest[key] = unseen?.[key] ?? from + rate * distance;
    const shift = from + rate * distance - rest[key]!;
    const left = (before!.behind[key] ?? 0) * progress + rate * (released - distance);
    behind[key] = (period?.[key] ? shortWay(shift, period[key]) : shift) + left;
  }
  return { rest, behind };
}

export function poseAt(
  { rest, behind }: Track,
  { perTravel }: Motion,
  progress: number,
  held: number,
) {
  const pose: Pose = {};
  for (const key in rest) {
    pose[key] = rest[key]! + (behind[key] ?? 0) * progress + (perTravel?.[key] ?? 0) * held;
  }
  return pose;
}

export const isBehind = ({ behind }: Track): boolean =>
  Object.values(behind).some((by) => Math.abs(by) > 1e-9);
