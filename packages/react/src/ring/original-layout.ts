import { graphemes, textWidth } from '../text/text-width.js';
import { cos, EDGE, sin, type Pill } from './geometry.js';

/** A place on the outer ring: a position, and perhaps the label of the item that started there. */
export interface Badge extends Pill {
  ptr: number;
  angle: number;
  position: string;
  label: string;
  positionWidth: number;
  labelWidth: number;
}

export interface OriginalLayout {
  badges: Badge[];
  size: number;
  /** The radius on which the badges lie. */
  orbit: number;
  /** The radius that they leave free. */
  free: number;
}

const CLEARANCE = 3;
export const SPACING = 0.6;

function apart(a: Badge, b: Badge, orbit: number): boolean {
  const across = orbit * Math.abs(sin(a.angle) - sin(b.angle)) - (a.x - a.y) - (b.x - b.y);
  const down = orbit * (cos(a.angle) - cos(b.angle));
  return a === b || Math.hypot(Math.max(0, across), down) > a.y + b.y + 1.5;
}

function place(badges: Badge[], size: number): OriginalLayout {
  const orbit = Math.min(
    EDGE - size * 0.85,
    ...badges.map(({ x, angle }) => (EDGE - x) / Math.abs(sin(angle))),
  );
  const nearest = badges.map(
    ({ x, y, angle }) =>
      Math.hypot(Math.max(0, orbit * Math.abs(sin(angle)) - x + y), orbit * cos(angle)) - y,
  );
  return { badges, size, orbit, free: Math.min(orbit - size * 0.85, ...nearest) - CLEARANCE };
}

export const isCrowded = ({ badges, orbit }: OriginalLayout): boolean =>
  !badges.every((badge, at) => apart(badge, badges[(at + 1) % badges.length]!, orbit));

/** The outer ring with these positions, and with `labels` beside them if there are any. */
export function layOutOriginal(positions: string[], size: number, labels?: string[]) {
  const badges = positions.map((position, index): Badge => {
    const label = graphemes(labels?.[index] ?? '').join('');
    const positionWidth = textWidth(position) * size * (labels ? 0.85 : 1);
    const labelWidth = label ? textWidth(label) * size * 1.06 : 0;
    const width = positionWidth + (label ? labelWidth + SPACING * size : 0);
    const y = size * 0.85;
    const x = Math.max(y, width / 2 + size * (label ? 0.6 : 0.25));
    const angle = (360 * index) / positions.length;
    return { ptr: index + 1, angle, position, label, positionWidth, labelWidth, x, y };
  });
  return place(badges, size);
}

/** Positions alone. Where they would touch, every fifth, tenth and so on. */
export function layOutPositions(positions: string[], size: number): OriginalLayout {
  const all = layOutOriginal(positions, size);
  let layout = all;
  for (let every = 5; isCrowded(layout); every *= 2) {
    const last = positions.length - every / 2;
    const kept = all.badges.filter(({ ptr }) => ptr === 1 || (ptr % every === 0 && ptr <= last));
    layout = { ...all, badges: kept };
  }
  return layout;
}
