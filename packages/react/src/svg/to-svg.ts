import { isValidElement, type ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { refuse } from '../refuse.js';
import { fromHex } from './color.js';
import type { Variables } from './css.js';
import { backgroundOf, frame } from './frame.js';
import { isTag, readMarkup, writeXML, type Tag } from './markup.js';
import { resolve } from './resolve.js';
import { simplify } from './simplify.js';

/** The options of `toSVG`. */
export interface ToSVGOptions {
  /**
   * The page that the picture is drawn on. `color` and `background` in the element's `style` win over it.
   * @default 'light'
   */
  theme?: 'light' | 'dark';
}

const PAGES = {
  light: { background: '#ffffff', text: '#1b1d29' },
  dark: { background: '#12141c', text: '#e8eaf2' },
};

/** The one SVG that an element draws. Beside it there may be a live region, which draws nothing. */
function draw(element: ReactElement): Tag {
  const tags = readMarkup(renderToStaticMarkup(element)).children.filter(isTag);
  const [svg, ...others] = tags.filter(({ name }) => name === 'svg');
  if (svg?.attributes.viewBox && !others.length) return svg;
  const drawn = tags.map(({ name }) => `<${name}>`).join(', ') || 'nothing';
  throw new TypeError(
    `@clist/react: toSVG takes one ring, strip or <Ring.Root>, but the element drew ${drawn}`,
  );
}

/**
 * The text of an SVG file that shows a ring, a strip or a composition of parts at rest. It needs no
 * page, so slides, READMEs and converters can show it. Works in Node and in a browser.
 *
 * @example
 * writeFileSync('ring.svg', toSVG(<CListRing items="abcde" />, { theme: 'dark' }));
 */
export function toSVG(element: ReactElement, options: ToSVGOptions = {}): string {
  if (!isValidElement(element)) refuse("toSVG's element", 'a React element', element, TypeError);
  if (typeof options !== 'object' || !options)
    refuse("toSVG's options", 'an object', options, TypeError);
  const { theme = 'light' } = options;
  if (!Object.hasOwn(PAGES, theme)) refuse('theme', '"light" or "dark"', theme, TypeError);

  const { background, text } = PAGES[theme];
  const page = { color: fromHex(text), isDark: theme === 'dark' };
  const svg = draw(element);
  // A live view has to guess what is behind it.
  const behind = backgroundOf(svg) ?? background;
  const variables: Variables = /^(?:none|transparent|url\()/i.test(behind)
    ? {}
    : { '--clist-page': behind };
  const resolved = resolve(svg, { ...page, variables, paints: {}, written: {} });
  const title = svg.attributes['aria-label'];
  return writeXML(frame(simplify(resolved), { ...page, background, title }));
}
