import { clamp, mod, nearlyAll, round } from '../../numbers.js';
import { fitText, sharedSize, sizeToFit } from '../../text/fit-text.js';
import { textWidth } from '../../text/text-width.js';
import { discsOf, noteRadius, radiusFor, radiusWithin, sizeDiscs, spaceIn } from './disc-sizes.js';
import type { Discs } from './disc-sizes.js';
import { fontSizesFor, type FontSizes } from './font-sizes.js';
import { EDGE, packedRadius, pillFor, sin } from './geometry.js';
import { marginFor, type Margin } from './margin.js';
import type { Scale } from './scale.js';
import { spaceOut, type Spacing } from './spacing.js';
import type { Sweep } from './sweep.js';

/** All that a ring's shape depends on. A move changes none of it. */
export interface LayoutInput {
  /** Every label in original order or, if the list is too long to draw whole, a sample. */
  texts: string[];
  sampled: boolean;
  /** The most items that may be drawn. */
  count: number;
  /** Absent when the items are evenly spaced. */
  uneven?: Scale;
  /** Whether the items have angles of their own. */
  placed: boolean;
  sweep?: Sweep;
  turnsPointer: boolean;
  itemRadius?: number;
  labelsOutside: boolean;
  hasImages: boolean;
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

export interface Layout extends FontSizes, Discs, Spacing {
  sweep?: Sweep;
  /** How far the items and their labels may reach. The band begins here. */
  outer: number;
  /** Present when the labels stand outside the discs. */
  margin?: Margin;
  /** The radius that such labels keep outside of. */
  labelRadius: number;
  /** Whether the discs hold pictures or initials in place of their labels. */
  portraits: boolean;
  /** Whether the discs keep one size, even if they then overlap. */
  isOneSize: boolean;
  /** The radius of the empty space inside the items. */
  freeRadius: number;
  /** The radius that the centre may fill, and that the arrows keep out of. */
  center: number;
  fontSize: number;
  /** The least radius at which a disc holds its position. */
  positionRadius: number;
  /** The room inside the items for the positions of the head and the first item, where their discs have none. */
  tagRoom: number;
  /** Where crowded discs shrink, each item's own radius. */
  radii?: number[];
  /** Whether the centre spells out the head's label, as some labels are cut or dropped. */
  spellsHead: boolean;
  /** Whether smaller text would let it show more. */
  isTight: boolean;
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

/** The widest margin for labels outside the discs. */
const MOST_MARGIN = 92;
/** Items with angles of their own are sized as this many evenly spaced ones would be, whatever the angles. */
const PLACED_SLOTS = [12, 200] as const;

/** How far the discs may reach, and the room beyond them. */
function layOutRim({ band, labelsOutside, texts, itemRadius = 0 }: LayoutInput, fonts: FontSizes) {
  const outer = EDGE - (band ? fonts.small * 2 : 0);
  if (!labelsOutside) return { outer, labelRadius: outer };
  const most = clamp(outer - 50 - 2 * itemRadius, 20, band ? 50 : MOST_MARGIN);
  const margin = marginFor(texts, fonts.zoom, most);
  // A band is round, and a label's corner would reach it first.
  return { outer, margin, labelRadius: outer - margin.width - (band ? 10 : 0) };
}

export function layOut(input: LayoutInput, zoom: number): Layout {
  const { texts, lastPosition, numbered, itemRadius, placed, sweep } = input;
  const fonts = fontSizesFor(zoom);
  const rim = layOutRim(input, fonts);
  // Lines lead from close discs to their labels.
  const reach = rim.labelRadius - (rim.margin && placed ? 9 : 0);
  const portraits = input.labelsOutside || input.hasImages;
  const holdsText = !portraits && !input.customItems;
  // The position stands above the label, where a disc is narrower.
  const forPosition = Math.max(
    1.9 * fonts.tiny,
    Math.hypot((textWidth(lastPosition) * fonts.tiny) / 2, 1.45 * fonts.tiny) + 1,
  );
  const wanted = (size: number) =>
    (portraits ? [] : texts).map((text) =>
      numbered && holdsText
        ? Math.max(radiusFor(text, size * fonts.zoom), forPosition) + 2.5
        : radiusFor(text, size * fonts.zoom),
    );

  const inWindow = itemRadius ?? clamp(nearlyAll(wanted(12.5)), 18 * fonts.zoom, 36) + 3;
  const spacing = spaceOut(input, inWindow, reach, fonts);
  const { scale } = spacing;
  const isOneSize = placed || !!itemRadius;
  const angles = spacing.isEven || isOneSize ? [] : texts.map((_, at) => roomAround(scale, at + 1));
  const slots = placed
    ? clamp(
        (texts.length * 180) / (input.turnsPointer && sweep ? sweep.half : 180),
        ...PLACED_SLOTS,
      )
    : angles.length
      ? 360 / Math.max(5, ...angles)
      : scale.slots;

  const tag = pillFor(input.headOnTop ? '#1' : lastPosition, fonts.tiny, 0.3);
  const tagRoom = numbered ? 2 * tag.x + 1 : 0;
  const extra = input.hasPointers
    ? 14 * fonts.zoom
    : input.uneven
      ? 12
      : holdsText
        ? 0
        : tagRoom / 2;
  const most = portraits
    ? Math.min(packedRadius(slots, reach) * 0.76, 36)
    : Math.max(0, ...wanted(13));
  let discs = sizeDiscs(most, slots, reach, Math.min(MIN_FREE_RADIUS, 0.52 * reach) + extra, fonts);
  if (isOneSize) {
    const mark = rim.margin ? (input.hasImages ? 20 : 11) : Infinity;
    discs = discsOf(itemRadius ?? Math.min(discs.radius, mark), reach);
  }
  const { orbit, radius, growth } = discs;
  const least = Math.min(fonts.least, radius * 0.8);
  const radii = angles.map((angle, at) =>
    crowdedRadius(portraits ? 'x' : texts[at]!, radiusWithin(angle, orbit), radius, least),
  );
  const overlaps =
    isOneSize && texts.some((_, at) => radiusWithin(roomAround(scale, at + 1), orbit) < radius - 2);
  const crowded =
    overlaps || radii.some((own) => own < radius) || (!spacing.isEven && radius < LEAST_DISC);

  const space = spaceIn(radius);
  const smallest = portraits ? [] : texts.map((text) => fitText(text, space, least, least));
  const leavesRoom =
    radius >= 1.05 * least + 1.5 * fonts.tiny || smallest.every(({ lines }) => lines.length < 2);
  const inside = numbered && holdsText && radius >= forPosition && leavesRoom && !overlaps;
  const freeRadius = Math.min(
    orbit - radius - growth - (inside ? 0 : tagRoom),
    input.sampled && !sweep ? EDGE - 2 * noteRadius(fonts) + 2 : EDGE,
  );
  const largest = inside
    ? Math.min(radius * 0.72, 22)
    : clamp(radius * 0.8, Math.min(radius * 1.15, 15), 23 * Math.max(1, fonts.zoom));
  const someCut = smallest.some(({ cut }) => cut);
  const spellsHead = !rim.margin && (crowded || ((portraits || someCut) && freeRadius > 100));

  const readout = clamp(textWidth(lastPosition) * 12, 34 * Math.min(fonts.zoom, 1.1), 64);
  const asked = input.wideCenter || spellsHead || !texts.length ? 64 : readout;
  const forArrows = input.hasPointers ? 72 : portraits || sweep ? 34 : 42;
  return {
    ...fonts,
    ...discs,
    ...spacing,
    ...rim,
    sweep,
    portraits,
    isOneSize,
    freeRadius,
    center: clamp(freeRadius - forArrows - (sweep?.shift ?? 0), 26, Math.max(34, asked)),
    least,
    fontSize: portraits ? least : sharedSize(texts, space, largest, least),
    positionRadius: inside ? Math.min(radius, forPosition + 4) : Infinity,
    tagRoom,
    radii: radii.length ? radii : undefined,
    spellsHead,
    isTight:
      someCut ||
      crowded ||
      spacing.extent.kind === 'window' ||
      (numbered && holdsText && !inside) ||
      (!!rim.margin && (texts.length > 16 || rim.margin.width >= MOST_MARGIN)),
  };
}
