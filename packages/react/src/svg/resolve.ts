/* Does the work of a page's CSS, so that what is left is plain attributes with plain values. */
import { readNumber } from './calc.js';
import { alphaOf, hexOf, readColor, type Color, type Surroundings } from './color.js';
import { readStyle, replaceCalls, substitute, type Variables } from './css.js';
import { isTag, type Tag } from './markup.js';

/** What a tag inherits. */
export interface Scope extends Surroundings {
  variables: Variables;
  /** The fill, the stroke and their opacities, as they were given. */
  paints: Record<string, string>;
  /** The same, as they were written. */
  written: Record<string, string>;
}

/** Each attribute that holds a colour, and the one that takes its alpha. */
const OPACITY_OF = {
  fill: 'fill-opacity',
  stroke: 'stroke-opacity',
  'stop-color': 'stop-opacity',
  'flood-color': 'flood-opacity',
};
const INHERITED = /^(?:fill|stroke)(?:-opacity)?$/;
/** Styles that are also attributes, which more programs read. */
const PRESENTATION =
  /^(?:(?:fill|stroke|stop|flood)(?:-.+)?|font-(?:family|size|style|weight)|color|opacity|visibility|text-(?:anchor|decoration))$/;
/** Styles that only place a view in a page. */
const LAYOUT = /^(?:margin|padding|border|outline|max|min|flex|grid)(?:-|$)/;
/** Attributes that hold users' words, not CSS. */
const VERBATIM = /^(?:data-.*|aria-.*|id|class|(?:xlink:)?href)$/;
const COLOR_FUNCTIONS = 'color-mix|light-dark|color|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)';

const only = (values: Record<string, string>, test: (name: string) => boolean) =>
  Object.fromEntries(Object.entries(values).filter(([name]) => test(name)));

const rounded = (opacity: number) => `${+opacity.toFixed(3)}`;

const cssOf = (color: Color) =>
  hexOf(color) +
  (alphaOf(color) < 1 ? (256 + Math.round(alphaOf(color) * 255)).toString(16).slice(1) : '');

/** A value with colours among other things, such as a shadow. */
const withPlainColors = (value: string, scope: Scope) =>
  replaceCalls(value, COLOR_FUNCTIONS, (_, call) => cssOf(readColor(call, scope))).replace(
    /(?<![\w#-])currentcolor\b/gi,
    cssOf(scope.color),
  );

/** A paint and its opacity, with the colour's alpha moved into the opacity. */
export function plainPaint(paint: string, opacity: string, around: Surroundings): [string, string] {
  if (/^(?:none|url\(|context-)/i.test(paint)) return [paint.replace(/\).*/, ')'), opacity];
  const color = readColor(paint, around);
  return [hexOf(color), rounded(alphaOf(color) * readNumber(opacity))];
}

function writePaints(given: Record<string, string>, scope: Scope, inherited: Scope['written']) {
  const all = { ...scope.paints, ...given };
  const paints: Record<string, string> = {};
  for (const [name, opacityName] of Object.entries(OPACITY_OF)) {
    if (!all[name]) continue;
    [paints[name], paints[opacityName]] = plainPaint(all[name], all[opacityName] ?? '1', scope);
  }
  const isNews = (name: string) => name in given || paints[name] !== (inherited[name] ?? '1');
  return { own: only(paints, isNews), written: only(paints, (name) => INHERITED.test(name)) };
}

/** A copy of a tag in which no value depends on a page. What has no attribute stays in `style`. */
export function resolve(tag: Tag, outer: Scope): Tag {
  const { style: styleText, ...attributes } = tag.attributes;
  const style = readStyle(styleText);
  const own = only(style, (name) => name.startsWith('--'));
  const variables = { ...outer.variables, ...own };
  const substituted = (values: Record<string, string>): Record<string, string> =>
    Object.fromEntries(
      Object.entries(values)
        .filter(([name]) => !VERBATIM.test(name) && !(name in own))
        .map(([name, value]) => [name, substitute(value, variables).trim()])
        .filter(([, value]) => value && value !== 'inherit'),
    );

  const { color, ...given } = substituted({
    ...attributes,
    ...only(style, (name) => PRESENTATION.test(name)),
  });
  const scope: Scope = {
    ...outer,
    variables,
    color: color ? readColor(color, outer) : outer.color,
    paints: { ...outer.paints, ...only(given, (name) => INHERITED.test(name)) },
  };
  const paints = writePaints(given, scope, outer.written);
  const plain = (values: Record<string, string>) =>
    Object.entries(values).map(([name, value]) => [name, withPlainColors(value, scope)] as const);
  const isKept = (name: string) => !PRESENTATION.test(name) && !LAYOUT.test(name);
  const rest = plain(substituted(only(style, isKept)));
  const inner = { ...scope, written: paints.written };

  return {
    name: tag.name,
    attributes: {
      ...only(attributes, (name) => VERBATIM.test(name)),
      ...Object.fromEntries(plain({ ...given, ...paints.own })),
      ...(rest.length && { style: rest.map((pair) => pair.join(':')).join(';') }),
    },
    children: tag.children
      // Only a browser draws HTML, and the ring's own is a hidden form field.
      .filter((child) => !isTag(child) || child.name !== 'foreignObject')
      .map((child) => (isTag(child) ? resolve(child, inner) : child)),
  };
}
