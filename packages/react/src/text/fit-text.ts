import { clamp, round } from '../numbers.js';
import { graphemes, remembering, widthOf } from './text-width.js';

/** Where a label must fit: a disc of diameter `width`, or a box if it has a `height`. */
export interface Space {
  width: number;
  height?: number;
}

export interface FittedText {
  lines: string[];
  size: number;
  /** The length that no line may pass. */
  room: number;
  cut: boolean;
}

/** The graphemes of a line. */
type Parts = readonly string[];

export const LINE_HEIGHT = 1.2;

/** From the top of the first line's letters to the foot of the last's, in ems. */
export const blockHeight = (lines: number): number => 0.9 + (lines - 1) * LINE_HEIGHT;

function roomIn({ width, height }: Space, size: number, lines: number): number {
  const tall = blockHeight(lines) * size;
  if (height) return tall <= height ? width : 0;
  return Math.sqrt(Math.max(0, width ** 2 - tall ** 2));
}

/** A text on some lines, and the width of the longest in ems. */
interface Wrapping {
  lines: Parts[];
  width: number;
}

/** A line may end after a space or a hyphen, and anywhere in scripts that use no spaces. */
const breaksAfter = (grapheme: string) => /^[ /_\u2e80-\u9fff-]/.test(grapheme);

/** A text on at most `count` lines, as even as its breaks allow. */
function wrap(parts: Parts, count: number): Wrapping {
  const whole = widthOf(parts);
  let best = { at: 0, width: whole };
  for (let at = 2; count > 1 && at < parts.length; at++) {
    if (!breaksAfter(parts[at - 1]!)) continue;
    const width = Math.max(widthOf(parts.slice(0, at)), widthOf(parts.slice(at)) / (count - 1));
    if (width < best.width) best = { at, width };
  }
  if (!best.at) return { lines: [parts], width: whole };
  const lines = [parts.slice(0, best.at), ...wrap(parts.slice(best.at), count - 1).lines];
  return { lines, width: Math.max(...lines.map(widthOf)) };
}

const wrappings = /* @__PURE__ */ remembering((text) =>
  [1, 2, 3].map((count) => wrap(graphemes(text), count)),
);

/** The width of a text on two lines, in ems. */
export const wrappedWidth = (text: string): number => wrappings(text)[1]!.width;

function largestSize({ width, height }: Space, { lines, width: wide }: Wrapping): number {
  const tall = blockHeight(lines.length);
  return height ? Math.min(width / wide, height / tall) : width / Math.hypot(wide, tall);
}

/**
 * The lines on which the whole text is largest. A second line must earn its place, and a third only
 * saves the text from being set below `least`.
 */
function arrange(text: string, space: Space, wanted: number, least: number) {
  const ways = wrappings(text).map((way) => ({ lines: way.lines, size: largestSize(space, way) }));
  const [one, two] = ways as [(typeof ways)[0], (typeof ways)[0]];
  const best = one.size < wanted && two.size > one.size * 1.15 ? two : one;
  return best.size >= least ? best : (ways.find(({ size }) => size >= least) ?? best);
}

/** The largest font size at which the whole text fits on one line or two. */
export const sizeToFit = (text: string, space: Space): number =>
  arrange(text, space, Infinity, 0).size;

function countThatFit(parts: Parts, ems: number): number {
  let count = 0;
  while (count < parts.length && (ems -= widthOf([parts[count]!])) >= 0) count++;
  return count;
}

function shorten(parts: Parts, ems: number): Parts {
  if (widthOf(parts) <= ems) return parts;
  // Three letters say more than two and an ellipsis.
  if (ems < 2.5) return parts.slice(0, clamp(countThatFit(parts, ems + 0.2), 1, 3));
  const kept = parts.slice(0, Math.max(1, countThatFit(parts, ems - 0.75)));
  if (kept.at(-1) === ' ') kept.pop();
  return kept.length < parts.length ? [...kept, '…'] : kept;
}

/** Sets text at the `wanted` size if it fits, else wraps and shrinks it, and at the `least` size cuts it. */
export function fitText(text: string, space: Space, wanted: number, least: number): FittedText {
  const parts = graphemes(text);
  const whole = arrange(text, space, wanted, Math.min(least, wanted));
  const size = clamp(whole.size, Math.min(least, wanted), wanted);
  let { lines } = whole;
  if (whole.size < size) {
    const ems = roomIn(space, size, 2) / size;
    const at = parts.slice(0, countThatFit(parts, ems) + 1).findLastIndex(breaksAfter) + 1;
    lines =
      at > 2 && at < parts.length
        ? [parts.slice(0, at), shorten(parts.slice(at), ems)]
        : [shorten(parts, roomIn(space, size, 1) / size)];
  }
  return {
    lines: lines.map((line) => line.join('')),
    size: round(size),
    room: round(roomIn(space, size, lines.length)),
    cut: whole.size < size,
  };
}

/** One size for a set of labels: the largest that suits them all, unless a few are far longer. */
export function sharedSize(texts: string[], space: Space, most: number, least: number): number {
  const sizes = texts.map((text) => Math.min(most, sizeToFit(text, space))).sort((a, b) => a - b);
  const whole = sizes.filter((size) => size >= least);
  // Where most labels are cut, the few short ones would stand out if set larger.
  if (2 * whole.length <= sizes.length) return Math.min(least, most);
  return Math.max(whole[0]!, whole[whole.length >> 1]! * 0.7);
}
