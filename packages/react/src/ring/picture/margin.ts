import { clamp } from '../../numbers.js';
import { wrappedWidth } from '../../text/fit-text.js';
import { textWidth } from '../../text/text-width.js';

/** The room that is kept round the discs for their labels. */
export interface Margin {
  /** The width of the widest label. */
  width: number;
  fontSize: number;
}

/** What a label may be wider than its estimate, as the head's is bold. */
export const LABEL_SLACK = 1.06;

/** A label this short stays on one line. A longer one wraps, which leaves more room for the ring, unless there are many. */
const ONE_LINE = 62;

/** The margin for some labels at any angles, no wider than `most`. */
export function marginFor(texts: string[], zoom: number, most: number): Margin {
  const widest = (widthOf: (text: string) => number) =>
    LABEL_SLACK * Math.max(0, ...texts.map(widthOf));
  const wrapped = widest((text) => (text.includes(' ') ? wrappedWidth : textWidth)(text));
  const fontSize = clamp(most / wrapped, 11 * Math.min(zoom, 1), 13.5 * zoom);
  const unwrapped = widest(textWidth) * fontSize;
  // Above the ring it must hold two lines.
  const width = Math.max(
    unwrapped <= (texts.length > 12 ? most : ONE_LINE) ? unwrapped : wrapped * fontSize,
    2.5 * fontSize,
  );
  return { width: Math.min(width + 0.01, most), fontSize };
}
