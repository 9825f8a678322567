// @module-tag long
import { CList } from '@clist/core';
import { CListRing, CListStrip } from '@clist/react';
import { render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { months } from '../../stories/samples.ts';
import {
  all,
  between,
  film,
  head,
  inkOf,
  item,
  items,
  layoutFaults,
  mount,
  onScreen,
  overlap,
  part,
  polar,
  root,
} from './page.tsx';

const SCRIPTS = {
  letters: 'abcdefghijklmnopqrstuvwxyz'.split(''),
  months: months(),
  emoji: ['🍎', '👨‍👩‍👧', '🇯🇵', '1️⃣', '🦊🦊🦊'],
  Chinese: months('zh'),
  Arabic: months('ar'),
  long: [
    'W'.repeat(60),
    'Sixty characters make a label that no disc can hold in full.',
    'i',
    '﷽',
    '語'.repeat(60),
  ],
  numbers: undefined,
};

const listOf = (script, size) => {
  const numbers = CList.fromRange(1, size, 1);
  return script ? numbers.map((n) => script[(n - 1) % script.length]) : numbers;
};

/** Texts that leave their item's disc, and discs that cut into one another. */
function discFaults() {
  const discs = items().map((element) => ({
    element,
    centre: onScreen(element),
    radius: element.querySelector('circle').r.baseVal.value * element.getScreenCTM().a,
  }));
  const from = ({ x, y }, pointX, pointY) => Math.hypot(x - pointX, y - pointY);
  return discs.flatMap(({ element, centre, radius }, at) => [
    ...all('text', element)
      .map(inkOf)
      .filter(
        ({ left, right, top, bottom }) =>
          Math.max(from(centre, left, top), from(centre, right, bottom)) > radius + 1,
      )
      .map(({ text }) => `${text} leaves its disc`),
    ...discs
      .slice(at + 1)
      .filter((other) => from(centre, other.centre.x, other.centre.y) < radius + other.radius)
      .map(() => `disc ${at} overlaps another`),
  ]);
}

/** Whether the view has lost items or their labels. A ring draws up to 32 whole, and a strip as many as fit. */
function countFaults(size, isStrip) {
  const least = Math.min(size, isStrip ? 1 : size > 32 ? 5 : size);
  const labelled = items().filter((element) => element.querySelector('text')?.textContent);
  return labelled.length >= least && labelled.length === items().length
    ? []
    : [`${labelled.length} of ${items().length} items have a label, and ${least} should`];
}

describe.each(Object.keys(SCRIPTS))('with %s', (name) => {
  const lists = [0, 1, 2, 5, 12, 26, 41, 1_000_000].map((size) => [
    size,
    listOf(SCRIPTS[name], size),
  ]);

  test.each(lists)('nothing on a ring or strip of %i overlaps or is clipped', (size, list) => {
    const faults = [];
    for (const width of [280, 400, 900]) {
      for (const steps of size > 1 ? [1, Math.floor(size * 0.38), -1] : [0]) {
        for (const rotate of ['ring', 'pointer', 'strip']) {
          const at = list.forward(steps);
          const { unmount } = render(
            <div style={{ width }} dir={name === 'Arabic' ? 'rtl' : 'ltr'}>
              {rotate === 'strip' ? (
                <CListStrip list={at} />
              ) : (
                <CListRing list={at} rotate={rotate} />
              )}
            </div>,
            { reactStrictMode: false },
          );
          const found = [
            ...countFaults(size, rotate === 'strip'),
            ...layoutFaults(),
            ...(rotate === 'strip' ? [] : discFaults()),
          ];
          faults.push(...found.map((fault) => `${width} px, ${rotate}, ptr ${at.ptr}: ${fault}`));
          unmount();
        }
      }
    }
    expect(faults.slice(0, 8)).toEqual([]);
  });
});

test.each([
  ['ring', [144, 216, 288, 0, 72], 0],
  ['pointer', [0, 72, 144, 216, 288], 216],
])(
  'with rotate="%s", items run clockwise and the arrow is at the head',
  (rotate, angles, arrow) => {
    mount('abcde', { initialPtr: 4, rotate });
    const misses = items().map((element, at) =>
      Math.abs(between(polar(element).angle, angles[at])),
    );
    expect(Math.max(...misses)).toBeLessThan(0.1);
    expect(between(polar(part('pointer')).angle, arrow)).toBeCloseTo(0, 1);
    expect(polar(part('pointer')).radius).toBeLessThan(polar(head()).radius);
  },
);

test('the arc runs from the first item to the head', () => {
  mount('abcde', { initialPtr: 4 });
  const path = part('rotation').querySelector('path');
  const radius = polar(part('pointer')).radius - 10;
  const covers = (angle) =>
    Array.from({ length: 24 }, (_, at) => at - 2).some((out) =>
      path.isPointInStroke(
        new DOMPoint(
          (radius + out) * Math.sin((angle * Math.PI) / 180),
          -(radius + out) * Math.cos((angle * Math.PI) / 180),
        ),
      ),
    );
  expect([20, 130, 150, 200, 250, 300, 340].map(covers)).toEqual([
    false,
    false,
    true,
    true,
    true,
    true,
    true,
  ]);
  // It starts on the first item's rim.
  const points = Array.from({ length: 400 }, (_, at) =>
    path.getPointAtLength((path.getTotalLength() * at) / 400),
  );
  const disc = onScreen(item(1));
  const gaps = points.map(({ x, y }) =>
    Math.hypot(onScreen(path, x, y).x - disc.x, onScreen(path, x, y).y - disc.y),
  );
  expect(
    Math.abs(Math.min(...gaps) - item(1).querySelector('circle').r.baseVal.value),
  ).toBeLessThan(2);
});

test('ordinary names are whole and legible on a ring of 12 at 400 px', () => {
  const names = ['Wednesday', 'Alexandria', 'September', 'Mohammed', ...months().slice(0, 8)];
  mount(names);
  expect(items().map((element) => element.textContent)).toEqual(names);
  expect(
    Math.min(...all('[data-part=item] text').map((text) => inkOf(text).size)),
  ).toBeGreaterThanOrEqual(10);
});

test('a long label is cut between graphemes, and stays the name and the tooltip', () => {
  const label = '👨‍👩‍👧'.repeat(30);
  mount([label, 'b', 'c']);
  const text = item(1).querySelector('text');
  expect(text.textContent).toMatch(/^(👨‍👩‍👧)+…$/u);
  expect(inkOf(text).size).toBeGreaterThanOrEqual(10);
  expect(screen.getByRole('option', { name: label }).querySelector('title').textContent).toBe(
    label,
  );
});

test('labels fit in a font that is far wider than the usual', () => {
  // The estimate gives an "i" less than half the width that it has in a monospace font.
  mount(['illicit filling', 'Lilliil', 'tilt it'], { page: { '--clist-font': 'monospace' } });
  expect([all('[data-part=item] [textLength]').length > 0, discFaults()]).toEqual([true, []]);
});

test.each([
  [2, 300],
  [4, 280],
  [4, 400],
  [8, 400],
  [16, 400],
  [30, 400],
])('more pointers on a ring of %i at %i px keep clear of one another', (size, width) => {
  for (const rotate of ['ring', 'pointer']) {
    const { unmount } = mount(CList.fromRange(1, size), {
      rotate,
      width,
      showRotation: false,
      pointers: { read: 1, write: 1, 'a long name': Math.max(2, size - 1), mid: size },
    });
    const tags = all('[data-pointer] rect').map((tag) => tag.getBoundingClientRect());
    expect(tags.flatMap((a) => tags.filter((b) => overlap(a, b)))).toHaveLength(4);
    expect(layoutFaults()).toEqual([]);
    unmount();
  }
});

test.each([CListRing, CListStrip])(
  'a view mounted hidden fills its container once it is shown (%#)',
  async (View) => {
    mount(months(), { View, width: 1200, page: { display: 'none' } });
    root().parentElement.style.display = 'block';
    await film();
    expect([root().clientWidth, items().length, layoutFaults()]).toEqual([1200, 12, []]);
    root().parentElement.style.width = '200px';
    await film();
    expect([root().clientWidth, layoutFaults()]).toEqual([200, []]);
  },
);

test('the strip has the original list above the current one', () => {
  mount('abcde', { View: CListStrip, initialPtr: 4 });
  const row = (name) =>
    all(`[data-part=${name}]`)
      .sort((a, b) => onScreen(a).x - onScreen(b).x)
      .map((cell) => cell.querySelector('text').textContent);
  expect([row('original').join(''), row('item').join('')]).toEqual(['abcde', 'deabc']);
  expect(onScreen(part('original')).y).toBeLessThan(onScreen(part('item')).y);
  expect(onScreen(part('pointer')).x).toBe(onScreen(all('[data-part=original]')[3]).x);
});
