import { clamp } from '../../numbers.js';
import { sizeToFit, type Space } from '../../text/fit-text.js';
import { packedRadius, sin } from './geometry.js';
import type { FontSizes } from './font-sizes.js';

const MAX_RADIUS = 40;
/** The room round the head for its halo and the focus ring. */
export const HALO = 7;

export interface Discs {
  /** The radius of the circle on which the items lie. */
  orbit: number;
  radius: number;
  /** How much larger the head is. */
  growth: number;
}

export const spaceIn = (radius: number): Space => ({
  width: 2 * radius - Math.min(6, radius * 0.26),
});

/** The radius of the disc that holds `text` at a font size. */
export const radiusFor = (text: string, size: number): number =>
  size / sizeToFit(text, { width: 2 }) + 3;

/** The largest disc on `orbit` that keeps clear of one like it, `angle` away. */
export function radiusWithin(angle: number, orbit: number): number {
  const half = orbit * sin(Math.min(angle, 180) / 2);
  return half - Math.min(1.6, half * 0.1);
}

/** Discs that are all alike, the head too. */
export const discsOf = (radius: number, outer: number): Discs => ({
  orbit: outer - HALO - radius,
  radius,
  growth: 0,
});

/** Sizes `slots` discs within `outer` of the centre. They would like the radius `wanted`, and leave `freeRadius` empty inside them. */
export function sizeDiscs(
  wanted: number,
  slots: number,
  outer: number,
  freeRadius: number,
  fonts: FontSizes,
): Discs {
  const packed = packedRadius(slots, outer - HALO);
  const most = Math.min(
    packed - Math.min(1.6, packed * 0.1),
    (outer - HALO - freeRadius) / 2,
    MAX_RADIUS,
  );
  // Where labels allow, the discs leave room for the links between them.
  const relaxed = clamp(packed * 0.74, 17 * fonts.zoom, slots > 3 ? 29 : 33);
  const radius = Math.min(Math.max(wanted, relaxed), most);
  const mostGrowth = Math.min(3.5, radius * 0.12, MAX_RADIUS - radius);
  const growth = clamp(2 * (packed - radius) - HALO, 0, mostGrowth);
  return { orbit: outer - HALO - radius - growth, radius, growth };
}

/** The radius of a note in a window's gap. */
export const noteRadius = ({ zoom }: FontSizes): number => 29 * Math.min(zoom, 1.1);
