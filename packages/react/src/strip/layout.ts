import { sharedSize, sizeToFit, type Space } from '../text/fit-text.js';
import { clamp, nearlyAll } from '../numbers.js';
import { textWidth } from '../text/text-width.js';
import { WHOLE, windowOf, type Extent } from '../motion/extent.js';

/* The strip is drawn in pixels: its height is fixed, and its width is the container's. */

export const HEIGHT = 204;
/** The width that a server draws for. */
export const DEFAULT_WIDTH = 480;
export const ROW = { original: 68, current: 160 };
/** Half the height of a cell. */
export const HALF = 18;
export const LEAST_SIZE = 10;

const MARGIN = 4;
/** Between two cells, with room for the head's halo. */
const SPACING = 9;
const MAX_PITCH = 112;

export interface StripLayout {
  extent: Extent;
  /** The cells in a row. A window's gap takes up one. */
  slots: number;
  left: number;
  /** From one cell to the next. */
  pitch: number;
  /** Half the width of a cell. */
  half: number;
  space: Space;
  fontSize: number;
}

const pitchFor = (text: string, size: number) =>
  size / sizeToFit(text, { width: 1, height: Infinity }) + 8 + SPACING;

/** All items if they are few enough and legible, else a window. `longest` is the text of the size. */
export function layOutStrip(
  texts: string[],
  size: number,
  maxVisible: number,
  width: number,
  longest: string,
): StripLayout {
  const room = width - 2 * MARGIN;
  const needed = (font: number) =>
    Math.max(
      clamp(nearlyAll(texts.map((text) => pitchFor(text, font))), 27, 76),
      textWidth(longest) * 10 + 4,
    );
  const whole = size <= maxVisible && (size < 4 || size * needed(LEAST_SIZE) <= room);
  const fitting = Math.floor(room / Math.max(needed(11.5), 40)) - 1;
  const extent = whole ? WHOLE : windowOf(Math.min(Math.max(fitting, 3), maxVisible, size - 1));
  const slots = extent.kind === 'whole' ? Math.max(size, 1) : 2 * extent.reach + 2;

  const pitch = Math.min(room / slots, whole ? clamp(needed(15), 58, MAX_PITCH) : MAX_PITCH);
  const half = Math.max(4, (pitch - SPACING) / 2);
  const space = { width: 2 * half - Math.min(7, half / 3), height: 2 * HALF - 6 };
  const fontSize = sharedSize(texts, space, 16, LEAST_SIZE);
  return { extent, slots, left: (width - slots * pitch) / 2, pitch, half, space, fontSize };
}
