import { CList } from '@clist/core';
import { CListPlayer, CListRing, CListStrip } from '@clist/react';
import { MotionConfig } from 'framer-motion';
import { Profiler } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { seeded } from '../../../core/test/random.ts';
import {
  all,
  between,
  emulate,
  film,
  head,
  item,
  items,
  mount,
  render,
  wind,
  onScreen,
  opacityOf,
  part,
  polar,
  root,
  turnOf,
} from './page.tsx';

describe.each([
  ['ring', () => item(1), -1],
  ['pointer', () => part('pointer'), 1],
])('with rotate="%s"', (rotate, mover, way) => {
  test.each([
    ['forward from the last item', 6, 6, (list) => list.forward(), 1],
    ['backward from the first', 6, 1, (list) => list.backward(), -1],
    ['a step the long way round', 6, 1, (list) => list.forward(5), 5],
    ['a step back among two', 2, 1, (list) => list.backward(), -1],
    ['a step of the only item', 1, 1, (list) => list.forward(), 1],
    ['a jump', 6, 1, (list) => list.moveTo(5), -2],
    ['a jump over the wrap', 6, 5, (list) => list.reset(), 2],
    ['a jump that travel does not explain', 6, 1, (list) => list.forward(2).moveTo(6), -1],
    ['a huge count', 6, 1, (list) => list.backward(6e12 + 4), -4],
  ])('%s turns the right way and far enough', async (_, size, initialPtr, move, slots) => {
    const { run } = mount(CList.fromRange(1, size), { rotate, initialPtr });
    expect(await turnOf(mover(), () => run(({ set }) => set(move)))).toBe(
      (way * slots * 360) / size,
    );
  });

  test('a window turns one slot for a step, over the wrap too', async () => {
    const { run } = mount(CList.fromRange(1, 1e6), { rotate, initialPtr: 1e6 });
    const slot = between(polar(head()).angle, polar(item(1)).angle);
    expect(await turnOf(mover(), () => run(({ forward }) => forward()))).toBe(
      Math.round(way * slot),
    );
    expect(between(polar(part('pointer')).angle, polar(item(1)).angle)).toBeCloseTo(0, 1);
  });
});

test('items travel along the circle, upright', async () => {
  const { run } = mount('abcde');
  const { radius } = polar(item(2));
  run(({ forward }) => forward(2));
  const poses = await film(() => ({
    ...polar(item(2)),
    tilt: item(2).querySelector('text').getScreenCTM().b,
  }));
  expect(new Set(poses.map(({ angle }) => Math.round(angle))).size).toBeGreaterThan(10);
  expect(poses.filter((pose) => Math.abs(pose.radius - radius) > 0.1 || pose.tilt !== 0)).toEqual(
    [],
  );
});

test('input during a turn goes on from where the ring is, at its speed', async () => {
  const { run } = mount('abcdefgh');
  run(({ forward }) => forward(3));
  wind(2);
  const earlier = polar(item(1)).angle;
  wind();
  const before = polar(item(1)).angle;
  run(({ forward }) => forward());
  expect(polar(item(1)).angle).toBeCloseTo(before, 1);
  wind();
  expect(between(before, polar(item(1)).angle) / between(earlier, before)).toBeGreaterThan(0.9);
});

test('items that scroll into a window keep their distance from those before them', async () => {
  const { run } = mount(CList.fromRange(1, 500), { initialPtr: 200 });
  const spacings = () =>
    items()
      .slice(1)
      .map((element, at) => between(polar(items()[at]).angle, polar(element).angle));
  const [slot] = spacings();
  for (const steps of [1, 1, 2, -1, 3, -3, 1]) {
    run(({ forward }) => forward(steps));
    wind(2);
    expect(spacings().filter((spacing) => Math.abs(spacing - slot) > 0.2)).toEqual([]);
  }
});

test('an inserted item grows in, a removed one fades out, and the others slide', async () => {
  const { run } = mount('abcd');
  const neighbour = item(2);
  expect(await turnOf(neighbour, () => run(({ append }) => append('e')))).toBe(72 - 90);

  run(({ insertAfter }) => insertAfter('x'));
  const sizes = await film(() => item(2).getScreenCTM().a);
  expect([sizes[0] < 0.4, sizes.at(-1)]).toEqual([true, 1]);

  const removed = head();
  run(({ remove }) => remove());
  const opacities = await film(() => (removed.isConnected ? opacityOf(removed) : 0));
  expect([
    opacities[0],
    opacities.some((opacity) => opacity > 0.2 && opacity < 0.8),
    removed.isConnected,
  ]).toEqual([1, true, false]);
});

test('of equal items, the one that was removed is the one that goes', async () => {
  const { run } = mount('aaaa', { initialPtr: 2 });
  const before = items();
  run(({ remove }) => remove());
  await film();
  expect(before.map((element) => element.isConnected)).toEqual([true, false, true, true]);
});

describe.each([
  ['ring', CListRing, { rotate: 'ring' }],
  ['ring with a turning pointer', CListRing, { rotate: 'pointer' }],
  ['strip', CListStrip, {}],
])('a seeded run of actions, edits and item changes on the %s', (_, View, props) => {
  test.each([1, 2, 3])('ends with the drawing equal to the list (seed %i)', async (seed) => {
    const random = seeded(seed * 104_729);
    const some = () => Array.from({ length: [0, 1, 4, 9, 11, 300][random(6)] }, () => random(12));
    const options = {
      ...props,
      maxVisible: 10,
      pointers: View === CListRing ? { p: 2 } : undefined,
    };
    const { run, give, list } = mount(some(), { View, ...options });
    const actions = [
      (state) => state.forward(random(9) - 4),
      (state) => state.forward(random(2)),
      (state) => state.list.size && state.moveTo(1 + random(state.list.size)),
      (state) =>
        state[['insert', 'insertBefore', 'insertAfter', 'append', 'replace'][random(5)]](
          random(12),
        ),
      (state) => state[['remove', 'remove', 'reverse', 'undo', 'redo'][random(5)]](),
    ];
    for (let round = 0; round < 3; round++) {
      for (let step = 0; step < 40; step++) {
        if (random(12)) run(actions[random(actions.length)]);
        else give(some());
        wind(random(3));
      }
      await film();
      const drawn = root();
      const { container, unmount } = render(
        <div style={{ width: 400 }}>
          <View list={list()} {...options} />
        </div>,
      );
      // A window whose arrow turns may rest at any angle, so places are taken from the arrow.
      const picture = (svg) => {
        const arrow = svg.querySelector('[data-part=pointer]');
        const place = (element) =>
          View === CListStrip
            ? element.getAttribute('transform')
            : [
                Math.round(between(polar(arrow).angle, polar(element).angle) + 0.13 + 360) % 360,
                Math.round(polar(element).radius),
                element.getScreenCTM().a,
              ];
        return {
          items: all('[data-ptr]', svg).map((element) => [
            element.dataset.ptr,
            element.textContent,
            opacityOf(element),
            place(element),
          ]),
          texts: all('text', svg)
            .map((text) => `${text.textContent} ${opacityOf(text)}`)
            .sort(),
        };
      };
      expect(picture(drawn)).toEqual(picture(container.querySelector('svg')));
      expect(all('[data-part=item]', drawn).map((element) => element.textContent)).toEqual(
        all('[data-part=item]', drawn).map(
          (element) => `${list().moveTo(+element.dataset.ptr).head}`,
        ),
      );
      unmount();
    }
  });
});

test('20 fast clicks and removals end on the right item, with nothing left over', async () => {
  const { run, list } = mount(CList.fromRange(1, 14));
  for (let click = 0; click < 20; click++) {
    run(({ remove, moveTo }) => (click % 2 ? remove() : moveTo(1 + (click % list().size))));
    wind();
  }
  await film();
  expect(head().textContent).toBe(`${list().head}`);
  expect(polar(head()).angle).toBeCloseTo(0, 1);
  expect(head().parentElement.children).toHaveLength(4);
});

test('a turn renders React once, and a ring at rest asks for no frames', async () => {
  const onRender = vi.fn();
  const View = (props) => (
    <Profiler id="ring" onRender={onRender}>
      <CListRing {...props} />
    </Profiler>
  );
  const requests = vi.spyOn(window, 'requestAnimationFrame');
  const pause = () => new Promise((resolve) => setTimeout(resolve, 200));
  const onSettle = vi.fn();
  const { run, unmount } = mount('abcde', { View, realTime: true, onSettle });
  await pause();
  expect(requests).not.toHaveBeenCalled();

  onRender.mockClear();
  run(({ forward }) => forward());
  // The head also passes 0 on its way to a slight overshoot, so its angle does not show rest.
  await expect.poll(() => onSettle).toHaveBeenCalled();
  expect(polar(head()).angle).toBe(0);
  expect(requests).toHaveBeenCalled();

  requests.mockClear();
  await pause();
  expect(requests).not.toHaveBeenCalled();
  expect(onRender).toHaveBeenCalledOnce();

  run(({ forward }) => forward());
  unmount();
  requests.mockClear();
  await pause();
  expect(requests).not.toHaveBeenCalled();
});

test('a parent that renders during a turn does not slow it', async () => {
  const ring = (steps) => (
    <CListRing list={CList.of({ id: 1 }, { id: 2 }, { id: 3 }).forward(steps)} />
  );
  const { rerender } = render(ring(0));
  for (let frame = 0; frame < 30; frame++) {
    rerender(ring(1));
    wind();
  }
  expect(polar(head()).angle).toBe(0);
});

describe('a change is instant', () => {
  test('once reduced motion is turned on after mounting', async () => {
    const { run } = mount('abcde');
    await emulate({ reducedMotion: 'reduce' });
    run((state) => [state.forward(), state.remove()]);
    expect([polar(head()).angle, head().parentElement.children.length]).toEqual([0, 4]);
  });

  test('under MotionConfig', () => {
    const View = (props) => (
      <MotionConfig reducedMotion="always">
        <CListRing {...props} />
      </MotionConfig>
    );
    mount('abcde', { View }).run(({ forward }) => forward());
    expect(polar(head()).angle).toBe(0);
  });
});

test('a transition sets the spring, with its duration in seconds', async () => {
  const framesFor = async (transition) => {
    const { run, unmount } = mount('abcde', { transition });
    run(({ forward }) => forward());
    const moving = (await film(() => polar(head()).angle)).filter((angle) => angle > 1).length;
    unmount();
    return moving;
  };
  const [quick, usual, slow] = [
    await framesFor({ stiffness: 2000, damping: 90 }),
    await framesFor(),
    await framesFor({ duration: 1.5 }),
  ];
  expect([quick < usual, usual < slow]).toEqual([true, true]);
});

test("the strip's items slide, and the old head comes back in at the far end", async () => {
  const { run } = mount('abcde', { View: CListStrip });
  const places = items().map((element) => onScreen(element).x);
  run(({ forward }) => forward());
  const paths = await film(() => [onScreen(item(1)).x, onScreen(item(3)).x]);
  expect(paths.filter(([old]) => old > places[0] + 1 && old < places[4] - 1)).toEqual([]);
  expect(paths.filter(([, x]) => x > places[1] + 1 && x < places[2] - 1).length).toBeGreaterThan(5);
  expect(paths.at(-1)).toEqual([places[4], places[1]]);
});

test.each([
  ['a step over the wrap', (list) => list.backward(), 90],
  ['the long way round', (list) => list.forward(3), -270],
  ['a jump of half a lap', (list) => list.moveTo(3), -180],
])('stepping a lesson back over %s plays its motion backwards', async (_, move, turn) => {
  const start = CList.from('abcd');
  const steps = () => [start, move(start)].map((list) => ({ list, caption: '' }));
  const player = (at) => <CListPlayer lesson={{ title: 'Moves', steps }} step={at} />;
  const { rerender } = render(player(0));
  expect(await turnOf(item(1), () => rerender(player(1)))).toBe(turn);
  expect(await turnOf(item(1), () => rerender(player(0)))).toBe(-turn);
});
