/*
 * A printer drops a dark page's background. Browsers then darken its light text, but not that in an
 * SVG. A view needs no stylesheet, so it does that itself.
 */

/** Dark ink on white, with the default neutral colours, whether backgrounds are printed or not. */
const ON_PAPER = `;color:#1b1d29;background:#fff;${[
  'text',
  'muted',
  'line',
  'surface',
  'band',
  'page',
]
  .map((name) => `--clist-${name}:initial`)
  .join(';')}`;

function hasLightText(svg: SVGSVGElement): boolean {
  // In this form its first number is its lightness, however the colour was written.
  svg.style.stopColor = 'oklch(from var(--clist-text, currentColor) l 0 0)';
  return Number(/[\d.]+/.exec(getComputedStyle(svg).stopColor)) > 0.6;
}

/** Gives a view with light text dark text while its page is printed. The result ends that. */
export function keepLegibleInPrint(svg: SVGSVGElement): () => void {
  const page = svg.ownerDocument.defaultView;
  const media = page?.matchMedia?.('print');
  let onScreen: string | undefined;

  function adapt(event: Event) {
    if (onScreen !== undefined) svg.style.cssText = onScreen;
    onScreen = undefined;
    if (event.type === 'beforeprint' || (event as MediaQueryListEvent).matches) {
      onScreen = svg.style.cssText;
      svg.style.cssText = onScreen + (hasLightText(svg) ? ON_PAPER : '');
    }
  }

  const listen = (way: 'addEventListener' | 'removeEventListener') => {
    page?.[way]('beforeprint', adapt);
    page?.[way]('afterprint', adapt);
    media?.[way]?.('change', adapt);
  };
  listen('addEventListener');
  return () => listen('removeEventListener');
}
