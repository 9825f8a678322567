import { CList } from '@clist/core';
import { CListWheel, useCList } from '@clist/react';
import * as Ring from '@clist/react/ring';
import { screen } from '@testing-library/react';
import axe from 'axe-core';
import { createRef, useImperativeHandle, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { seeded } from '../../../core/test/random.ts';
import { StandUp } from '../../stories/recipes/stand-up.tsx';
import { drag } from './input.ts';
import {
  all,
  emulate,
  film,
  head,
  items,
  onScreen,
  PAGES,
  painted,
  part,
  polar,
  render,
  root,
  wind,
} from './page.tsx';
import { many, mountWheel, NAMES, status, sum, turning, underPointer } from './wheel.tsx';

test('the sector under the pointer is always the winner', async () => {
  const random = seeded(2718);
  const misses = [];
  for (let round = 0; round < 12; round++) {
    const weights = Array.from({ length: 1 + random(round % 4 ? 9 : 40) }, () => random(12));
    weights[0] ||= 1;
    const { spin, unmount } = mountWheel({
      items: many(weights.length),
      getWeight: (_, ptr) => weights[ptr - 1],
      startAngle: random(720) - 360,
      random: () => random(1e6) / 1e6,
    });
    for (let again = 0; again < 3; again++) {
      const result = spin({ laps: random(3), duration: 0.2 });
      wind(8);
      const { ptr } = await result;
      if (+underPointer().dataset.ptr !== ptr || head() !== underPointer() || !weights[ptr - 1])
        misses.push({ weights, ptr });
      await painted();
    }
    unmount();
  }
  expect(misses).toEqual([]);
});

test('a spin turns whole laps, slows, does not jump at the end, and ticks for each sector', async () => {
  const onPass = vi.fn();
  const { spin } = mountWheel({ onPass });
  void spin({ to: 4, laps: 2, duration: 2 });
  const turns = await turning();
  expect(Math.round(sum(turns))).toBe(2 * 360 + 2 * 72);
  expect([turns.length, turns.filter((turn, at) => turn > turns[at - 1] + 0.01)]).toEqual([63, []]);
  expect(onPass.mock.calls.join('')).toBe('543215432154');
});

test('nothing gives the winner away until it stops', async () => {
  const { winners } = mountWheel({ random: () => 0.5 });
  const told = () =>
    JSON.stringify([head().dataset.ptr, root().ariaLabel, root().textContent, winners()]);
  const before = told();
  await userEvent.click(screen.getByRole('button', { name: 'Spin' }));
  const frames = await film(() => `${told()} ${status()}`);
  expect(new Set(frames.slice(0, -1))).toEqual(new Set([`${before} Spinning…`]));
  expect([winners(), status(), head().textContent]).toEqual([['Cy'], 'Cy wins', 'Cy']);
  expect(document.activeElement.dataset.action).toBe('spin');
});

test('the head can win again, and a second spin during one is ignored', async () => {
  const { spin, winners } = mountWheel();
  const first = spin({ to: 1, duration: 0.3 });
  expect(await spin({ to: 2 })).toBeUndefined();
  await film();
  expect([(await first).head, winners()]).toEqual(['Ada', ['Ada']]);
});

describe('a winner from a server', () => {
  test('is waited for at full speed', async () => {
    const { spin, winners } = mountWheel();
    const answer = Promise.withResolvers();
    const result = spin({ to: answer.promise });
    wind(400);
    await painted();
    expect([status(), winners()]).toEqual(['Spinning…', []]);
    answer.resolve(5);
    const turns = await turning();
    expect(turns[0]).toBeCloseTo((3 * 360 * 5.5 * 32) / 5000, 0);
    expect([(await result).head, underPointer().textContent]).toEqual(['Eli', 'Eli']);
  });

  test.each([
    [() => Promise.reject(new Error('offline')), 'offline'],
    [() => Promise.resolve(9), 'to to be a ptr from 1 to 5, got 9'],
  ])('that fails stops the wheel, and no one wins (%#)', async (ask, message) => {
    const { spin, winners } = mountWheel();
    const result = spin({ to: ask() });
    wind(5);
    await expect(result).rejects.toThrow(message);
    await film();
    expect([status(), winners(), underPointer()]).toEqual(['', [], head()]);
  });

  test('can be asked for by the button', async () => {
    const getSpin = vi.fn().mockReturnValueOnce({ to: Promise.resolve(2) });
    const onSpinError = vi.fn();
    const { winners } = mountWheel({ getSpin, onSpinError });
    await userEvent.dblClick(screen.getByRole('button'), { force: true });
    await film();
    expect([winners(), getSpin.mock.calls.length]).toEqual([['Bo'], 1]);
    await painted();
    getSpin.mockImplementation(() => ({ to: Promise.reject('offline') }));
    await userEvent.click(screen.getByRole('button'));
    await expect.poll(() => onSpinError.mock.calls).toEqual([['offline']]);
  });
});

test.each([
  ['an item goes', ({ give }) => give({ items: NAMES.slice(1) })],
  ['a weight changes', ({ give }) => give({ getWeight: (_, ptr) => ptr })],
  ['an item is disabled', ({ give }) => give({ isDisabled: (name) => name === 'Cy' })],
  ['it unmounts', ({ unmount }) => unmount()],
])('a spin is cut short when %s', async (_, interrupt) => {
  const wheel = mountWheel();
  const result = wheel.spin({ to: 3 });
  wind(10);
  interrupt(wheel);
  await film();
  expect([await result, wheel.winners()]).toEqual([undefined, []]);
});

test('a spin goes on through renders with the same items, and a move of the pointer', async () => {
  const make = (steps) => ({
    list: CList.from(NAMES.map((name) => ({ name, run() {} }))).forward(steps),
  });
  const { spin, give } = mountWheel(make(0));
  const result = spin({ to: 3 });
  wind(10);
  give(make(1));
  expect(head().textContent).toBe('Ada');
  await film();
  expect((await result).head.name).toBe('Cy');
  // This parent did not take the result.
  await expect.poll(async () => (await film(), underPointer().textContent)).toBe('Bo');
});

test('a parent may remove each winner', async () => {
  function Picker() {
    const [list, setList] = useState(CList.from('ab'));
    return (
      <CListWheel list={list} onChange={(spun) => setList(spun.remove())} random={() => 0.9} />
    );
  }
  render(
    <div style={{ width: 400 }}>
      <Picker />
    </div>,
  );
  const said = [];
  for (let spin = 0; spin < 2; spin++) {
    await userEvent.click(screen.getByRole('button'));
    await film();
    said.push(status());
  }
  expect([said, items(), screen.getByRole('button').ariaDisabled]).toEqual([
    ['b wins', 'a wins'],
    [],
    'true',
  ]);
});

test('the result arrives under reduced motion, and with no frames as in a hidden tab', async () => {
  const { spin } = mountWheel();
  expect((await spin({ to: 2, duration: 0.01 })).head).toBe('Bo');
  await emulate({ reducedMotion: 'reduce' });
  expect([(await spin({ to: 4, duration: 600 })).head, underPointer().textContent]).toEqual([
    'Dee',
    'Dee',
  ]);
});

test.each([
  ['mouse', 150, 1],
  ['touch', 30, -1],
])('a flick by %s spins its own way, to the winner that was drawn', async (device, to, way) => {
  const { winners } = mountWheel({ random: () => 0.7 });
  const release = await drag(device, 90, to, 120);
  let turns;
  await release(async () => (turns = await turning()));
  expect([
    Math.sign(sum(turns)),
    Math.abs(sum(turns)) > 1800,
    winners(),
    underPointer().textContent,
  ]).toEqual([way, true, ['Dee'], 'Dee']);
});

test('a disabled wheel takes no flick', async () => {
  const { winners } = mountWheel({ disabled: true });
  await (
    await drag('mouse', 90, 150, 120)
  )();
  expect([winners(), screen.getByRole('button').disabled]).toEqual([[], true]);
});

test('with thousands it draws bands, spells out the one at the pointer, and picks from all', async () => {
  const { spin } = mountWheel({
    items: many(10_000),
    getWeight: (_, ptr) => ptr % 7,
    initialPtr: 3,
  });
  expect([items().length < 100, part('ticker')]).toEqual([true, null]);
  const result = spin({ to: 7778 });
  await painted();
  expect(part('ticker').textContent).toBe('Name 3');
  wind(20);
  await expect.poll(() => part('ticker').textContent).not.toBe('Name 3');
  await film();
  expect([(await result).head, status(), underPointer()]).toEqual([
    'Name 7778',
    'Name 7778 wins',
    head(),
  ]);
});

test('children turn in place of the sectors', async () => {
  const { spin } = mountWheel({ children: <Ring.Items />, startAngle: 90 });
  void spin({ to: 3, duration: 0.2 });
  await film();
  expect([head().textContent, polar(head()).angle, all('[data-part=item] path')]).toEqual([
    'Cy',
    90,
    [],
  ]);
});

test.each([1, 2, 7, 30, 200])(
  'each label of %i stays in its own sector, clear of the hub',
  async (size) => {
    const labels = [
      'Bo',
      'Wolfeschlegelsteinhausenbergerdorff',
      '十二月',
      'سبتمبر',
      'Maximiliana von Habsburg',
    ];
    const faults = [];
    for (const width of [280, 900]) {
      const { unmount } = mountWheel(
        { items: many(size).map((_, at) => labels[at % 5]), getWeight: (_, ptr) => 1 + (ptr % 3) },
        { width },
      );
      const hub = screen.getByRole('button').offsetWidth / 2;
      for (const text of all('[data-part=item] text')) {
        const wedge = text.closest('[data-part=item]').querySelector('path');
        const { x, width: length } = text.getBBox();
        const [baseline, font] = [+text.getAttribute('y'), +text.getAttribute('font-size')];
        for (const corner of [x, x + length].flatMap((end) => [
          onScreen(text, end, baseline),
          onScreen(text, end, baseline - 0.7 * font),
        ])) {
          const centre = onScreen(root());
          const clear = Math.hypot(corner.x - centre.x, corner.y - centre.y) > hub;
          if (
            !clear ||
            !wedge.isPointInFill(corner.matrixTransform(wedge.getScreenCTM().inverse()))
          )
            faults.push(`${width}: ${text.textContent}`);
        }
      }
      unmount();
    }
    expect(faults).toEqual([]);
  },
);

test.each(Object.keys(PAGES))('has no axe violation on a %s page', async (name) => {
  mountWheel({ items: many(60) }, PAGES[name]);
  expect((await axe.run(screen.getByRole('group'))).violations).toEqual([]);
});

test('the status goes once the list has moved on from the win', async () => {
  const { spin, give } = mountWheel();
  await spin({ to: 3, duration: 0 });
  await film();
  give({ items: [...NAMES, 'Fay'] });
  expect(status()).toBe('Cy wins');
  give({ items: ['Ada', 'Bo'] });
  expect(status()).toBe('');
});

test('the status goes when as many other items take the place of these', async () => {
  const { spin, give } = mountWheel();
  await spin({ to: 3, duration: 0 });
  await film();
  give({ items: many(5) });
  expect(status()).toBe('');
});

describe.each(['reduce', 'no-preference'])('with reduced motion set to %s', (reducedMotion) => {
  test('a spin draws from the items as the same handler left them', async () => {
    await emulate({ reducedMotion });
    const [actions, state] = [createRef(), createRef()];
    function Raffle() {
      const raffle = useCList(NAMES);
      useImperativeHandle(state, () => raffle);
      return (
        <CListWheel
          list={raffle.list}
          onChange={raffle.set}
          actionsRef={actions}
          random={() => 0}
        />
      );
    }
    render(<Raffle />);
    const winners = [];
    for (let round = 0; round < 3; round++) {
      const result = actions.current.spin({ duration: 0.01 });
      winners.push((await result)?.head);
      state.current.remove();
    }
    expect(winners).toEqual(['Ada', 'Bo', 'Cy']);
  });

  test('the stand-up recipe picks everyone once, however soon it is spun again', async () => {
    await emulate({ reducedMotion });
    render(<StandUp />);
    const said = [];
    for (let spin = 0; spin < 8; spin++) {
      await userEvent.click(screen.getByRole('button', { name: 'Spin' }));
      await film();
      said.push(status());
    }
    expect([new Set(said).size, said.at(-1)]).toEqual([8, 'That was everyone']);
  });
});

test('the pointer stays on a winner whose weight then shrinks', async () => {
  const { spin, give } = mountWheel({ random: () => 0.59 });
  await spin({ duration: 0 });
  give({ getWeight: (name) => (name === 'Cy' ? 0.3 : 1) });
  await film();
  expect([status(), underPointer().textContent]).toEqual(['Cy wins', 'Cy']);
});

test('a `getSpin` that throws is reported, and a flicked wheel goes back', async () => {
  const onSpinError = vi.fn();
  const error = new Error('no credits');
  mountWheel({
    onSpinError,
    getSpin: () => {
      throw error;
    },
  });
  await (
    await drag('mouse', 90, 170, 120)
  )();
  expect([onSpinError.mock.calls, underPointer().textContent]).toEqual([[[error]], 'Ada']);
});

test('a child that is switched off leaves the sectors', () => {
  mountWheel({ children: false });
  expect(items()).toHaveLength(5);
});

test('a spin that is asked for as the wheel unmounts, or after, has no winner', async () => {
  const actions = createRef();
  const { unmount } = render(<CListWheel items={NAMES} actionsRef={actions} />);
  const { spin } = actions.current;
  const first = spin();
  unmount();
  expect([await first, await spin()]).toEqual([undefined, undefined]);
});

test('a form action can await a spin', async () => {
  const [actions, done] = [createRef(), vi.fn()];
  render(
    <form action={async () => done((await actions.current.spin({ to: 2, duration: 0 })).head)}>
      <CListWheel items={NAMES} actionsRef={actions} />
    </form>,
  );
  document.forms[0].requestSubmit();
  await expect.poll(() => done.mock.calls).toEqual([['Bo']]);
});

test('text in place of a label that is a function is refused before any spin', () => {
  expect(() => renderToString(<CListWheel items={NAMES} labels={{ winner: 'Gana' }} />)).toThrow(
    'expected labels.winner to be a function, got "Gana"',
  );
});
