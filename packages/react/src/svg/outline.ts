/* A shape's outline as many short steps, so that it can be measured without a browser. */
import { mod } from '../numbers.js';
import type { Tag } from './markup.js';

export type Point = [x: number, y: number];
export type Step = [from: Point, to: Point];

/** How many steps stand for one curve. */
const STEPS = 180;
const ARGUMENTS: Record<string, number> = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7 };

const sample = (at: (share: number) => Point) =>
  Array.from({ length: STEPS }, (_, step) => at((step + 1) / STEPS));

export const between = ([x, y]: Point, to: Point, share: number): Point => [
  x + (to[0] - x) * share,
  y + (to[1] - y) * share,
];

const bezier = (points: Point[], share: number): Point =>
  points.length === 1
    ? points[0]!
    : bezier(
        points.slice(1).map((point, at) => between(points[at]!, point, share)),
        share,
      );

function arc(
  from: Point,
  to: Point,
  [rx = 0, ry = 0, degrees = 0, large, sweep]: number[],
): Point[] {
  // Turned and stretched, the ellipse is a circle of radius 1, and the chord's middle is 0,0.
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [midX, midY] = between(from, to, 0.5);
  const [dx, dy] = [to[0] - midX, to[1] - midY];
  const [x, y] = [(dx * cos + dy * sin) / rx, (dy * cos - dx * sin) / ry];
  const half = Math.hypot(x, y);
  if (!half || !Number.isFinite(half)) return [to];
  const radius = Math.max(1, half);
  const aside = ((large === sweep ? -1 : 1) * Math.sqrt(radius ** 2 - half ** 2)) / half;
  const [cx, cy] = [-y * aside, x * aside];
  const start = Math.atan2(-y - cy, -x - cx);
  const turn = mod(Math.atan2(y - cy, x - cx) - start, 2 * Math.PI) - (sweep ? 0 : 2 * Math.PI);
  return sample((share) => {
    const u = (cx + radius * Math.cos(start + turn * share)) * rx;
    const v = (cy + radius * Math.sin(start + turn * share)) * ry;
    return [midX + u * cos - v * sin, midY + u * sin + v * cos];
  });
}

/** Each command in path data, with one set of its numbers. */
function* commandsIn(data: string): Generator<[string, number[]]> {
  for (const [, letter, rest] of data.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const numbers = (rest!.match(/[-+]?(?:\d*\.\d+|\d+)(?:e[-+]?\d+)?/gi) ?? []).map(Number);
    const count = ARGUMENTS[letter!.toLowerCase()];
    if (!count) yield ['Z', []];
    for (let at = 0; count && at + count <= numbers.length; at += count) {
      // More points after a move are lines.
      yield [
        at ? letter!.replace('M', 'L').replace('m', 'l') : letter!,
        numbers.slice(at, at + count),
      ];
    }
  }
}

function stepsOfPath(data: string): Step[] {
  const steps: Step[] = [];
  let [start, pen, handle]: [Point, Point, Point?] = [
    [0, 0],
    [0, 0],
  ];
  for (const [letter, numbers] of commandsIn(data)) {
    const kind = letter.toUpperCase();
    const [x, y] = kind === letter ? [0, 0] : pen;
    const pairs = kind === 'A' ? numbers.slice(5) : numbers;
    let points = pairs.flatMap((value, at): Point[] =>
      at % 2 ? [[x + pairs[at - 1]!, y + value]] : [],
    );
    if (kind === 'H') points = [[x + numbers[0]!, pen[1]]];
    if (kind === 'V') points = [[pen[0], y + numbers[0]!]];
    if (kind === 'Z') points = [start];
    if (kind === 'S' || kind === 'T') points.unshift(between(handle ?? pen, pen, 2));
    const end = points.at(-1)!;
    const controls = [pen, ...points];
    handle = points.at(-2);
    if (kind === 'M') start = end;
    else {
      const way =
        kind === 'A'
          ? arc(pen, end, numbers)
          : handle
            ? sample((share) => bezier(controls, share))
            : points;
      steps.push(...way.map((point, at): Step => [way[at - 1] ?? controls[0]!, point]));
    }
    pen = end;
  }
  return steps;
}

function pathOf({ name, attributes }: Tag): string {
  const size = (key: string, other = key) =>
    parseFloat(attributes[key] ?? attributes[other] ?? '0');
  if (name === 'path') return attributes.d ?? '';
  if (name === 'line') return `M${size('x1')} ${size('y1')} ${size('x2')} ${size('y2')}`;
  if (name.startsWith('poly')) return `M${attributes.points}${name === 'polygon' ? 'Z' : ''}`;
  let [rx, ry] = name === 'circle' ? [size('r'), size('r')] : [size('rx', 'ry'), size('ry', 'rx')];
  // A circle or an ellipse is a rectangle that is all corners. Only its length is asked for.
  const [width, height] = name === 'rect' ? [size('width'), size('height')] : [2 * rx, 2 * ry];
  [rx, ry] = rx && ry ? [Math.min(rx, width / 2), Math.min(ry, height / 2)] : [0, 0];
  const side = (way: number) =>
    `h${way * (width - 2 * rx)}a${rx} ${ry} 0 0 1 ${way * rx} ${way * ry}` +
    `v${way * (height - 2 * ry)}a${rx} ${ry} 0 0 1 ${-way * rx} ${way * ry}`;
  return `M0 0${side(1)}${side(-1)}`;
}

export const outlineOf = (shape: Tag): Step[] => stepsOfPath(pathOf(shape));

const stride = ([from, to]: Step) => Math.hypot(to[0] - from[0], to[1] - from[1]);

export const lengthOf = (outline: Step[]): number =>
  outline.reduce((total, step) => total + stride(step), 0);

/** The point at a distance along an outline, and the degrees of its slope. There is none off its ends. */
export function pointAlong(outline: Step[], distance: number) {
  let left = distance;
  for (const step of outline) {
    const [from, to] = step;
    if (left >= 0 && left < stride(step)) {
      const [x, y] = between(from, to, left / stride(step));
      return { x, y, slope: (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI };
    }
    left -= stride(step);
  }
  return undefined;
}
