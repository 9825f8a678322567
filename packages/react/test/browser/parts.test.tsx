import { CList } from '@clist/core';
import * as Ring from '@clist/react/ring';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { months } from '../../stories/samples.ts';
import { drag } from './input.ts';
import {
  all,
  between,
  emulate,
  film,
  head,
  item,
  items,
  layoutFaults,
  mount,
  onScreen,
  part,
  polar,
  root,
  turnOf,
  wind,
} from './page.tsx';

const by = (values) => (_, ptr) => values[ptr - 1] ?? 1;
const RINGS = {
  even: {},
  weighted: { getWeight: by([4, 1, 2, 3, 2]) },
  placed: { getAngle: by([20, 70, 100, 200, 330]) },
};

/** The angles of a path's two ends. */
function ends(path) {
  const centre = onScreen(root());
  return [0, path.getTotalLength()].map((length) => {
    const { x, y } = path.getPointAtLength(length);
    const point = onScreen(path, x, y);
    return (Math.atan2(point.x - centre.x, centre.y - point.y) * 180) / Math.PI;
  });
}

describe.each(Object.entries(RINGS))('on an %s ring', (_, spacing) => {
  const overlay = (
    <>
      <Ring.Pin at={3} radius={0.5}>
        here
      </Ring.Pin>
      <Ring.Arc from={4} to={2} />
      <Ring.Chord from={1} to={5} />
    </>
  );

  test.each(['ring', 'pointer'])(
    'parts keep to their items in every frame, with rotate="%s"',
    async (rotate) => {
      const { run } = mount('abcde', { ...spacing, rotate, startAngle: 40, overlay });
      const misses = () =>
        [polar(part('pin')).angle, ...ends(part('arc')), ...ends(part('chord'))].map((angle, at) =>
          Math.abs(between(angle, polar(item([3, 4, 2, 1, 5][at])).angle)),
        );
      run(({ forward }) => forward(3));
      wind(3);
      run(({ backward }) => backward(4));
      const frames = await film(misses);
      expect(frames.length).toBeGreaterThan(10);
      expect(Math.max(...frames.flat())).toBeLessThan(0.1);
      expect(between(polar(part('pointer')).angle, polar(head()).angle)).toBeCloseTo(0, 1);
      expect(part('pin').querySelector('text').getScreenCTM().b).toBe(0);
    },
  );

  test('a step turns as far as the next item is, and a lap turns a lap', async () => {
    const { run } = mount('abcde', { ...spacing, initialPtr: 5 });
    const gap = Math.round(between(polar(item(5)).angle, polar(item(1)).angle));
    expect(await turnOf(item(2), () => run(({ forward }) => forward()))).toBe(-gap);
    expect(await turnOf(item(2), () => run(({ backward }) => backward(5)))).toBe(360);
  });

  test('a dragged item stays under the hand, and the nearest lands', async () => {
    const { list } = mount('abcde', spacing);
    const release = await drag('mouse', polar(item(3)).angle, 6);
    expect(polar(item(3)).angle).toBeCloseTo(6, 0);
    await release();
    expect([list().head, polar(item(3)).angle]).toEqual(['c', 0]);
  });

  test('onPass hears each item once, and onSettle the end of a run of turns', async () => {
    const heard = [];
    const { run } = mount('abcde', {
      ...spacing,
      onPass: (ptr) => heard.push(ptr),
      onSettle: (list) => heard.push(list.head),
    });
    await film();
    run(({ forward }) => forward(3));
    expect(heard).toEqual([]);
    wind(4);
    run(({ forward }) => forward(3));
    await film();
    run(({ backward }) => backward(2));
    await film();
    run(({ remove }) => remove());
    await film();
    expect(heard).toEqual([2, 3, 4, 5, 1, 2, 'b', 1, 5, 'e', 1, 'a']);
  });
});

test('under reduced motion a ring settles at once', async () => {
  await emulate({ reducedMotion: 'reduce' });
  const onSettle = vi.fn();
  mount('abc', { onSettle }).run(({ forward }) => forward());
  expect(onSettle.mock.calls.map(([list]) => list.head)).toEqual(['b']);
});

test('a ring does not settle while it is held', async () => {
  const onSettle = vi.fn();
  mount('abcdef', { onSettle });
  const release = await drag('mouse', 120, 0);
  expect(onSettle).not.toHaveBeenCalled();
  await release();
  expect(onSettle.mock.calls.map(([list]) => list.head)).toEqual(['c']);
});

test('startAngle puts the arrow at the right, with the text upright', () => {
  mount(months(), { startAngle: 90, initialPtr: 3 });
  expect([polar(part('pointer')).angle, polar(head()).angle]).toEqual([90, 90]);
  expect([head().querySelector('text').getScreenCTM().b, layoutFaults()]).toEqual([0, []]);
});

test('a part glides to a new place, also when it renders without its Root', async () => {
  function Mine() {
    const [at, setAt] = useState('0deg');
    return (
      <Ring.Pin at={at} radius={0.5} onClick={() => setAt('100deg')}>
        <circle r={20} />
      </Ring.Pin>
    );
  }
  mount('abc', { overlay: <Mine /> });
  await userEvent.click(part('pin'));
  const angles = await film(() => polar(part('pin')).angle);
  expect(angles.filter((angle) => angle > 5 && angle < 95).length).toBeGreaterThan(3);
  expect(angles.at(-1)).toBeCloseTo(100, 1);
});

test('an arc runs clockwise over the wrap, and can be a whole lap', () => {
  const arcs = [
    [4, 1],
    [1, 4],
    [2, 2],
    ['0deg', '360deg'],
    [2, 6],
    [1, 1.5],
  ];
  mount('abcd', {
    overlay: arcs.map(([from, to], at) => <Ring.Arc key={at} from={from} to={to} />),
  });
  const lap = 2 * Math.PI * polar(head()).radius;
  expect(all('[data-part=arc]').map((arc) => +(arc.getTotalLength() / lap).toFixed(3))).toEqual([
    0.25, 0.75, 0, 1, 1, 0.125,
  ]);
});

test('in a window, a pin in the gap is hidden and a chord ends there', () => {
  const overlay = [
    <Ring.Pin key={1} at={900}>
      far
    </Ring.Pin>,
    <Ring.Chord key={2} from={501} to={900} />,
  ];
  mount(CList.fromRange(1, 1000), { initialPtr: 500, overlay });
  const [from, to] = ends(part('chord'));
  expect([getComputedStyle(part('pin')).opacity, Math.abs(to)]).toEqual(['0', 180]);
  expect(from).toBeCloseTo(polar(item(501)).angle, 1);
});

test('sectors have their shares, and a click on one selects it', async () => {
  const View = (props) => (
    <Ring.Root {...props} items="abc" list={undefined} getWeight={by([1, 2, 5])}>
      <Ring.Sectors />
    </Ring.Root>
  );
  mount([], { View });
  const centre = onScreen(root());
  const labelAt = (angle) =>
    document
      .elementFromPoint(
        centre.x + 180 * Math.sin((angle * Math.PI) / 180),
        centre.y - 180 * Math.cos((angle * Math.PI) / 180),
      )
      .closest('[data-part=item]').textContent;
  expect([-24, -21, 21, 24, 111, 114].map(labelAt).join('')).toBe('caabbc');
  await userEvent.click(item(2).querySelector('text'));
  await film();
  expect([-46, -44, 44, 46].map(labelAt).join('')).toBe('abbc');
});

test('each position stands in its own disc, in every frame', async () => {
  const { run } = mount(months());
  run(({ forward }) => forward(2));
  const frames = await film(() =>
    all('[data-part=position]').filter((position) => {
      const [here, there] = [position, item(position.textContent.slice(1))].map((each) =>
        onScreen(each),
      );
      return here.x !== there.x || here.y !== there.y;
    }),
  );
  expect([all('[data-part=position]').length, frames.flat()]).toEqual([12, []]);
});

test('on the band, labels mirror each other, stand upright if all are short, and are never upside down', () => {
  const tiltsOf = (labels) => {
    const { unmount } = mount(labels);
    const tilts = all('text', part('original')).map((text) => {
      const { a, b } = text.getScreenCTM();
      return (
        Math.round(between(0, text.getRotationOfChar(0) + (Math.atan2(b, a) * 180) / Math.PI)) + 0
      );
    });
    unmount();
    return tilts;
  };
  expect(tiltsOf([6, 9, 66, 99, 'a'])).toEqual([0, 0, 0, 0, 0]);
  expect(tiltsOf(['Ada', 'Bo', 'Cy', 'Dee', 'Eli'])).toEqual([0, 72, -36, 36, -72]);
  const curved = tiltsOf([6, 'six', 9, 'a much longer name', 66]);
  expect(curved.map((tilt) => Math.abs(tilt) < 90)).toEqual(Array(5).fill(true));
});

test('crowded items do not overlap until they are dots', () => {
  mount(months(), { getWeight: by([9, 5, 3, 1, 1, 0.6, 0.6, 4, 6, 2, 9, 3]), initialPtr: 5 });
  const boxes = items().map((each) => [
    onScreen(each),
    each.querySelector('circle').r.baseVal.value,
  ]);
  const gaps = CList.from(boxes)
    .windows(2)
    .map(([[a, r], [b, s]]) => Math.hypot(a.x - b.x, a.y - b.y) - r - s);
  expect([Math.min(...gaps) > 0, layoutFaults(), part('center').textContent]).toEqual([
    true,
    [],
    'May#5of 12',
  ]);
});

test.each([
  [400, 1],
  [480, 1],
  [280, 2],
])('a ring of %i px is laid out %i times when it mounts', async (width, times) => {
  const layouts = new Set();
  const Probe = () => void layouts.add(JSON.stringify(Ring.useRing().radii));
  mount(months(), { width, overlay: <Probe /> });
  await film();
  expect([layouts.size, items().length]).toEqual([times, 12]);
});

test("the head's tag keeps clear of its halo and of the arrow", () => {
  mount('abcde', { renderItem: () => <g />, getColor: () => 'gold' });
  const [halo, tag, arrow] = [all('circle', head())[1], part('position'), part('pointer')].map(
    (each) => each.getBoundingClientRect(),
  );
  expect([halo.bottom < tag.top, tag.bottom < arrow.top]).toEqual([true, true]);
});
