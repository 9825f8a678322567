// Chromium is the judge of what a colour means.
import * as Ring from '@clist/react/ring';
import { toSVG } from '@clist/react/svg';
import { expect, test } from 'vitest';
import { seeded } from '../../../core/test/random.ts';

const TEXT = '#c05080';

/** Red, green, blue and alpha from 0 to 255, as Chromium paints them. */
function painted(color) {
  const probe = document.body.appendChild(document.createElement('p'));
  Object.assign(probe.style, { color: TEXT, fill: `color(from ${color} srgb r g b / alpha)` });
  const numbers = getComputedStyle(probe).fill.match(/-?\d[\d.e+-]*|none/g);
  const isColor = !!probe.style.fill;
  probe.remove();
  expect(isColor, `${color}`).toBe(true);
  const [r, g, b, alpha = 1] = numbers.map((number) => +number || 0);
  return [r, g, b, alpha].map((value) => 255 * Math.max(0, Math.min(value, 1)));
}

const save = (colors) =>
  toSVG(
    <Ring.Root items="" style={{ color: TEXT }}>
      {colors.map((color, at) => (
        <circle key={at} fill={color} />
      ))}
    </Ring.Root>,
  );

function misread(colors) {
  const circles = new DOMParser()
    .parseFromString(save(colors), 'image/svg+xml')
    .querySelectorAll('circle');
  expect(circles).toHaveLength(colors.length);
  return colors.flatMap((color, at) => {
    const bytes = circles[at].getAttribute('fill').match(/\w\w/g);
    const alpha = 255 * +(circles[at].getAttribute('fill-opacity') ?? 1);
    const saved = [...bytes.map((byte) => parseInt(byte, 16)), alpha];
    const meant = painted(color);
    const isOff = (index) => Math.abs(saved[index] - meant[index]) > 1.5;
    const isWrong = (meant[3] ? [0, 1, 2, 3] : [3]).some(isOff);
    return isWrong ? `${color}: ${saved.join()}, not ${meant.map(Math.round).join()}` : [];
  });
}

test('every kind of colour is saved as Chromium paints it', () => {
  const colors = [
    'RebeccaPurple',
    'transparent',
    '#1a8',
    '#12345680',
    'rgb(10%, 50%, 90%)',
    'rgba(1, 2, 3, .5)',
    'hsl(-40deg 70% 40% / 80%)',
    'hsl(0.3turn, 100%, 70%)',
    'hsl(20, 150%, 40%)',
    'hsl(20 150% 40%)',
    'color(xyz-d50 0.3 0.2 none)',
    'hwb(0 80% 80%)',
    'oklch(0.7 -0.1 30)',
    'oklch(0.7 0.1 none)',
    'rgb(255 0 0 / none)',
    'light-dark(tan, navy)',
    'color-mix(in srgb, 20% red, #00f8 30%)',
    'color-mix(in srgb, rgb(none 0 0), rgb(200 0 100))',
    'color-mix(in srgb, rgb(400 0 0), black)',
    'color-mix(in oklab, teal, gold 30%)',
    'color-mix(in oklch, white, teal)',
    'color-mix(in oklch, teal 40%, transparent)',
    'color-mix(in hsl longer hue, red, currentColor 20%)',
    'color-mix(in oklch, lch(60 40 none), gold)',
    'rgb(calc(100 + 2 * 10) min(5, 9) clamp(0, 300, 99) / calc(20% * 2))',
    'oklch(from teal calc(l + 0.2) calc(c / 2) calc(h - 1e2))',
    'hsl(from #0088ff80 h s calc(l * 0.5))',
    'rgb(from currentColor b g r / calc(alpha / 4))',
    'color(from gold srgb-linear g r b)',
  ];
  expect(misread(colors)).toEqual([]);
});

test('so are random ones, with channels that are missing or out of range, and their mixes', () => {
  const random = seeded(1931);
  const pick = (values) => values[random(values.length)];
  const SPACES = 'srgb srgb-linear display-p3 a98-rgb'.split(' ');
  const share = () => pick(['none', '-20%', '120%', ...Array(9).fill(`${5 + random(90)}%`)]);
  const axis = () => (random(8) ? `${random(120) - 60}%` : 'none');
  const hue = () => pick(['none', `${random(900) - 300}`, `${random(400)}grad`]);
  const alpha = () => pick(['', '', ` / ${share()}`]);
  const color = () =>
    pick([
      `rgb(${share()} ${share()} ${share()}${alpha()})`,
      `${pick(['lab', 'oklab'])}(${share()} ${axis()} ${axis()}${alpha()})`,
      `${pick(['hsl', 'hwb'])}(${hue()} ${share()} ${share()}${alpha()})`,
      `${pick(['lch', 'oklch'])}(${share()} ${share()} ${hue()}${alpha()})`,
      `color(${pick(SPACES)} ${share()} ${share()} ${share()}${alpha()})`,
    ]);
  // Beyond white, Chromium clips a mix in a way of its own.
  const mix = () =>
    `color-mix(in ${pick(['srgb', 'oklab', 'lab', 'xyz', 'oklch'])}, ${color()} ${1 + random(98)}%, ${color()})`.replaceAll(
      '120%',
      '100%',
    );
  expect(misread(Array.from({ length: 600 }, (_, at) => (at % 3 ? color() : mix())))).toEqual([]);
});

test.each(['fff', 'constructor', 'rgb(1px 2 3)', 'rgb(calc(1 +) 2 3)', 'rgb(from red x g b)'])(
  '%s is refused by name',
  (color) => expect(() => save([color])).toThrow(`got "${color}"`),
);
