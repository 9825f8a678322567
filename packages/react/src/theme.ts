/*
 * Colours and the font, as values for SVG presentation attributes. Each reads a `--clist-…`
 * variable. The fallbacks lean on the page's text colour, so they suit a light page, a dark page
 * and forced colours without knowing which it is.
 */

const token = (name: string, fallback: string) => `var(--clist-${name}, ${fallback})`;

/** `percent` of a colour, and the rest see-through. */
export const tint = (color: string, percent: number): string =>
  `color-mix(in srgb, ${color} ${percent}%, transparent)`;

/** A hue pulled towards the text colour, so that it can be read on any page. */
const ink = (hue: string) => `color-mix(in srgb, ${hue} 68%, currentColor)`;

export const theme = {
  font: token('font', 'system-ui, sans-serif'),
  text: token('text', 'currentColor'),
  muted: token('muted', tint('currentColor', 74)),
  line: token('line', tint('currentColor', 52)),
  surface: token('surface', tint('#8b8fc7', 13)),
  band: token('band', token('surface', tint('#8b8fc7', 21))),
  scale: token('band', token('line', tint('#8b8fc7', 45))),
  /** What is behind a view. Only its text colour is known, so this is the opposite of that. */
  page: token('page', 'oklch(from currentColor clamp(0.2, (0.6 - l) * 1000, 1) 0 0)'),
  accent: token('accent', '#6152f2'),
  accentInk: token('accent', ink('#7466ff')),
  onAccent: token('on-accent', '#fff'),
  tag: token('tag', '#343852'),
  origin: token('origin', '#b8500a'),
  originHue: token('origin', '#f5861f'),
  originInk: token('origin', ink('#e8700f')),
};

const MARK_HUES = new Map([
  ['active', '#0b8ac4'],
  ['good', '#12964b'],
  ['bad', '#e8354a'],
  ['lost', '#c77700'],
]);

/** Whether a mark is of something that is not there, or not in play. It has no fill, and pale text. */
export const isHollow = (mark?: string): boolean =>
  mark === 'muted' || mark === 'empty' || mark === 'freed';

/** The colour of a mark, for a line or as a `solid` fill under white. */
export function markColor(mark: string, solid = false): string {
  const hue = MARK_HUES.get(mark);
  const plain =
    mark === 'muted' ? tint('currentColor', 28) : isHollow(mark) ? theme.line : theme.text;
  // Characters that a variable's name cannot hold become dashes.
  const name = mark.replace(/[^\p{L}\p{N}_-]/gu, '-');
  return token(`mark-${name}`, hue ? (solid ? hue : ink(hue)) : plain);
}

/** Relative luminance at which black and white have the same contrast: 4.58 to 1. */
const MIDDLE = 0.179;

/** Up to this alpha, a fill shows so much of the page that the page's text colour suits it. */
export const FAINT = 0.6;

/** Black or white, whichever is easier to read on any CSS colour. */
export function inkOn(color: string): string {
  if (/^#[\da-f]{6}$/i.test(color)) {
    // Worked out here, it also holds in older browsers and in saved pictures.
    const linear = (at: number) =>
      ((parseInt(color.slice(at, at + 2), 16) / 255 + 0.055) / 1.055) ** 2.4;
    return 0.2126 * linear(1) + 0.7152 * linear(3) + 0.0722 * linear(5) > MIDDLE ? '#000' : '#fff';
  }
  const step = (value: string) => `clamp(0, (${value}) * 1e5, 1)`;
  const light = step(`${MIDDLE} - 0.2126 * r - 0.7152 * g - 0.0722 * b`);
  const opaque = `color(from ${color} srgb-linear ${light} ${light} ${light} / ${step(`alpha - ${FAINT}`)})`;
  // Where the page shows through, that has no alpha, and the mix is all the page's own text colour.
  return `rgb(from color-mix(in srgb, ${opaque} 99%, currentColor) r g b / 1)`;
}
