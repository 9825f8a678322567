/*
 * Text is measured by estimate, so that a server lays it out as a browser will. The widths are
 * those of a roomy sans-serif font. The squeezer narrows a line that still turns out too long.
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
const opening = (text: string): string => text.trim().slice(0, MAX_LENGTH * 8);

/** Whether a text is all printable ASCII. */
export const isPlain = (text: string): boolean => /^[ -~]*$/.test(text);

let segmenter: Intl.Segmenter | undefined;

/** Keeps the answers for short texts, which a view asks about again and again. */
export function remembering<V>(work: (text: string) => V): (text: string) => V {
  const answers = new Map<string, V>();
  return (text) => {
    if (text.length > MAX_LENGTH) return work(text);
    if (answers.size > 2000) answers.clear();
    if (!answers.has(text)) answers.set(text, work(text));
    return answers.get(text)!;
  };
}

/** The characters as a reader counts them, with each run of white space as one space. */
export const graphemes = /* @__PURE__ */ remembering((text): readonly string[] => {
  const short = opening(text).replace(/\s+/g, ' ');
  if (isPlain(short)) return short.slice(0, MAX_LENGTH).split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(short), ({ segment }) => segment).slice(0, MAX_LENGTH);
});

const graphemeWidth = /* @__PURE__ */ remembering(
  (grapheme) => WIDTHS.find(([pattern]) => pattern.test(grapheme))?.[1] ?? 0.9,
);

/** The width of some graphemes, in ems. A space at the end of a line takes none. */
export const widthOf = (parts: readonly string[]): number =>
  (parts.length > 1 && parts.at(-1) === ' ' ? parts.slice(0, -1) : parts).reduce(
    (total, part) => total + graphemeWidth(part),
    0,
  );

/** The width of a text on one line, in ems. */
export const textWidth = /* @__PURE__ */ remembering((text) => widthOf(graphemes(text)));
