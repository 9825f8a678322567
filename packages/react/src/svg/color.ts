/* culori reads and converts colours. Added here is what it leaves to a browser: mixes, relative colours and the page. */
import * as culori from 'culori/fn';
import { useMode as register } from 'culori/fn';
import { clamp } from '../numbers.js';
import { refuse } from '../refuse.js';
import { calculate, readNumber } from './calc.js';
import { split } from './css.js';

/** A colour in any space. A channel that is `none` is absent, and so is such an alpha. */
export type Color = culori.Color;

/** What a colour may depend on. */
export interface Surroundings {
  /** The value of `currentColor`. */
  color: Color;
  isDark: boolean;
}

// Only the spaces of CSS, so that a bundler leaves out the rest of culori.
for (const mode of [
  culori.modeRgb,
  culori.modeLrgb,
  culori.modeHsl,
  culori.modeHwb,
  culori.modeLab,
  culori.modeLch,
  culori.modeOklab,
  culori.modeOklch,
  culori.modeP3,
  culori.modeA98,
  culori.modeProphoto,
  culori.modeRec2020,
  culori.modeXyz50,
  culori.modeXyz65,
])
  register(mode as typeof culori.modeRgb);

/** Hex without the alpha, which is the one form that every program reads. */
export const hexOf = (color: Color): string => culori.formatHex(color);

export const fromHex = (hex: string): Color => ({ alpha: 1, ...culori.parseHex(hex)! });

export const alphaOf = (color: Color): number => color.alpha ?? 0;

const namesOf = ({ mode }: Color): string[] => culori.getMode(mode).channels;

const channelsOf = (color: Color) => color as unknown as Record<string, number | undefined>;

function parse(text: string): Color | undefined {
  try {
    return culori.parse(text);
  } catch {
    // It throws on some malformed text, such as a number with an unknown unit.
    return undefined;
  }
}

/** What makes the three channels like those of other spaces. Red is like x, and saturation like chroma. */
function kindsOf(color: Color): string[] {
  const names = namesOf(color).slice(0, 3).join('');
  return ({ xyz: 'rgb', hsl: 'hcl', hwb: 'hwk' }[names] ?? names.replace('ab', 'AB')).split('');
}

/** Up to this chroma, Chromium takes a colour that it converts for a grey, which has no hue. */
const GREY = 0.02;

/** A colour in the space of another. What is `none` stays so, if that space has its like. */
function inSpaceOf(other: Color, color: Color): Color {
  if (other.mode === color.mode) return color;
  const [from, to] = [kindsOf(color), kindsOf(other)];
  const isNone = (kind: string) =>
    channelsOf(color)[namesOf(color)[from.indexOf(kind)]!] === undefined;
  // The channels that have no like count as one.
  const restIsNone = from.filter((kind) => !to.includes(kind)).every(isNone);
  const converted = { ...culori.converter(other.mode)(color) };
  const channels = channelsOf(converted);
  if (channels.c! <= GREY) delete channels.h;
  for (const [at, kind] of to.entries()) {
    const name = namesOf(other)[at]!;
    const stays = from.includes(kind) ? isNone(kind) : restIsNone;
    if (stays || channels[name] === undefined) delete channels[name];
  }
  return converted;
}

/** A function of channels, such as `rgb(1 2 3)` or `oklch(from teal l calc(c / 2) h)`. */
function fromChannels(name: string, inside: string, around: Surroundings): Color | undefined {
  const words = split(inside, /[\s,/]/);
  const origin = words[0] === 'from' ? readColor(words.splice(0, 2)[1] ?? '', around) : undefined;
  const start = `${name}(${name === 'color' ? words.shift() : ''}`;
  // It has the space, and what 1 stands for in each channel.
  const unit = parse(`${start} 1 1 1 / 1)`);
  if (!unit || words.length < 3 || words.length > 4) return undefined;

  const from = origin && channelsOf(inSpaceOf(unit, origin));
  const names = new Map(
    from && namesOf(unit).map((each) => [each, (from[each] ?? 0) / channelsOf(unit)[each]!]),
  );
  const [a, b, c, alpha] = [...words, from ? 'alpha' : '1'].map((word) =>
    word === 'none' ? word : `${calculate(word, names)}${word.includes('%') ? '%' : ''}`,
  );
  const color = parse(`${start} ${a} ${b} ${c} / ${alpha})`);
  if (!color || from || !/^(?:rgb|hsl|hwb)/.test(name)) return color;
  // culori does not keep the limits of these. Without commas, `hsl()` and `hwb()` have no upper one.
  return upTo(color.mode === 'rgb' || inside.includes(',') ? 1 : Infinity, color);
}

function upTo(most: number, color: Color): Color {
  const entries = Object.entries(color).map(([name, value]) =>
    /^(?:mode|h)$/.test(name) ? [name, value] : [name, clamp(value as number, 0, most)],
  );
  return Object.fromEntries(entries) as Color;
}

const HUE_WAYS = new Map([
  ['shorter', culori.fixupHueShorter],
  ['longer', culori.fixupHueLonger],
  ['increasing', culori.fixupHueIncreasing],
  ['decreasing', culori.fixupHueDecreasing],
]);

function mix(inside: string, around: Surroundings): Color | undefined {
  const parts = split(inside, /,/);
  const method = /^in\s/.test(inside) ? parts.shift()! : 'in oklab';
  const [, name, way = 'shorter'] = split(method, /\s/);
  const space = parse(`${name}(0 0 0)`) ?? parse(`color(${name} 0 0 0)`);
  const fixHues = HUE_WAYS.get(way);
  if (!space || !fixHues || parts.length !== 2) return undefined;

  const [first, second] = parts.map((part) => {
    const words = split(part, /\s/);
    const percent = words.find((word) => word.endsWith('%'));
    const color = readColor(words.filter((word) => word !== percent).join(' '), around);
    return { color: inSpaceOf(space, color), share: percent ? readNumber(percent) : undefined };
  });
  const p = first!.share ?? 1 - (second!.share ?? 0.5);
  const q = second!.share ?? 1 - p;
  // What one lacks, it takes from the other.
  const a = { ...second!.color, ...first!.color };
  const b = { ...first!.color, ...second!.color };
  // A colour counts by its alpha too, so `transparent` fades the other and does not darken it.
  const [weightA, weightB] = [(a.alpha ?? 1) * p, (b.alpha ?? 1) * q];
  const mixed = { ...a };
  for (const each of namesOf(space).filter((one) => one in a)) {
    const ends = [a, b].map((color) => channelsOf(color)[each]!);
    const [from, to] = each === 'h' ? fixHues(ends) : ends;
    const share = /^(?:h|alpha)$/.test(each) ? q / (p + q) : weightB / (weightA + weightB || 1);
    channelsOf(mixed)[each] = culori.lerp(from!, to!, share);
  }
  if (mixed.alpha) mixed.alpha *= Math.min(1, p + q);
  if ('l' in mixed && mixed.mode !== 'hsl') mixed.l = clamp(mixed.l, 0, name![0] === 'l' ? 100 : 1);
  return mixed;
}

function read(text: string, around: Surroundings): Color | undefined {
  if (text === 'currentcolor') return around.color;
  const [, name, inside = ''] = /^([a-z-]+)\(\s*([^]*)\)$/.exec(text) ?? [];
  if (name === 'color-mix') return mix(inside, around);
  if (name === 'light-dark') return read(split(inside, /,/)[+around.isDark] ?? '', around);
  if (name) return fromChannels(name, inside, around);
  // culori would take hex with no #, which a browser does not.
  const color = /^[\da-f]+$/.test(text) ? undefined : parse(text);
  return color && { alpha: 1, ...color };
}

/** Works out a CSS colour whose variables have been replaced. */
export function readColor(text: string, around: Surroundings): Color {
  const color = read(text.trim().toLowerCase(), around);
  if (color && !Object.values(color).some(Number.isNaN)) return color;
  return refuse('a colour in toSVG', 'a name, hex or a colour function of CSS', text);
}
