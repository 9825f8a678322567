import { CList } from '@clist/core';
import * as Ring from '@clist/react/ring';
import { screen } from '@testing-library/react';
import axe from 'axe-core';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { months } from '../../stories/samples.ts';
import { drag } from './input.ts';
import { all, between, film, head, item, items, layoutFaults, mount } from './page.tsx';
import { opacityOf, part, polar, root } from './page.tsx';

const angleOf = (element) => Math.round(polar(element).angle) + 0;
const SHORT = months().map((month) => month.slice(0, 3));
const HALF = { variant: 'plain', sweep: 180 };

test('a half ring has its items from end to end, no band, and a box that fits', () => {
  mount(SHORT, { sweep: 180, showOriginal: true, initialPtr: 4 });
  expect(items().map(angleOf)).toEqual([-90, -60, -30, 0, 30, 60, 90]);
  expect([part('original'), part('gap'), part('legend')]).toEqual([null, null, null]);
  expect(root().clientHeight / root().clientWidth).toBeLessThan(0.65);
});

describe.each(['ring', 'pointer'])('with rotate="%s"', (rotate) => {
  test('nothing overlaps or is clipped, at any sweep and size', () => {
    for (const sweep of [1, 45, 120, 180, 300, 359]) {
      for (const [size, startAngle, width] of [
        [1, 0, 400],
        [2, 180, 280],
        [4, 0, 900],
        [12, 90, 400],
        [300, 0, 280],
      ]) {
        // No sweep has room for any number of items.
        if (rotate === 'pointer' && sweep < 6 * size) continue;
        const list = CList.fromRange(1, size).map((n) => SHORT[n % 12]);
        const { unmount } = mount(list, { ...HALF, sweep, rotate, startAngle, width });
        const beyond = items().filter(
          (each) => Math.abs(between(startAngle, polar(each).angle)) > sweep / 2 + 0.1,
        );
        const least = rotate === 'pointer' ? size : Math.min(size, sweep < 120 ? 1 : 3);
        expect(items().length).toBeGreaterThanOrEqual(least);
        expect([sweep, size, beyond, layoutFaults()]).toEqual([sweep, size, [], []]);
        unmount();
      }
    }
  });

  test('keys reach every item, and a screen reader is told its place', async () => {
    mount(SHORT, { ...HALF, rotate, 'aria-label': 'Month' });
    root().focus();
    const heard = [];
    for (let step = 0; step < 12; step++) {
      await userEvent.keyboard('{ArrowRight}');
      const option = document.getElementById(root().getAttribute('aria-activedescendant'));
      heard.push([option.ariaLabel, option.ariaPosInSet, option.ariaSetSize].join());
    }
    await film();
    expect(heard).toEqual(
      SHORT.map((_, at) => `${SHORT[(at + 1) % 12]},${((at + 1) % 12) + 1},12`),
    );
    expect(screen.getByRole('option', { selected: true })).toHaveAccessibleName('Jan');
    expect((await axe.run(root())).violations).toEqual([]);
  });
});

test.each([3, 12])(
  'of %i items, one turns out at one end as one turns in at the other',
  async (size) => {
    const { run } = mount(SHORT.slice(0, size), HALF);
    const count = items().length;
    const discs = () => [...head().parentElement.children].filter((each) => opacityOf(each) > 0);
    run(({ forward }) => forward());
    const frames = await film(() => discs().map(angleOf));
    expect(Math.max(...frames.flat().map(Math.abs))).toBeLessThan(99);
    expect(Math.min(...frames.map((frame) => frame.length))).toBeGreaterThanOrEqual(count - 1);
    expect([discs().length, head().textContent]).toEqual([count, 'Feb']);
  },
);

test('a drag turns it past the items that were in sight', async () => {
  const { list } = mount(SHORT, HALF);
  const release = await drag('mouse', 60, -60);
  await release();
  expect([list().head, angleOf(head())]).toEqual(['May', 0]);
});

test('the arrow goes back along the sweep over the wrap, and ticks for what it passes', async () => {
  const onPass = vi.fn();
  const { run } = mount('abcde', { ...HALF, rotate: 'pointer', initialPtr: 5, onPass });
  expect(items().map(angleOf)).toEqual([-90, -45, 0, 45, 90]);
  run(({ forward }) => forward());
  const angles = await film(() => angleOf(part('pointer')));
  expect(angles).toEqual(angles.toSorted((a, b) => b - a));
  expect([angles[0], angles.at(-1), onPass.mock.calls.flat()]).toEqual([90, -90, [4, 3, 2, 1]]);
});

test('a drag of the arrow stops at the end', async () => {
  const { list } = mount('abcde', { ...HALF, rotate: 'pointer', initialPtr: 3 });
  const release = await drag('mouse', 0, 140);
  expect(angleOf(part('pointer'))).toBe(90);
  await release();
  expect(list().head).toBe('e');
});

test('an item can be carried from one end to the other', async () => {
  const { list } = mount('abcde', { ...HALF, rotate: 'pointer', reorderable: true });
  const release = await drag('mouse', 88, -45);
  await release();
  expect(list().toOriginal().join('')).toBe('aebcd');
});

test('items with angles keep them, and those beyond the ends are not seen', () => {
  const overlay = (
    <>
      <Ring.Pin at="180deg">far</Ring.Pin>
      <Ring.Arc from="0deg" to="360deg" />
    </>
  );
  mount('abcd', { ...HALF, getAngle: (_, ptr) => [0, 50, 170, 290][ptr - 1], overlay });
  expect(items().map(opacityOf)).toEqual([1, 1, 0, 1]);
  expect([angleOf(item(4)), opacityOf(part('pin')), layoutFaults()]).toEqual([-70, 0, []]);
  const { y, height } = all('[data-part=arc]')[0].getBBox();
  expect(y + height).toBeCloseTo(0, 0);
});
