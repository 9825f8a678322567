import { CList } from '@clist/core';
import { CListRing } from '@clist/react';
import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { seeded } from '../../../core/test/random.ts';
import { all, film, head, inkOf, items, layoutFaults, mount, onScreen } from './page.tsx';
import { opacityOf, part } from './page.tsx';

/** Numbers from 0 to under 1, the same for the same seed. */
function fractions(seed) {
  const below = seeded(seed);
  return () => below(2 ** 32) / 2 ** 32;
}

const OUTSIDE = { variant: 'plain', labelPlacement: 'outside' };
const labels = () => all('[data-part=label]');
const textOf = (label) =>
  all('text', label)
    .map((line) => line.textContent)
    .join('');

function nameOf(random, length, spaced) {
  const letters = Array.from({ length }, () => String.fromCharCode(97 + random() * 26));
  letters[0] = letters[0].toUpperCase();
  if (spaced && length > 5) letters.splice(length >> 1, 0, ' ');
  return letters.join('');
}

/** Rising angles: anywhere, or in a few tight crowds. */
function anglesOf(random, count) {
  const crowds = Array.from({ length: 1 + random() * 3 }, () => random() * 360);
  const width = [0, 8, 40, 360][Math.floor(random() * 4)];
  return Array.from(
    { length: count },
    (_, at) => (crowds[at % crowds.length] + random() * width) % 360,
  ).sort((a, b) => a - b);
}

/** Overlapping or clipped text, and labels on a disc. */
function faults() {
  const isSeen = (element) => opacityOf(element) > 0;
  const discs = items()
    .filter(isSeen)
    .map((element) => ({
      at: onScreen(element),
      radius:
        Math.max(...all('circle', element).map((each) => each.getBoundingClientRect().width)) / 2,
    }));
  const covers = ({ left, right, top, bottom }) =>
    discs.some(
      ({ at: { x, y }, radius }) =>
        Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom)) < radius,
    );
  const inks = all('[data-part=label] text').filter(isSeen).map(inkOf);
  return [...layoutFaults(), ...inks.filter(covers).map(({ text }) => `${text} is on a disc`)];
}

function look(width, props, inspect) {
  const { unmount } = render(
    <div style={{ width }}>
      <CListRing {...OUTSIDE} {...props} />
    </div>,
    { reactStrictMode: false },
  );
  inspect();
  unmount();
}

test('twelve names of twelve letters are whole at 400 px, at any angles', () => {
  const random = fractions(12);
  for (let round = 0; round < 40; round++) {
    const names = Array.from({ length: 12 }, () => nameOf(random, 12, round % 3 === 0));
    if (round % 10 === 1) names[3] = 'W'.repeat(12);
    const angles = anglesOf(random, 12);
    const props = {
      list: CList.from(names).forward(round),
      rotate: round % 2 ? 'ring' : 'pointer',
      getAngle: (_, ptr) => angles[ptr - 1],
    };
    look(400, props, () =>
      expect([round, labels().map(textOf), faults()]).toEqual([round, names, []]),
    );
  }
});

test('random rings have no overlap and no clipping, and leave labels out only when there are many', () => {
  const random = fractions(7);
  const pick = (...options) => options[Math.floor(random() * options.length)];
  for (let round = 0; round < 60; round++) {
    const size = pick(1, 2, 3, 6, 9, 12, 20, 30, 80);
    const longest = pick(2, 8, 14, 40);
    const names = Array.from({ length: size }, () =>
      nameOf(random, 1 + Math.floor(random() * longest), random() < 0.5),
    );
    const angles = anglesOf(random, size);
    const props = {
      list: CList.from(names).forward(Math.floor(random() * size)),
      rotate: pick('ring', 'pointer'),
      startAngle: pick(0, 0, 90, 200),
      ...pick({}, { getAngle: (_, ptr) => angles[ptr - 1] }, { sweep: pick(120, 180, 300) }),
    };
    look(pick(280, 400, 900), props, () => {
      const least = Math.min(items().length, props.sweep ? 5 : 12);
      expect(items().length, `round ${round}`).toBeGreaterThan(0);
      expect(labels().length, `round ${round}`).toBeGreaterThanOrEqual(least);
      expect(labels().filter((label) => label.hasAttribute('data-head'))).toHaveLength(1);
      expect([round, faults()]).toEqual([round, []]);
    });
  }
});

test('with no room for all, most of the rim is used and the head keeps its label', () => {
  const list = CList.fromRange(1, 200).map((n) => `node-${n}`);
  for (const steps of [0, 1, 101]) {
    const props = {
      list: list.forward(steps),
      rotate: 'pointer',
      getAngle: (_, ptr) => ptr * 1.79,
    };
    look(400, props, () => {
      expect(labels().length).toBeGreaterThan(30);
      expect(labels().map(textOf)).toContain(`node-${steps + 1}`);
      expect(all('[data-part=leader][d]')).toHaveLength(labels().length);
      expect(faults()).toEqual([]);
    });
  }
});

test('only a label that has had to move has a leader, which joins it to its disc', () => {
  const angles = [0, 3, 120, 240];
  mount(['Aberdeen', 'Brighton', 'Cardiff', 'Dundee'], {
    ...OUTSIDE,
    getAngle: (_, ptr) => angles[ptr - 1],
  });
  const leaders = all('[data-part=leader][d]');
  expect(leaders).toHaveLength(2);
  leaders.forEach((leader, at) => {
    const [start, end] = [0, leader.getTotalLength()]
      .map((length) => leader.getPointAtLength(length))
      .map(({ x, y }) => onScreen(leader, x, y));
    const [disc, box] = [onScreen(items()[at]), labels()[at].getBoundingClientRect()];
    expect(Math.hypot(start.x - disc.x, start.y - disc.y)).toBeLessThan(18);
    expect(Math.max(box.left - end.x, end.x - box.right, end.y - box.bottom)).toBeLessThan(8);
  });
});

test.each([
  ['even', undefined],
  ['crowded', (_, ptr) => [0, 4, 9, 100, 104, 250][ptr - 1]],
])('in a turn of an %s ring the labels glide, and never collide', async (_, getAngle) => {
  const names = ['Alexandria', 'Bartholomew', 'Cy', 'Dimitra Vo', 'Evangeline', 'Fitzgerald'];
  const transition = { stiffness: 25, damping: 10 };
  const { run } = mount(names, { ...OUTSIDE, getAngle, transition });
  const places = () => labels().map((label) => onScreen(label));
  const before = places();
  run(({ forward }) => forward(3));
  const frames = await film(() => ({ places: places(), faults: faults() }));
  const path = [before, ...frames.map((frame) => frame.places)];
  const leaps = path
    .slice(1)
    .map((now, at) =>
      Math.max(...now.map(({ x, y }, n) => Math.hypot(x - path[at][n].x, y - path[at][n].y))),
    );

  expect([labels().length, frames.flatMap((frame) => frame.faults)]).toEqual([6, []]);
  expect(leaps[0]).toBeLessThan(0.1);
  expect(leaps.filter((leap) => leap > 1).length).toBeGreaterThan(20);
  expect(Math.max(...leaps)).toBeLessThan(60);
});

test('a click on a label chooses its item', async () => {
  mount(['Ada', 'Bo', 'Cy'], OUTSIDE);
  await userEvent.click(labels()[2]);
  await film();
  expect([head().dataset.ptr, part('center').textContent]).toEqual(['3', 'Cy']);
});

test('labels keep inside a band', () => {
  const names = [
    'Mira Osei',
    'Bartholomew',
    'Lena Brook',
    'Cy',
    'Sue Park',
    'Ida',
    'Jo',
    'Konstantinos',
  ];
  mount(names, { labelPlacement: 'outside', showOriginal: true });
  expect([labels().length, all('text', part('original')).length, faults()]).toEqual([8, 8, []]);
});
