import { CList } from '@clist/core';
import { CListControls, CListNotation, CListRing, CListStrip } from '@clist/react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { drag } from './input.ts';
import { all, between, film, head, item, mount, part, polar, root, turnOf } from './page.tsx';

test('a click goes the short way', async () => {
  const { list } = mount('abcdef');
  const click = () => item(5).dispatchEvent(new MouseEvent('click', { bubbles: true }));
  expect(await turnOf(item(1), click)).toBe(120);
  await userEvent.click(item(6));
  expect(list().head).toBe('f');
});

test('Tab reaches the ring once, the head shows the focus, and keys move it', async () => {
  const { list } = mount('abcde');
  const rings = () => all('circle', head()).length;
  const unfocused = rings();
  await userEvent.tab();
  expect([document.activeElement, rings()]).toEqual([root(), unfocused + 1]);
  await userEvent.keyboard('{ArrowLeft}{ArrowLeft}');
  expect([list().head, rings()]).toEqual(['d', unfocused + 1]);
  await userEvent.tab();
  expect(rings()).toBe(unfocused);
});

describe.each(['mouse', 'touch'])('a drag by %s', (device) => {
  test('turns the ring with it, and snaps on release with one change', async () => {
    const onChange = vi.fn();
    const View = () => <CListRing items="abcdef" onChange={onChange} />;
    mount([], { View });
    const release = await drag(device, 60, -75);
    expect(between(-75, polar(item(2)).angle)).toBeCloseTo(0, 0);
    expect(onChange).not.toHaveBeenCalled();
    await release();
    expect(onChange.mock.calls.map(([list]) => [list.head, list.travel])).toEqual([['c', 2]]);
    expect(polar(item(3)).angle).toBe(0);
  });

  test('turns the arrow when that is what turns', async () => {
    const { list } = mount('abcdef', { rotate: 'pointer' });
    const release = await drag(device, 0, 200);
    expect(between(200, polar(part('pointer')).angle)).toBeCloseTo(0, 0);
    await release();
    expect(list().head).toBe('d');
  });

  test('goes on when its item scrolls out of a window', async () => {
    const { list } = mount(CList.fromRange(1, 1000), { initialPtr: 500 });
    const slot = polar(item(501)).angle;
    const release = await drag(device, 0, 14 * slot);
    await release();
    expect([list().ptr, polar(head()).angle]).toEqual([486, 0]);
  });
});

test('a drag that is too short, or that the parent ignores, springs back', async () => {
  const { list, unmount } = mount('abcdef');
  const release = await drag('mouse', 60, 80);
  expect(polar(item(1)).angle).toBeCloseTo(20, -0.5);
  await release();
  expect([list().ptr, polar(item(1)).angle]).toEqual([1, 0]);
  unmount();

  mount('abcdef', { onChange: () => {} });
  await (
    await drag('mouse', 60, 190)
  )();
  expect([head(), polar(item(1)).angle]).toEqual([item(1), 0]);
});

test('a touch scrolls the page only if it starts off the items', async () => {
  const { list } = mount('abcd', { page: { height: 3000 } });
  await (
    await drag('touch', 90, 0)
  )();
  expect([scrollY, list().ptr]).toEqual([0, 2]);
  await (
    await drag('touch', 135, 45)
  )();
  await expect.poll(() => scrollY).toBeGreaterThan(0);
  expect(list().ptr).toBe(2);
  scrollTo(0, 0);
});

describe('with every view on one list', () => {
  function Everything({ list }) {
    return (
      <>
        <CListStrip list={list} />
        <CListNotation list={list} />
      </>
    );
  }
  function mountAll(initial) {
    const View = ({ list }) => {
      const set = (next) => live.run((state) => state.set(next));
      return (
        <>
          <CListRing list={list} onChange={set} />
          <CListControls list={list} onChange={set} />
          <Everything list={list} />
        </>
      );
    };
    const live = mount(initial, { View });
    return live;
  }
  async function useEveryControl() {
    for (const button of all('button')) await userEvent.click(button, { force: true });
    document.querySelector('[role=listbox]').focus();
    await userEvent.keyboard('{ArrowRight}{ArrowLeft}{Home}{End}{PageUp}{PageDown}a');
    await (
      await drag('mouse', 0, 90, 120)
    )();
  }

  test('an empty one survives every control, and then shows its first item', async () => {
    const { give } = mountAll([]);
    await useEveryControl();
    expect(part('center').textContent).toBe('empty');
    expect(document.body.innerHTML).not.toMatch(/NaN|Infinity|undefined/);
    give(['x', 'y']);
    await film();
    expect([head().textContent, polar(head()).angle]).toEqual(['x', 0]);
  });

  test('the pointer of one item stays 1', async () => {
    const { list } = mountAll(['a']);
    await useEveryControl();
    expect([list().ptr, part('center').textContent]).toEqual([1, '#1of 1']);
  });
});
