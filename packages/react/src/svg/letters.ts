import { round } from '../numbers.js';
import { textWidth } from '../text/text-width.js';
import { readNumber } from './calc.js';
import { textIn, type Tag } from './markup.js';
import { lengthOf, outlineOf, pointAlong } from './outline.js';

/**
 * Widths in ems, between those of the common sans-serif fonts. The layout's own estimates are
 * roomy and coarse, which would show as uneven gaps between letters that are placed one by one.
 */
const WIDTHS: [letters: string, width: number][] = [
  ['ijl', 0.25],
  [" .,:;!'’I", 0.28],
  ['ft-()', 0.33],
  ['rJ', 0.39],
  ['csz', 0.49],
  ['kvxy', 0.52],
  ['aeFL', 0.56],
  ['0123456789ESTYZ', 0.58],
  ['bdghnopqu', 0.59],
  ['ABCKPRVX', 0.65],
  ['DGHNOQUw', 0.75],
  ['mMW', 0.9],
];

function widthOf(letter: string): number {
  const bare = letter.normalize('NFD')[0]!;
  return WIDTHS.find(([letters]) => letters.includes(bare))?.[1] ?? textWidth(letter);
}

/** A `textPath` as one `text` for each letter. `font` has the attributes that it inherits. */
export function lettersAlong(textPath: Tag, guide: Tag, font: Tag['attributes']): Tag[] {
  const text = textIn(textPath).replace(/\s+/g, ' ').trim();
  const letters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  const weight = font['font-weight'] === 'bold' ? 700 : Number(font['font-weight']);
  const em = (parseFloat(font['font-size']!) || 16) * (weight >= 600 ? 1.07 : 1);
  const widths = letters.map((letter) => widthOf(letter) * em);

  const outline = outlineOf(guide);
  const anchor = font['text-anchor'] === 'middle' ? 0.5 : +(font['text-anchor'] === 'end');
  let distance = readNumber(textPath.attributes.startOffset ?? '0', lengthOf(outline));
  distance -= anchor * widths.reduce((total, width) => total + width, 0);

  return letters.flatMap((letter, at) => {
    const place = pointAlong(outline, distance + widths[at]! / 2);
    distance += widths[at]!;
    if (!place || letter === ' ') return [];
    const transform = `translate(${round(place.x)} ${round(place.y)}) rotate(${round(place.slope)})`;
    return [{ name: 'text', attributes: { transform }, children: [letter] }];
  });
}
