// @module-tag long
import { CListWheel } from '@clist/react';
import { act, render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { seeded } from '../../../core/test/random.ts';

function mountWheel(props) {
  const actions = createRef();
  // With nothing to draw, thousands of spins are quick.
  render(
    <CListWheel items="abcdef" actionsRef={actions} {...props}>
      {[]}
    </CListWheel>,
    { reactStrictMode: false },
  );
  return (options = {}) => {
    let result;
    act(() => void (result = actions.current.spin({ duration: 0, ...options })));
    return Promise.resolve(result);
  };
}

const SPINS = 1500;

async function chiSquare(spin, chances) {
  const counts = chances.map(() => 0);
  for (let done = 0; done < SPINS; done++) counts[(await spin()).index]++;
  const total = chances.reduce((sum, chance) => sum + chance);
  return chances.reduce((sum, chance, at) => {
    const expected = (SPINS * chance) / total;
    return sum + (counts[at] || chance ? (counts[at] - expected) ** 2 / expected : 0);
  }, 0);
}

test('picks follow the weights, and never fall on a weight of 0 or a disabled item', async () => {
  const random = seeded(31_415);
  const weights = [1, 0, 2.5, 6, 3, 0.5];
  const spin = mountWheel({
    getWeight: (_, ptr) => weights[ptr - 1],
    isDisabled: (item) => item === 'e',
    random: () => random(2 ** 30) / 2 ** 30,
  });
  // With 3 degrees of freedom, a fair draw stays under this 999 times in 1,000.
  expect(await chiSquare(spin, weights.with(4, 0))).toBeLessThan(16.27);
});

test('by default it draws evenly from crypto.getRandomValues', async () => {
  const random = seeded(27_182);
  const source = vi
    .spyOn(crypto, 'getRandomValues')
    .mockImplementation((words) => words.map(() => random(2 ** 16) * 2 ** 16 + random(2 ** 16)));
  // As above, with 5 degrees of freedom.
  expect(await chiSquare(mountWheel(), [1, 1, 1, 1, 1, 1])).toBeLessThan(20.52);
  expect(source).toHaveBeenCalledTimes(SPINS);
});

test.each([
  [0, 'b'],
  [1 - 2 ** -53, 'e'],
])('the extreme draw %d falls on an item that can win', async (value, winner) => {
  const spin = mountWheel({
    getWeight: (_, ptr) => [0, 0.1, 0.2, 0.3, 0.7, 0][ptr - 1],
    random: () => value,
  });
  expect((await spin()).head).toBe(winner);
});

test.each([{ items: [] }, { getWeight: () => 0 }, { isDisabled: () => true }])(
  'says when nobody can win (%#)',
  async (props) => {
    expect([await mountWheel(props)(), screen.getByRole('status').textContent]).toEqual([
      undefined,
      'Nothing to pick from',
    ]);
  },
);

test.each([
  [{}, { to: 7 }, 'to to be a ptr from 1 to 6, got 7'],
  [{ isDisabled: (item) => item === 'b' }, { to: 2 }, 'an item that can win, got 2'],
  [{}, { laps: 1.5 }, 'laps to be an integer of at least 0'],
  [{}, { duration: -1 }, 'duration to be at least 0 seconds'],
  [{ random: () => 1 }, {}, 'what random gives to be from 0 to under 1, got 1'],
])('names what is wrong with a spin (%#)', async (props, options, message) => {
  await expect(mountWheel(props)(options)).rejects.toThrow(message);
  expect(screen.getByRole('status').textContent).toBe('');
});
