// Drags that do not go smoothly.
import { CList } from '@clist/core';
import { CListRing } from '@clist/react';
import { startTransition, Suspense, use, useState } from 'react';
import { expect, test, vi } from 'vitest';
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
