/* Conversions to sRGB, with the constants of CSS Color 4. An sRGB channel runs from 0 to 1. */
import { clamp, mod } from '../numbers.js';
import { cos, sin } from '../ring/geometry.js';

type Convert = (channels: number[]) => number[];

const times = (matrix: number[][], vector: number[]) =>
  matrix.map((row) => row.reduce((total, cell, at) => total + cell * vector[at]!, 0));

const toLinear: Convert = (rgb) =>
  rgb.map((value) => (value > 0.04045 ? ((value + 0.055) / 1.055) ** 2.4 : value / 12.92));

const fromLinear: Convert = (rgb) =>
  rgb.map((value) => (value > 0.0031308 ? 1.055 * value ** (1 / 2.4) - 0.055 : value * 12.92));

const OKLAB_TO_CONES = [
  [1, 0.3963378, 0.2158038],
  [1, -0.1055613, -0.0638542],
  [1, -0.0894842, -1.2914855],
];
const CONES_TO_LINEAR = [
  [4.0767417, -3.3077116, 0.2309699],
  [-1.268438, 2.6097574, -0.3413194],
  [-0.0041961, -0.7034186, 1.7076147],
];
const LINEAR_TO_CONES = [
  [0.4122215, 0.5363325, 0.051446],
  [0.2119035, 0.6806995, 0.107397],
  [0.0883025, 0.2817188, 0.6299787],
];
const CONES_TO_OKLAB = [
  [0.2104543, 0.7936178, -0.004072],
  [1.9779985, -2.4285922, 0.4505937],
  [0.025904, 0.7827718, -0.8086758],
];
/** From XYZ as shares of the D50 white. */
const D50_TO_LINEAR = [
  [3.0222337, -1.617386, -0.4048477],
  [-0.9438482, 1.9162544, 0.0275939],
  [0.0693863, -0.2289768, 1.1595905],
];
const P3_TO_LINEAR = [
  [1.2249402, -0.2249402, 0],
  [-0.042057, 1.042057, 0],
  [-0.0196376, -0.078636, 1.0982736],
];

const same: Convert = (channels) => channels;

const oklab: Convert = (channels) => {
  const cones = times(OKLAB_TO_CONES, channels).map((cone) => cone ** 3);
  return fromLinear(times(CONES_TO_LINEAR, cones));
};

const toOklab: Convert = (rgb) =>
  times(CONES_TO_OKLAB, times(LINEAR_TO_CONES, toLinear(rgb)).map(Math.cbrt));

const lab: Convert = ([lightness, a, b]) => {
  const y = (lightness! + 16) / 116;
  const xyz = [y + a! / 500, y, y - b! / 200].map((root) =>
    root > 6 / 29 ? root ** 3 : (108 / 841) * (root - 4 / 29),
  );
  return fromLinear(times(D50_TO_LINEAR, xyz));
};

const unroll: Convert = ([lightness, chroma, hue]) => [
  lightness!,
  chroma! * cos(hue!),
  chroma! * sin(hue!),
];

/** The purest colour of a hue. */
const pure = (hue: number) =>
  [0, 120, 240].map((peak) => clamp(Math.abs(mod(hue - peak, 360) - 180) / 60 - 1, 0, 1));

const hsl: Convert = ([hue, saturation, lightness]) => {
  const middle = clamp(lightness! / 100, 0, 1);
  const chroma = (1 - Math.abs(2 * middle - 1)) * clamp(saturation! / 100, 0, 1);
  return pure(hue!).map((value) => middle + (value - 0.5) * chroma);
};

const hwb: Convert = ([hue, white, black]) => {
  const whole = Math.max(100, white! + black!);
  return pure(hue!).map((value) => (value * (whole - white! - black!) + white!) / whole);
};

interface Space {
  /** What 100% stands for in each channel. */
  full: number[];
  toRgb: Convert;
  /** Present for a space in which colours can be mixed. */
  fromRgb?: Convert;
}

export const SPACES: ReadonlyMap<string, Space> = new Map<string, Space>([
  ['rgb', { full: [255, 255, 255], toRgb: (rgb) => rgb.map((value) => clamp(value / 255, 0, 1)) }],
  ['hsl', { full: [360, 100, 100], toRgb: hsl }],
  ['hwb', { full: [360, 100, 100], toRgb: hwb }],
  ['lab', { full: [100, 125, 125], toRgb: lab }],
  ['lch', { full: [100, 150, 360], toRgb: (lch) => lab(unroll(lch)) }],
  ['oklab', { full: [1, 0.4, 0.4], toRgb: oklab, fromRgb: toOklab }],
  ['oklch', { full: [1, 0.4, 360], toRgb: (lch) => oklab(unroll(lch)) }],
  ['srgb', { full: [1, 1, 1], toRgb: same, fromRgb: same }],
  ['srgb-linear', { full: [1, 1, 1], toRgb: fromLinear, fromRgb: toLinear }],
  ['display-p3', { full: [1, 1, 1], toRgb: (p3) => fromLinear(times(P3_TO_LINEAR, toLinear(p3))) }],
]);
