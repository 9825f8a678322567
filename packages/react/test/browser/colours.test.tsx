import { CListRing, CListStrip } from '@clist/react';
import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { all, emulate, head, inkOf, item, mount, PAGES, part, root } from './page.tsx';

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** The colour that some colours make when painted one over another. */
function paint(...colors) {
  for (const color of colors) {
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
  }
  return [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3);
}

function contrast(...pair) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const [dark, light] = pair
    .map((rgb) =>
      rgb.reduce(
        (sum, value, at) => sum + linear(value / 255) * [0.2126, 0.7152, 0.0722][at],
        0.05,
      ),
    )
    .sort((a, b) => a - b);
  return light / dark;
}

/** axe does not check the contrast of SVG, so this finds what lies under each text. */
function weakTexts(background) {
  const under = (text) => {
    const { left, right, top, bottom } = inkOf(text);
    const stack = document.elementsFromPoint((left + right) / 2, (top + bottom) / 2);
    return stack
      .filter((shape) => shape.matches('circle, rect, [data-part=original] > path, svg > g > path'))
      .filter((shape) => getComputedStyle(shape).fill !== 'none')
      .map((shape) => getComputedStyle(shape).fill)
      .reverse();
  };
  const weak = all('text').filter((text) => {
    const layers = [background, ...under(text)];
    return contrast(paint(...layers), paint(...layers, getComputedStyle(text).fill)) < 4.5;
  });
  return weak.map((text) => text.textContent);
}

function weakColours(background) {
  const shapes = [
    [part('pointer').querySelector('path') ?? part('pointer'), 'fill'],
    [head().querySelector('circle, rect'), 'fill'],
    ...[1, 2, 3, 7].map((ptr) => [item(ptr).querySelector('circle, rect'), 'stroke']),
  ].filter(
    ([shape, what]) =>
      contrast(paint(background), paint(background, getComputedStyle(shape)[what])) < 3,
  );
  return [...weakTexts(background), ...shapes.map(([shape]) => shape.outerHTML)];
}

const getMark = (_, ptr) => [undefined, 'good', 'bad', 'muted', 'active'][ptr - 1];

describe.each([
  ['ring', { View: CListRing, pointers: { read: 8 } }],
  ['strip', { View: CListStrip }],
])('the %s', (_, props) => {
  test.each(Object.keys(PAGES))('meets AA on a %s page that sets no color-scheme', async (name) => {
    mount('abcdefgh', { ...props, initialPtr: 6, getMark, page: PAGES[name] });
    expect(weakColours(PAGES[name].background)).toEqual([]);
    expect((await axe.run(root())).violations).toEqual([]);
  });

  test.each(['light', 'dark'])('meets AA in %s forced colours', async (colorScheme) => {
    await emulate({ forcedColors: 'active', colorScheme });
    mount('abcdefgh', { ...props, initialPtr: 6, getMark, page: PAGES.light });
    expect(weakColours(getComputedStyle(root().parentElement).backgroundColor)).toEqual([]);
  });

  test('takes each colour from any ancestor', () => {
    const names = [
      'text',
      'muted',
      'line',
      'surface',
      'accent',
      'on-accent',
      'origin',
      'mark-late',
    ];
    const colors = names.map((_, at) => `rgb(${at + 1}, 2, 3)`);
    const page = Object.fromEntries(names.map((name, at) => [`--clist-${name}`, colors[at]]));
    mount('abcde', { ...props, initialPtr: 3, getMark: (_, ptr) => ptr === 5 && 'late', page });
    const of = (parent, selector, what) => getComputedStyle(parent.querySelector(selector))[what];
    const shape = 'circle, rect';
    const caption = all('text').find((text) => text.textContent === 'current');
    expect([
      of(item(2), 'text', 'fill'),
      getComputedStyle(caption).fill,
      of(item(2), shape, 'stroke'),
      of(item(2), shape, 'fill'),
      of(head(), shape, 'fill'),
      of(head(), 'text', 'fill'),
      of(item(1), shape, 'stroke'),
      of(item(5), shape, 'stroke'),
    ]).toEqual(colors);
  });

  test.each([
    [[]],
    [['Ada Lovelace', 'Far too long a label for any disc to hold', '一二三四五六七八', '']],
    [[...Array(99).keys()]],
  ])('has no axe violation with awkward items (%#)', async (items) => {
    mount(items, props);
    expect((await axe.run(root())).violations).toEqual([]);
  });

  test.each(Object.keys(PAGES))('keeps labels legible on any colour, on a %s page', (name) => {
    const colors = [
      '#777777',
      '#757575',
      'gold',
      'navy',
      'hsl(0 90% 55%)',
      'var(--mine)',
      'rgb(0 0 0 / 5%)',
      'oklch(0.6 0.15 150)',
    ];
    const page = { ...PAGES[name], '--mine': '#eef' };
    mount('abcdefgh', { ...props, initialPtr: 3, getColor: (_, ptr) => colors[ptr - 1], page });
    expect(weakTexts(PAGES[name].background)).toEqual([]);
  });

  test('marks the first item by shape', () => {
    mount('abc', { ...props, initialPtr: 2 });
    expect([1, 2, 3].map((ptr) => !!item(ptr).querySelector('[stroke-dasharray]'))).toEqual([
      true,
      false,
      false,
    ]);
  });
});
