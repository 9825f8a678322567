import { CListControls, CListRing } from '@clist/react';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { drag } from './input.ts';
import {
  film,
  head,
  item,
  layoutFaults,
  onScreen,
  part,
  polar,
  render,
  root,
  turnOf,
} from './page.tsx';

const press = (key) =>
  flushSync(() => root().dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true })));

/** A ring whose parent answers only when it is told to. */
function mountLate(items, first, props = {}) {
  const told = [];
  const ring = (value) => (
    <div style={{ width: 400 }}>
      <CListRing items={items} value={value} onValueChange={(next) => told.push(next)} {...props} />
    </div>
  );
  const { rerender } = render(ring(first));
  return { told, give: (value) => rerender(ring(value)) };
}

describe('a value that comes back late', () => {
  test.each([
    ['ab', 'b', 'ArrowRight', -180],
    ['ab', 'a', 'ArrowLeft', 180],
    ['abcdef', 'f', 'ArrowRight', -60],
  ])('turns %s from %s the way of %s, over the wrap too', async (items, first, key, degrees) => {
    const { told, give } = mountLate(items, first);
    expect(await turnOf(item(1), () => press(key))).toBe(0);
    expect(await turnOf(item(1), () => give(told[0]))).toBe(degrees);
  });

  test('goes the long way if the user did, and the short way if the parent alone says so', async () => {
    const { told, give } = mountLate('abcdef', 'a', { isDisabled: (x) => 'bcd'.includes(x) });
    press('ArrowRight');
    expect(await turnOf(item(1), () => give(told[0]))).toBe(-240);
    expect(await turnOf(item(1), () => give('a'))).toBe(-120);
    expect(await turnOf(item(1), () => give('e'))).toBe(120);
  });
});

test('with no choice a drag chooses, even the item at the top', async () => {
  const { told, give } = mountLate('abcdef', null);
  expect([head(), part('pointer'), layoutFaults()]).toEqual([null, null, []]);
  const release = await drag('mouse', 60, 75, 130);
  expect(head()).toBe(item(1));
  await release();
  expect([told, head()]).toEqual([['a'], null]);
  give('a');
  expect(head()).toBe(item(1));
});

test('a required ring with no choice stops its form, and is given the focus', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit} style={{ width: 400 }}>
      <CListRing name="who" items="abc" defaultValue={null} required />
      <button>Send</button>
    </form>,
  );
  await userEvent.click(document.querySelector('button'));
  expect([onSubmit.mock.calls.length, document.activeElement]).toEqual([0, root()]);
  await userEvent.keyboard('{ArrowRight}{Tab}{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('react-hook-form binds the value and the order both ways, as data loads and changes', async () => {
  const [ada, bo, cy] = ['Ada', 'Bo', 'Cy'].map((name, at) => ({ id: at + 1, name }));
  const save = vi.fn();
  const app = {};
  function Rota() {
    const [rota, load] = useState();
    const { control, handleSubmit, watch, setValue } = useForm({ values: rota });
    Object.assign(app, { load, setValue });
    return (
      <form onSubmit={handleSubmit((values) => save(values))} style={{ width: 400 }}>
        <Controller
          name="onCall"
          control={control}
          render={({ field: { onChange, ...field } }) => {
            const shared = {
              items: watch('team'),
              getKey: (person) => person.id,
              value: field.value,
              onValueChange: onChange,
              onReorder: (team) => setValue('team', team),
              reorderable: true,
            };
            return (
              <>
                <CListRing {...field} {...shared} required />
                <CListControls {...shared} buttons={['forward']} />
              </>
            );
          }}
        />
        <button>Save</button>
      </form>
    );
  }
  render(<Rota />);
  const shown = async () => (await film(), head()?.ariaLabel);
  const submit = () => userEvent.click(document.querySelector('form > button'));
  await submit();
  app.load({ team: [ada, bo, cy], onCall: 2 });
  await expect.poll(shown).toBe('Bo');
  await userEvent.click(document.querySelector('[data-action=forward]'));
  root().focus();
  await userEvent.keyboard('{Alt>}{ArrowLeft}{/Alt}');
  await submit();
  await expect.poll(() => save.mock.calls).toEqual([[{ team: [ada, cy, bo], onCall: 3 }]]);
  app.setValue('onCall', 1);
  await expect.poll(shown).toBe('Ada');

  app.load({ team: [ada, bo], onCall: 3 });
  await expect.poll(shown).toBeUndefined();
  await submit();
  await film();
  expect(save).toHaveBeenCalledOnce();
});

test('a ring with keys that are made anew comes to rest while an item is carried', async () => {
  mountLate('abcdef', 'a', { reorderable: true, getKey: (x) => [x], value: ['a'] });
  const release = await drag('mouse', 60, 130);
  expect((await film()).length).toBe(1);
  await release();
});

test.each([
  { stiffness: undefined },
  { damping: undefined, mass: undefined },
  { mass: 0 },
  { stiffness: 0 },
  { stiffness: NaN },
  { damping: -50 },
  { damping: 0 },
  { mass: 1e-300 },
  { duration: Infinity },
  { duration: NaN },
  { visualDuration: 0, bounce: 5 },
  { restDelta: -1, restSpeed: null },
])('the transition %o neither freezes nor blanks a ring', async (transition) => {
  const [onPass, onSettle] = [vi.fn(), vi.fn()];
  const { give } = mountLate('abcdef', 'a', { transition, onPass, onSettle });
  give('b');
  const frames = await film(() => root().innerHTML);
  expect(frames.filter((html) => /NaN|Infinity/.test(html))).toEqual([]);
  expect([onPass.mock.lastCall, onSettle.mock.calls.length]).toEqual([[2], 1]);
});

describe('under an arrow that keeps within a sweep', () => {
  const props = { sweep: 180, rotate: 'pointer' };
  const at = (ptr) => polar(item(ptr));
  async function carry(from, to) {
    const centre = onScreen(root());
    const point = (angle) => [
      centre.x + at(from).radius * Math.sin((angle * Math.PI) / 180),
      centre.y - at(from).radius * Math.cos((angle * Math.PI) / 180),
    ];
    const start = at(from).angle;
    const path = [0, 0.25, 0.5, 0.75, 1].map((share) => point(start + share * (to - start)));
    await commands.input('mouse', 'down', ...path[0]);
    for (const each of path) await commands.input('mouse', 'move', ...each);
    await commands.input('mouse', 'up', ...path.at(-1));
    await film();
  }

  test('a drag stops at the last item that can be had', async () => {
    const { told } = mountLate('abcdef', 'a', { ...props, isDisabled: (x) => x === 'f' });
    await carry(1, at(6).angle + 10);
    expect(told).toEqual(['e']);
  });

  test('the last item can be carried to the front', async () => {
    const onReorder = vi.fn();
    mountLate('abcdef', 'a', { ...props, reorderable: true, onReorder });
    await carry(6, at(1).angle);
    expect(onReorder.mock.calls).toEqual([['fabcde'.split('')]]);
  });
});
