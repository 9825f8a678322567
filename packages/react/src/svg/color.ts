import { clamp } from '../numbers.js';
import { refuse } from '../refuse.js';
import { inkOn, FAINT } from '../theme.js';
import { hexOfName } from './color-names.js';
import { SPACES } from './color-spaces.js';
import { split } from './css.js';

/** A colour in sRGB. Each number runs from 0 to 1. */
export interface Color {
  rgb: number[];
  alpha: number;
}

/** What a colour may depend on. */
export interface Surroundings {
  /** The value of `currentColor`. */
  color: Color;
  isDark: boolean;
}

const byte = (value: number) => Math.round(clamp(value, 0, 1) * 255);

/** Hex without the alpha, which is the one form that every program reads. */
export const hexOf = ({ rgb }: Color): string =>
  `#${rgb.map((value) => byte(value).toString(16).padStart(2, '0')).join('')}`;

export function fromHex(hex: string): Color {
  const digits = hex.length > 5 ? hex.slice(1) : hex.slice(1).replace(/./g, '$&$&');
  const values = digits.match(/../g)!.map((pair) => parseInt(pair, 16) / 255);
  return { rgb: values.slice(0, 3), alpha: values[3] ?? 1 };
}

const UNITS: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** A number, an angle in degrees or a percentage of `full`. Anything else is NaN. */
export function readNumber(text: string, full = 1): number {
  if (text === 'none') return 0;
  const [, digits, unit] = /^([-+]?[\d.]+(?:e[-+]?\d+)?)(%|deg|g?rad|turn|)$/.exec(text) ?? [];
  return Number(digits) * (unit === '%' ? full / 100 : UNITS[unit!]!);
}

function fromChannels(name: string, inside: string): Color | undefined {
  const words = split(inside, /[\s,/]/);
  const space = SPACES.get(name === 'color' ? words.shift()! : name.replace(/a$/, ''));
  if (!space || words.length < 3 || words.length > 4) return undefined;
  const channels = space.full.map((full, at) => readNumber(words[at]!, full));
  return { rgb: space.toRgb(channels), alpha: clamp(readNumber(words[3] ?? '1'), 0, 1) };
}

function mix(inside: string, around: Surroundings): Color | undefined {
  const parts = split(inside, /,/);
  const space = SPACES.get(/^in\s/.test(inside) ? parts.shift()!.slice(2).trim() : 'oklab');
  if (!space?.fromRgb || parts.length !== 2) return undefined;
  const sides = parts.map((part) => {
    const words = split(part, /\s/);
    const percent = words.find((word) => word.endsWith('%'));
    const color = readColor(words.filter((word) => word !== percent).join(' '), around);
    const share = percent === undefined ? undefined : readNumber(percent);
    return { channels: space.fromRgb!(color.rgb), alpha: color.alpha, share };
  });
  const shares = sides.map(({ share }, at) => share ?? 1 - (sides[1 - at]!.share ?? 0.5));
  // A colour counts by its alpha too, so `transparent` fades the other and does not darken it.
  const [a, b] = sides.map(({ alpha }, at) => alpha * shares[at]!) as [number, number];
  const channels = sides[0]!.channels.map(
    (value, at) => (value * a + sides[1]!.channels[at]! * b) / (a + b || 1),
  );
  return { rgb: space.toRgb(channels), alpha: (a + b) / Math.max(1, shares[0]! + shares[1]!) };
}

/** The answer to the formula that `inkOn` leaves to a browser, if `text` is that formula. */
function readInk(text: string, around: Surroundings): Color | undefined {
  const [before, after] = inkOn('?').toLowerCase().split('?') as [string, string];
  if (!text.startsWith(before) || !text.endsWith(after)) return undefined;
  const fill = readColor(text.slice(before.length, -after.length), around);
  return fill.alpha > FAINT ? fromHex(inkOn(hexOf(fill))) : { ...around.color, alpha: 1 };
}

function read(text: string, around: Surroundings): Color | undefined {
  if (text === 'currentcolor') return around.color;
  const hex = hexOfName(text) ?? text;
  if (/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(hex)) return fromHex(hex);
  const [, name, inside] = /^([a-z-]+)\(\s*([^]*)\)$/.exec(text) ?? [];
  if (!name || !inside) return undefined;
  if (name === 'color-mix') return mix(inside, around);
  if (name === 'light-dark') return read(split(inside, /,/)[+around.isDark] ?? '', around);
  return readInk(text, around) ?? fromChannels(name, inside);
}

/** Works out a CSS colour whose variables have been replaced. */
export function readColor(text: string, around: Surroundings): Color {
  const color = read(text.trim().toLowerCase(), around);
  if (color && [...color.rgb, color.alpha].every(Number.isFinite)) return color;
  return refuse(
    'a colour in toSVG',
    'a name, hex, a function of numbers or a mix in srgb or oklab',
    text,
  );
}
