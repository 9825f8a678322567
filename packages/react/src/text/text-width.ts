/*
 * Text is measured by estimate, so that a server lays it out as a browser will. The widths are
 * those of a roomy sans-serif font. `Label` squeezes a line that still turns out too long.
 */

// Nothing longer is ever drawn whole, and a label may be megabytes.
const MAX_LENGTH = 120;

const WIDTHS: [RegExp, number][] = [
  [/[\p{Emoji_Presentation}\u20e3]|\ufe0f|\p{RI}/u, 1.25],
  [/[\u1100-\u11ff\u2e80-\ud7af\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}]/u, 1],
  [/^[ijlI.,:;'’!| ]/, 0.28],
  [/^[frt()[\]/-]/, 0.38],
  [/^[mwMW@%…—]/, 0.88],
  [/^\d/, 0.62],
  [/^\p{Lu}/u, 0.7],
  [/^[\u0590-\u06ff]/, 0.52],
  [/^[\u0020-\u024f]/, 0.58],
  [/^[\u0370-\u052f]/, 0.63],
];

/** As much of a text as could be drawn. */
export const opening = (text: string): string => text.trim().slice(0, MAX_LENGTH * 8);

/** Whether a text is all printable ASCII. */
export const isPlain = (text: string): boolean => /^[ -~]*$/.test(text);

let segmenter: Intl.Segmenter | undefined;

/** The characters as a reader counts them, with each run of white space as one space. */
export function graphemes(text: string): string[] {
  const short = opening(text).replace(/\s+/g, ' ');
  if (isPlain(short)) return short.slice(0, MAX_LENGTH).split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(short), ({ segment }) => segment).slice(0, MAX_LENGTH);
}

const known = new Map<string, number>();

function graphemeWidth(grapheme: string): number {
  let width = known.get(grapheme);
  if (width === undefined) {
    width = WIDTHS.find(([pattern]) => pattern.test(grapheme))?.[1] ?? 0.9;
    if (grapheme.length === 1) known.set(grapheme, width);
  }
  return width;
}

/** The width of some graphemes, in ems. A space at the end of a line takes none. */
export const widthOf = (parts: string[]): number =>
  (parts.length > 1 && parts.at(-1) === ' ' ? parts.slice(0, -1) : parts).reduce(
    (total, part) => total + graphemeWidth(part),
    0,
  );

/** The width of a text on one line, in ems. */
export const textWidth = (text: string): number => widthOf(graphemes(text));
