// Drags that do not go smoothly.
import { CList } from '@clist/core';
import { CListRing } from '@clist/react';
import { startTransition, Suspense, use, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { drag } from './input.ts';
import { film, head, item, mount, onScreen, polar, render, root } from './page.tsx';

test.each([
  ['its capture is lost', () => root().releasePointerCapture(1)],
  [
    'it is cancelled',
    () => root().dispatchEvent(new PointerEvent('pointercancel', { pointerId: 1, bubbles: true })),
  ],
  ['Escape is pressed', () => userEvent.keyboard('{Escape}')],
])('a drag ends with no change when %s', async (_, interrupt) => {
  const { list } = mount('abcdef');
  const release = await drag('mouse', 60, 170);
  await interrupt();
  const { x, y } = onScreen(root());
  await commands.input('mouse', 'move', x - 120, y);
  await film();
  expect([head(), polar(item(1)).angle]).toEqual([item(1), 0]);
  await release();
  expect(list().ptr).toBe(1);
});

test.each([
  [
    'a link',
    <a key="a" href="#followed" style={{ display: 'block', height: 40 }}>
      link
    </a>,
  ],
  [
    'an image',
    <img
      key="i"
      alt=""
      width={40}
      height={40}
      src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>"
    />,
  ],
])('an item that holds %s turns the ring', async (_, content) => {
  const renderItem = () => (
    <foreignObject x={-20} y={-20} width={40} height={40}>
      {content}
    </foreignObject>
  );
  const { list } = mount('abcdef', { renderItem });
  await (
    await drag('mouse', 120, 0)
  )();
  expect([list().head, location.hash]).toEqual(['c', '']);
});

test.each([
  ['steps', (state) => [state.forward(), state.forward()], 'abcdef'],
  ['is edited', (state) => state.set((list) => list.moveTo(6).replace('x').forward(4)), 'abcdex'],
])('a held item stays under the hand while the list %s', async (_, meanwhile, original) => {
  const { list, run } = mount('abcdef');
  const release = await drag('mouse', 120, 10);
  run(meanwhile);
  await film();
  expect(polar(item(3)).angle).toBeCloseTo(10, 0);
  await release();
  expect([list().head, list().toOriginal().join('')]).toEqual(['c', original]);
});

test('a ring does not swing back while its parent takes a drop in a transition', async () => {
  const loading = Promise.withResolvers();
  const Slow = ({ list }) => (list.ptr > 1 ? use(loading.promise) : null);
  function Parent() {
    const [list, setList] = useState(CList.from('abcdef'));
    return (
      <Suspense>
        <CListRing
          width={400}
          list={list}
          onChange={(next) => startTransition(() => setList(next))}
        />
        <Slow list={list} />
      </Suspense>
    );
  }
  render(<Parent />);
  await (
    await drag('mouse', 120, 10)
  )();
  expect([head(), polar(item(3)).angle]).toEqual([item(3), 0]);
  loading.resolve('loaded');
  await expect.poll(() => document.body.textContent).toContain('loaded');
  expect(await film(() => polar(item(3)).angle)).toEqual([0]);
});

test('a slip across the centre does nothing', async () => {
  const onChange = vi.fn();
  mount('abcdef', { onChange });
  const { x, y } = onScreen(root());
  await commands.input('mouse', 'down', x - 4, y - 1);
  await commands.input('mouse', 'move', x + 4, y + 1);
  await commands.input('mouse', 'up', x + 4, y + 1);
  expect(onChange).not.toHaveBeenCalled();
});

test('a drag lands on the nearest item that is not disabled', async () => {
  const { list } = mount('abcdef', { isDisabled: (item) => 'cd'.includes(item) });
  await (
    await drag('mouse', 180, 10)
  )();
  expect([list().head, polar(head()).angle]).toEqual(['e', 0]);
});

describe.each(['mouse', 'touch'])('reordering by %s', (device) => {
  test.each(['ring', 'pointer'])(
    'carries an item while the others make room, with rotate="%s"',
    async (rotate) => {
      const { list, run } = mount('abcdef', { reorderable: true, rotate });
      const [b, c, d, e] = [2, 3, 4, 5].map(item);
      const release = await drag(device, 60, 170);
      expect([b, c, d, e].map((each) => Math.round(polar(each).angle))).toEqual([
        170, 60, 120, -120,
      ]);
      expect(list().toOriginal().join('')).toBe('abcdef');
      let angles;
      await release(async () => (angles = await film(() => Math.abs(polar(b).angle))));
      expect([angles.some((angle) => angle > 172 && angle < 178), angles.at(-1)]).toEqual([
        true,
        180,
      ]);
      expect([
        list().toOriginal().join(''),
        list().head,
        document.querySelector('[role=status]').textContent,
      ]).toEqual(['acdbef', 'a', 'b moved to 4 of 6']);
      run(({ undo }) => undo());
      expect(list().toOriginal().join('')).toBe('abcdef');
    },
  );
});

test('the head can be carried, and stays the head', async () => {
  const { list } = mount('abcdef', {
    reorderable: true,
    initialPtr: 2,
    getWeight: (item) => (item === 'c' ? 3 : 1),
  });
  await (
    await drag('mouse', 0, 100)
  )();
  expect([list().toOriginal().join(''), head().textContent, polar(head()).angle]).toEqual([
    'acbdef',
    'b',
    0,
  ]);
});

test('in a window, an item is carried no farther than its edge', async () => {
  const { list } = mount(CList.fromRange(1, 100), {
    reorderable: true,
    initialPtr: 50,
    maxVisible: 5,
  });
  await (
    await drag('mouse', polar(item(51)).angle, 170)
  )();
  expect(list().take(4)).toEqual([50, 52, 51, 53]);
});

test('when a carried item is removed, no other is moved in its place', async () => {
  const { list, run } = mount('abcdef', { reorderable: true });
  const release = await drag('mouse', 60, 170);
  run(({ set }) => set(CList.from('acdef')));
  await release();
  expect(list().toOriginal().join('')).toBe('acdef');
});

test('an item whose key is an array can be carried', async () => {
  const { list } = mount('abcdef', {
    reorderable: true,
    realTime: true,
    getKey: (item) => [item, 1],
  });
  await (
    await drag('mouse', 60, 170)
  )();
  expect(list().toOriginal().join('')).toBe('acdbef');
});

test('Escape puts a carried item back', async () => {
  const onChange = vi.fn();
  mount('abcdef', { reorderable: true, onChange });
  const release = await drag('mouse', 60, 170);
  await userEvent.keyboard('{Escape}');
  await release();
  expect([item(2).textContent, Math.round(polar(item(2)).angle), onChange.mock.calls]).toEqual([
    'b',
    60,
    [],
  ]);
});
