import { sharedSize, sizeToFit, type Space } from '../text/fit-text.js';
import { clamp, nearlyAll } from '../numbers.js';
import { windowOf } from '../motion/extent.js';
import { angleOf, EDGE, packedRadius, SIDE, sin } from './geometry.js';

const MAX_RADIUS = 40;
/** The room inside the items that the arrow, the arc and the centre need. */
const MIN_HOLLOW = 88;
/** The room round the head for its halo and the focus ring. */
const HALO = 7;

/** Font sizes. They grow as the ring shrinks, to keep about the same size on screen. */
export interface Type {
  zoom: number;
  /** Positions and captions. */
  small: number;
  /** An item's label is cut rather than set smaller than this. */
  least: number;
}

export function typeFor(pixels: number): Type {
  // In steps, so that dragging a window's edge does not lay the ring out at every pixel.
  const zoom = Math.round((20 * SIDE) / (pixels || SIDE)) / 20;
  return {
    zoom: clamp(zoom, 0.75, 1.3),
    small: 11.5 * clamp(zoom, 0.75, 1.3),
    least: clamp(10 * zoom, 5.5, 10.5),
  };
}

export interface Layout extends Type {
  /** The angle from one item to the next. */
  slot: number;
  /** The radius of the circle on which the items lie. */
  orbit: number;
  radius: number;
  headRadius: number;
  /** The room between the head and its neighbours. */
  spacing: number;
  /** The radius of the empty space inside the items. */
  hollow: number;
  space: Space;
  fontSize: number;
}

const spaceIn = (radius: number): Space => ({ width: 2 * radius - Math.min(6, radius * 0.26) });

/** The radius of the disc that holds `text` at a font size. */
const radiusFor = (text: string, size: number) => size / sizeToFit(text, { width: 2 }) + 3;

/** Lays out `slots` items within `outer` of the centre. */
export function layOut(texts: string[], slots: number, outer: number, type: Type): Layout {
  const packed = packedRadius(slots, outer - HALO);
  const most = Math.min(
    packed - Math.min(1.6, packed * 0.1),
    (outer - HALO - MIN_HOLLOW) / 2,
    MAX_RADIUS,
  );
  // Where labels allow, the discs leave room for the links between them.
  const relaxed = clamp(
    packed * 0.72,
    17 * type.zoom,
    (slots > 3 ? 29 : 33) * Math.max(1, type.zoom),
  );
  const wanted = Math.max(...texts.map((text) => radiusFor(text, 13 * type.zoom)), relaxed);
  const radius = Math.min(wanted, most);

  const growth = clamp(
    2 * (packed - radius) - HALO,
    0,
    Math.min(3.5, radius * 0.12, MAX_RADIUS - radius),
  );
  const orbit = outer - HALO - radius - growth;
  const space = spaceIn(radius);
  const least = Math.min(type.least, radius * 0.8);
  return {
    ...type,
    least,
    slot: 360 / Math.max(slots, 1),
    orbit,
    radius,
    headRadius: radius + growth,
    spacing: 2 * (orbit * sin(180 / Math.max(slots, 2)) - radius) - growth,
    hollow: orbit - radius - growth,
    space,
    fontSize: sharedSize(
      texts,
      space,
      clamp(radius * 0.8, Math.min(radius * 1.15, 15), 23 * Math.max(1, type.zoom)),
      least,
    ),
  };
}

/** The radius of the note in a window's gap. */
export const gapRadius = ({ zoom }: Type): number => 29 * Math.min(zoom, 1.1);

/** A window of as many items as stay legible, and the slots in a lap once its gap is counted. */
export function windowFor(samples: string[], maxVisible: number, type: Type) {
  const wanted = nearlyAll(samples.map((text) => radiusFor(text, 12.5 * type.zoom)));
  const radius = clamp(wanted, 18 * type.zoom, 36) + 3;
  const orbit = EDGE - HALO - radius;
  const fitting = Math.floor(Math.PI / Math.asin(radius / orbit));
  const gapWidth = 2 * gapRadius(type) + 8;
  const gap = Math.ceil(gapWidth / (2 * radius));
  const extent = windowOf(Math.min(maxVisible, fitting - gap));
  const drawn = 2 * extent.reach + 1;
  const gapShare = angleOf(gapWidth, orbit) / 360;
  return { extent, slots: drawn + clamp(Math.ceil((drawn * gapShare) / (1 - gapShare)), 1, gap) };
}
