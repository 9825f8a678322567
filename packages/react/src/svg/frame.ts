import { round } from '../numbers.js';
import type { Surroundings } from './color.js';
import { readStyle } from './css.js';
import { tagsIn, type Tag } from './markup.js';
import { plainPaint } from './resolve.js';

/** The room round the drawing, which otherwise reaches the edge of its background. */
const MARGIN = 12;

const pixels = (length = '') => (/^[\d.]+(?:px)?$/.test(length) ? parseFloat(length) : 0);

interface Page extends Surroundings {
  background: string;
  /** The picture's name, for a screen reader. */
  title?: string;
}

/** The background that a view's style asks for, if any. */
export function backgroundOf(svg: Tag): string | undefined {
  const style = readStyle(svg.attributes.style);
  return style['background-color'] ?? style.background;
}

/** Makes a file of a view's SVG: it gets a namespace, a size, a title and a background. */
export function frame(svg: Tag, page: Page): Tag {
  // The rest of its style places it in a page.
  const {
    style: styleText,
    display: _display,
    viewBox,
    opacity: fading,
    ...attributes
  } = svg.attributes;
  const style = readStyle(styleText);
  const [x = 0, y = 0, width = 0, height = 0] = viewBox!
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const box = [x - MARGIN, y - MARGIN, width + 2 * MARGIN, height + 2 * MARGIN] as const;

  const askedHeight = pixels(style.height ?? attributes.height);
  const scale =
    pixels(style.width ?? attributes.width) / box[2] ||
    // A strip states its own height, which asks for nothing.
    (askedHeight !== height && askedHeight / box[3]) ||
    1;

  const background = backgroundOf(svg) ?? page.background;
  const [fill, opacity] = plainPaint(background, '1', page);
  const backdrop: Tag = {
    name: 'rect',
    attributes: {
      x: `${box[0]}`,
      y: `${box[1]}`,
      width: `${box[2]}`,
      height: `${box[3]}`,
      fill,
      'fill-opacity': opacity,
      stroke: 'none',
    },
    children: [],
  };
  const hasXlink = tagsIn(svg).some((tag) =>
    Object.keys(tag.attributes).some((name) => name.startsWith('xlink:')),
  );

  return {
    name: 'svg',
    attributes: {
      xmlns: 'http://www.w3.org/2000/svg',
      ...(hasXlink && { 'xmlns:xlink': 'http://www.w3.org/1999/xlink' }),
      ...attributes,
      viewBox: box.join(' '),
      width: `${round(box[2] * scale)}`,
      height: `${round(box[3] * scale)}`,
      role: 'img',
    },
    children: [
      ...(page.title ? [{ name: 'title', attributes: {}, children: [page.title] }] : []),
      ...(fill === 'none' || opacity === '0' ? [] : [backdrop]),
      // The background does not fade with the drawing.
      ...(fading
        ? [{ name: 'g', attributes: { opacity: fading }, children: svg.children }]
        : svg.children),
    ],
  };
}
