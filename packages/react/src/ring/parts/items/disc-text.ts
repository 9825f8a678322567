import { clamp, round } from '../../../numbers.js';
import { blockHeight, fitText, type FittedText } from '../../../text/fit-text.js';
import { textWidth } from '../../../text/text-width.js';
import { spaceIn } from '../../picture/disc-sizes.js';
import { LEAST_DISC, type Layout } from '../../picture/layout.js';

/** A label in a disc and, above it, the place of the item's position. */
export interface DiscText extends FittedText {
  y: number;
  position?: { y: number; room: number };
}

/** The width of a circle at `y` from its middle. */
const widthAt = (y: number, diameter: number) => Math.sqrt(Math.max(0, diameter ** 2 - 4 * y ** 2));

const heightOf = ({ lines, size }: FittedText) => blockHeight(lines.length) * size;

function fit(label: string, radius: number, layout: Layout): DiscText {
  const { fontSize, least, tiny, positionRadius } = layout;
  const { width } = spaceIn(radius);
  let text = fitText(label, { width }, fontSize, least);
  if (radius < positionRadius) return { ...text, y: 0 };

  // The position stands above it. It shrinks to leave that room, and only then goes on one line.
  const tallest = 2 * (radius - 1.5 * tiny);
  if (heightOf(text) > tallest) {
    const size = Math.max(least, tallest / blockHeight(text.lines.length));
    text = fitText(label, { width }, size, least);
  }
  if (heightOf(text) > tallest + 0.1) {
    text = fitText(label, { width: width * 0.94, height: fontSize }, fontSize, least);
  }
  // The two are centred together, as far as the label can move down and still fit.
  const height = heightOf(text);
  const longest = Math.max(...text.lines.map(textWidth)) * text.size;
  const y = clamp((widthAt(longest / 2, width) - height) / 2, 0, 0.55 * tiny);
  const above = y - height / 2 - 0.72 * tiny;
  return {
    ...text,
    y,
    room: round(widthAt(y + height / 2, width)),
    position: { y: above, room: round(widthAt(above - 0.4 * tiny, 2 * radius - 1)) },
  };
}

const fitted = new WeakMap<Layout, Map<string, DiscText>>();

/** Fits a label to a disc. A dot or a portrait has none. The result keeps its identity while the layout lasts. */
export function fitDisc(label: string, radius: number, layout: Layout): DiscText | undefined {
  if (layout.portraits || (!layout.isEven && radius < LEAST_DISC)) return undefined;
  let known = fitted.get(layout);
  // A window meets new labels without end.
  if (!known || known.size > 1000) fitted.set(layout, (known = new Map()));
  const key = `${radius} ${label}`;
  if (!known.has(key)) known.set(key, fit(label, radius, layout));
  return known.get(key);
}
