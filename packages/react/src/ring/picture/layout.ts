import { WHOLE, type Extent } from '../../motion/extent.js';
import { clamp, mod, round } from '../../numbers.js';
import { fitText, sharedSize, sizeToFit } from '../../text/fit-text.js';
import { textWidth } from '../../text/text-width.js';
import { EDGE, pillFor, sin } from './geometry.js';
import { evenScale, type Scale } from './scale.js';
import {
  noteRadius,
  radiusFor,
  radiusWithin,
  sizeDiscs,
  sizeWindow,
  spaceIn,
  type Discs,
} from './disc-sizes.js';
import { fontSizesFor, type FontSizes } from './font-sizes.js';

/** All that a ring's shape depends on. A move changes none of it. */
export interface LayoutInput {
  zoom: number;
  /** Every label in original order or, for a window, a sample. */
  texts: string[];
  /** The most items in a window. Absent when all are drawn. */
  maxVisible?: number;
  /** Absent when the items are evenly spaced. */
  uneven?: Scale;
  band: boolean;
  pinsFirst: boolean;
  /** The text of the last position, which the centre is sized for. */
  lastPosition: string;
  numbered: boolean;
  /** Whether the user draws the items, which leaves no room in them. */
  customItems: boolean;
  /** Whether the head is always at the top. */
  headOnTop: boolean;
  wideCenter: boolean;
  hasPointers: boolean;
}

export interface Layout extends FontSizes, Discs {
  extent: Extent;
  scale: Scale;
  /** How far the items may reach. The band begins here. */
  outer: number;
  /** The radius of the empty space inside the items. */
  freeRadius: number;
  /** The radius that the centre may fill, and that the arrows keep out of. */
  center: number;
  fontSize: number;
  /** The least radius at which a disc holds its position. */
  positionRadius: number;
  /** The room inside the items for the positions of the head and the first item, where their discs have none. */
  tagRoom: number;
  /** On an uneven ring, each item's own radius. */
  radii?: number[];
  /** Whether the centre spells out the head's label, as some labels are cut or dropped. */
  spellsHead: boolean;
}

/** A crowded item with less room than this drops its label. */
export const LEAST_DISC = 9;
const DOT = 4.5;

export const radiusAt = ({ radii, radius }: Layout, ptr: number): number =>
  radii?.[mod(ptr - 1, radii.length)] ?? radius;

/** The radius that an item's disc has at rest. */
export function restingRadius(layout: Layout, ptr: number, isHead: boolean): number {
  const own = radiusAt(layout, ptr);
  return !isHead ? own : own === layout.radius ? own + layout.growth : Math.max(own, DOT);
}

const holdsPosition = (layout: Layout, ptr: number): boolean =>
  radiusAt(layout, ptr) >= layout.positionRadius;

/** The room that the tag of the head or the first item takes, inside its disc. */
export const tagRoomAt = (layout: Layout, ptr: number): number =>
  holdsPosition(layout, ptr) ? 0 : layout.tagRoom;

/** How near to the centre the head or the first item comes, with its tag. */
export const innerEdge = (layout: Layout, ptr: number, isHead: boolean): number =>
  layout.orbit - restingRadius(layout, ptr, isHead) - tagRoomAt(layout, ptr);

/** The angle from a place to the nearer of its neighbours. */
export const roomAround = ({ angleAt }: Scale, place: number): number =>
  Math.min(angleAt(place + 1) - angleAt(place), angleAt(place) - angleAt(place - 1));

/** The room between an item, were it the head, and its nearer neighbour. */
export function spacingAt(layout: Layout, ptr: number): number {
  const apart = 2 * layout.orbit * sin(Math.min(180, roomAround(layout.scale, ptr)) / 2);
  return round(apart - radiusAt(layout, ptr) - restingRadius(layout, ptr, true));
}

function crowdedRadius(text: string, room: number, full: number, least: number): number {
  if (room > full - 0.01) return full;
  const legible = room > 2.2 * least || sizeToFit(text, spaceIn(room)) >= least;
  return room >= LEAST_DISC && legible ? room : clamp(room, 1.5, DOT);
}

/** The room inside the items that the arrow, the arc and the centre need. */
const MIN_FREE_RADIUS = 88;

export function layOut(input: LayoutInput): Layout {
  const { texts, maxVisible, uneven, lastPosition, numbered, customItems } = input;
  const fonts = fontSizesFor(input.zoom);
  const outer = EDGE - (input.band ? fonts.small * 2 : 0);
  // The position stands above the label, where a disc is narrower.
  const forPosition = Math.max(
    1.9 * fonts.tiny,
    Math.hypot((textWidth(lastPosition) * fonts.tiny) / 2, 1.45 * fonts.tiny) + 1,
  );
  const wanted = (size: number) =>
    texts.map((text) =>
      numbered && !customItems
        ? Math.max(radiusFor(text, size * fonts.zoom), forPosition) + 2.5
        : radiusFor(text, size * fonts.zoom),
    );

  const window = maxVisible ? sizeWindow(wanted(12.5), maxVisible, input.pinsFirst, fonts) : null;
  const scale = uneven ?? evenScale(window?.slots ?? texts.length);
  const angles = uneven && texts.map((_, index) => roomAround(uneven, index + 1));
  const slots = angles?.length ? 360 / Math.max(5, ...angles) : scale.slots;

  const tag = pillFor(input.headOnTop ? '#1' : lastPosition, fonts.tiny, 0.3);
  const tagRoom = numbered ? 2 * tag.x + 1 : 0;
  const most = Math.max(0, ...wanted(13));
  const extra = input.hasPointers ? 14 * fonts.zoom : uneven ? 12 : customItems ? tagRoom / 2 : 0;
  const discs = sizeDiscs(most, slots, outer, MIN_FREE_RADIUS + extra, fonts);
  const { orbit, radius, growth } = discs;
  const least = Math.min(fonts.least, radius * 0.8);
  const radii = angles?.map((angle, index) =>
    crowdedRadius(texts[index]!, radiusWithin(angle, orbit), radius, least),
  );
  const crowded = !!radii?.some((own) => own < radius);

  const space = spaceIn(radius);
  const takesTwoLines = (text: string) => fitText(text, space, least, least).lines.length > 1;
  const leavesRoom = radius >= 1.05 * least + 1.5 * fonts.tiny || !texts.some(takesTwoLines);
  const inside = numbered && !customItems && radius >= forPosition && leavesRoom;
  const freeRadius = Math.min(
    orbit - radius - growth - (inside ? 0 : tagRoom),
    window ? EDGE - 2 * noteRadius(fonts) + 2 : EDGE,
  );
  const largest = inside
    ? Math.min(radius * 0.72, 22)
    : clamp(radius * 0.8, Math.min(radius * 1.15, 15), 23 * Math.max(1, fonts.zoom));
  const someCut = texts.some((text) => sizeToFit(text, space) < least);
  const spellsHead = crowded || (someCut && freeRadius > 100);

  const readout = clamp(textWidth(lastPosition) * 12, 34 * Math.min(fonts.zoom, 1.1), 64);
  const asked = input.wideCenter || spellsHead || !texts.length ? 64 : readout;
  return {
    ...fonts,
    ...discs,
    extent: window?.extent ?? WHOLE,
    scale,
    outer,
    freeRadius,
    center: clamp(freeRadius - (input.hasPointers ? 72 : 42), 26, Math.max(34, asked)),
    least,
    fontSize: sharedSize(texts, space, largest, least),
    positionRadius: inside ? Math.min(radius, forPosition + 4) : Infinity,
    tagRoom,
    radii,
    spellsHead,
  };
}
