/*
 * Where upright labels stand round a ring. Each touches a track from outside, so one angle places
 * it and no disc is ever covered. Crowded ones slide apart along the track, in their order, and the
 * track then grows into the free room above and below the ring. All of it changes smoothly with the
 * items' angles, so it can be worked out anew on each frame of a turn.
 */
import { clamp, round, shortWay } from '../../../numbers.js';
import { cos, sin } from '../../picture/geometry.js';
import type { Sweep } from '../../picture/sweep.js';

/** Half a width and half a height. */
export interface Half {
  x: number;
  y: number;
}

/** A label, and the angle of its item. */
export interface Wanted extends Half {
  angle: number;
}

export interface Room {
  /** The radius that the labels keep outside of. */
  radius: number;
  /** How far above and below the centre the track may grow. */
  tallest: number;
  sweep?: Sweep;
}

export interface Spread {
  /** For each label, the degrees from its item. */
  skews: number[];
  /** An ellipse. */
  track: Half;
}

type Point = [x: number, y: number];

/** From -1 to 1: how far a label at an angle stands to the side of where it touches. */
export const sideAt = (angle: number): number => clamp(2 * sin(angle), -1, 1);

/** The middle of a label that touches the track at about an angle. */
export function middleAt({ x, y }: Half, angle: number, track: Half): Point {
  const side = sideAt(angle);
  const across = track.x * sin(angle) + x * side;
  const up = track.y * cos(angle) + y * clamp(1.16 * cos(angle), -1, 1);
  const rest = (middle: number, half: number, radius: number) =>
    Math.sqrt(Math.max(0, 1 - (Math.max(0, Math.abs(middle) - half) / radius) ** 2));
  return Math.abs(side) < 1
    ? [across, -Math.sign(up) * (y + track.y * rest(across, x, track.x))]
    : [side * (x + track.x * rest(up, y, track.y)), -up];
}

/** The room between two labels side by side. */
const GAP = 7;

const collide = (a: Half, [ax, ay]: Point, b: Half, [bx, by]: Point, slack = 0) =>
  Math.abs(ax - bx) < a.x + b.x + GAP - slack && Math.abs(ay - by) < a.y + b.y - slack;

/** Moves each label just clear of those behind it: clockwise, or with a `way` of -1 against that. */
function push(labels: Half[], from: number[], way: number, track: Half): number[] {
  const angles = [...from];
  const count = labels.length;
  // The last label may push the first, so it goes round twice.
  for (let turn = 0; turn < 2 * count; turn++) {
    const at = way > 0 ? turn % count : count - 1 - (turn % count);
    // A small label may let a large one reach past it.
    for (let back = 1; back <= Math.min(2, count - 1); back++) {
      const laps = Math.floor((at - way * back) / count);
      const other = at - way * back - laps * count;
      const behind = angles[other]! + 360 * laps;
      const middle = middleAt(labels[other]!, behind, track);
      const isTaken = (apart: number) =>
        collide(
          labels[other]!,
          middle,
          labels[at]!,
          middleAt(labels[at]!, behind + way * apart, track),
        );
      let [near, far] = [Math.max(0, way * (angles[at]! - behind)), 90];
      if (near >= far || (near > 0 && !isTaken(near))) continue;
      while (far - near > 0.01) {
        if (isTaken((near + far) / 2)) near = (near + far) / 2;
        else far = (near + far) / 2;
      }
      angles[at] = behind + way * far;
    }
  }
  return angles;
}

/** How far past the end of a sweep a label may be pushed. */
const OVERHANG = 10;

function slideApart(labels: Wanted[], track: Half, sweep?: Sweep): number[] {
  const own = labels.map(({ angle }) => angle);
  let angles = own;
  // Halfway between pushing one way and the other, a crowd stays centred on its items.
  for (let pass = 0; pass < 4; pass++) {
    const ahead = push(labels, angles, 1, track);
    if (ahead.every((angle, at) => angle === angles[at])) break;
    angles = push(labels, angles, -1, track).map((angle, at) => (angle + ahead[at]!) / 2);
  }
  if (angles === own) return own.map(() => 0);
  for (const way of sweep ? [1, -1] : [1]) {
    const end = sweep ? way * sweep.middle - sweep.half - OVERHANG : -Infinity;
    const within = angles.map(
      (angle, at) => way * Math.max(way * angle, Math.min(end, way * own[at]!)),
    );
    angles = push(labels, within, way, track);
  }
  return angles.map((angle, at) => angle - own[at]!);
}

/** Moves labels apart. If they are too many, some still collide. */
export function spread(wanted: Wanted[], { radius, tallest, sweep }: Room): Spread {
  const middle = sweep?.middle ?? 0;
  const sorted = wanted
    .map(({ x, y, angle }, index) => {
      return { x, y, index, angle: middle + round(shortWay(round(angle - middle), 360)) };
    })
    .sort((a, b) => a.angle - b.angle);
  const track = { x: radius, y: radius };
  let moved = slideApart(sorted, track, sweep);
  const crowding = clamp((Math.max(...moved.map(Math.abs)) - 12) / 45, 0, 1);
  if (crowding && tallest > radius) {
    track.y += crowding * (tallest - radius);
    moved = slideApart(sorted, track, sweep);
  }
  const skews: number[] = [];
  sorted.forEach(({ index }, at) => (skews[index] = moved[at]!));
  return { skews, track };
}

/** Farther from its item than this, a label says nothing. */
const MOST_SKEW = 120;
/** No ring has room for more. */
const MOST_LABELS = 96;

function fit(labels: Wanted[], room: Room, isInside: (label: Half, middle: Point) => boolean) {
  const { skews, track } = spread(labels, room);
  const middles = labels.map((label, at) => middleAt(label, label.angle + skews[at]!, track));
  return labels.every(
    (label, at) =>
      Math.abs(skews[at]!) <= MOST_SKEW &&
      isInside(label, middles[at]!) &&
      labels.every(
        (other, to) => to >= at || !collide(label, middles[at]!, other, middles[to]!, 0.5),
      ),
  );
}

/** The labels from the one to keep longest to the first to go, which is the most crowded. */
function byWorth<L extends Wanted>(labels: L[], head: L | undefined): L[] {
  const left = labels
    .map((label) => {
      const { x, y, angle } = label;
      const needs = Math.min((x + GAP) / Math.abs(cos(angle)), y / Math.abs(sin(angle)));
      return { label, needs: round(needs), angle: round(shortWay(angle, 360)) };
    })
    .sort((a, b) => a.angle - b.angle);
  const gone: L[] = [];
  while (left.length > 1) {
    const rooms = left.map(({ label, needs }, at) => {
      const [before, after] = [left[at - 1]?.angle, left[at + 1]?.angle];
      const span = (after ?? left[0]!.angle + 360) - (before ?? left.at(-1)!.angle - 360);
      return label === head ? Infinity : span / needs;
    });
    gone.push(left.splice(rooms.indexOf(Math.min(...rooms)), 1)[0]!.label);
  }
  return [left[0]!.label, ...gone.reverse()];
}

/** As many of the labels as there is room for, in their order. The head's is always among them. */
export function thatFit<L extends Wanted>(
  labels: L[],
  head: L | undefined,
  room: Room,
  isInside: (label: Half, middle: Point) => boolean,
): L[] {
  if (labels.length <= MOST_LABELS && fit(labels, room, isInside)) return labels;
  const ranked = byWorth(labels, head);
  const best = (count: number) => {
    const kept = new Set(ranked.slice(0, count));
    return labels.filter((label) => kept.has(label));
  };
  let [enough, tooMany] = [1, Math.min(labels.length, MOST_LABELS + 1)];
  while (tooMany - enough > 1) {
    const count = (enough + tooMany) >> 1;
    if (fit(best(count), room, isInside)) enough = count;
    else tooMany = count;
  }
  return best(enough);
}
