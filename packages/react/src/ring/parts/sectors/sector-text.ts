import { clamp } from '../../../numbers.js';
import { fitText, type FittedText } from '../../../text/fit-text.js';
import { textWidth } from '../../../text/text-width.js';
import { sin } from '../../picture/geometry.js';

/** A label along a radius, with the distance of its middle. */
export interface SectorText extends FittedText {
  distance: number;
}

/** The height that a line needs, in ems. */
const HEIGHT = 1.02;

interface Room {
  /** The distances between which text may lie. */
  from: number;
  to: number;
  /** The smallest size that is worth setting. */
  least: number;
}

/** A wedge's width for each unit from the centre. */
const spread = (angle: number) => 2 * sin(Math.min(angle, 180) / 2);

/** The largest size at which a text of some ems, ending at the rim, fits its wedge. */
const largestSize = (ems: number, angle: number, { from, to }: Room) =>
  Math.min(
    clamp(angle / 2, 18, 28),
    (to - from) / ems,
    (spread(angle) * to) / (HEIGHT + ems * spread(angle)),
  );

/** The radius of a picture in a wedge, with its far edge `to` from the centre. Too small a one is left out. */
export function portraitRadius(angle: number, to: number): number {
  const half = spread(angle) / 2;
  const radius = Math.min(26, (to * half) / (1 + half) - 2);
  return radius >= 13.5 ? radius : 0;
}

/** Fits each label to a wedge of its angle. Equal wedges share one size, and a sliver has no label. */
export function fitSectors(texts: string[], angles: number[], rooms: Room[]) {
  const widths = texts.map(textWidth);
  // Sized for most labels: a few long ones shrink or are cut.
  const usual = clamp(widths.toSorted((a, b) => a - b)[Math.floor(widths.length * 0.85)]!, 1, 9);
  return texts.map((text, index): SectorText | undefined => {
    const [angle, room] = [angles[index]!, rooms[index]!];
    const wanted = Math.max(largestSize(usual, angle, room), room.least);
    const least = Math.max(room.least, wanted * 0.75);
    const size = clamp(largestSize(widths[index]! || 1, angle, room), least, wanted);
    const length = room.to - Math.max(room.from, (HEIGHT * size) / spread(angle));
    if (!(length > Math.min(widths[index]!, 2.5) * size - 0.01)) return undefined;
    // A wide wedge has room for a second line.
    const twoLines = size < wanted && spread(angle) * room.from > 2.1 * least;
    const fitted = twoLines
      ? fitText(text, { width: length, height: spread(angle) * room.from }, wanted, least)
      : fitText(text, { width: length + 0.01, height: size }, size, size);
    // Labels are centred on one circle, as far as their length allows.
    const width = Math.min(length, Math.max(widths[index]! * size, usual * wanted, angle));
    return { ...fitted, room: width + 3, distance: room.to - width / 2 };
  });
}
