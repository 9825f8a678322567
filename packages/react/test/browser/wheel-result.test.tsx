import * as Ring from '@clist/react/ring';
import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { seeded } from '../../../core/test/random.ts';
import { portrait } from '../../stories/samples.ts';
import { all, emulate, film, head, items, onScreen, part, polar, render, root } from './page.tsx';
import { many, mountWheel, status, underPointer } from './wheel.tsx';

const wedgeOf = (sector) => sector.querySelector('path');
const upsideDown = () => all('text', root()).filter((text) => text.getScreenCTM().a < -1e-3);

/** How far through a sector the pointer stands, from 0 to 1. */
function pointerWithin(sector) {
  const centre = onScreen(root());
  const toWedge = wedgeOf(sector).getScreenCTM().inverse();
  const { angle: start } = polar(part('pointer'));
  const isInside = (degrees) => {
    const angle = ((start + degrees) * Math.PI) / 180;
    const point = new DOMPoint(centre.x + 170 * Math.sin(angle), centre.y - 170 * Math.cos(angle));
    return wedgeOf(sector).isPointInFill(point.matrixTransform(toWedge));
  };
  const reach = (way, degrees = 0) =>
    isInside(way * degrees) ? reach(way, degrees * 1.02 + 0.02) : degrees;
  return reach(-1) / (reach(-1) + reach(1));
}

test.each([2, 8, 30, 60, 500])(
  'of %i, the winner is lit, named and well under the pointer',
  async (size) => {
    const draws = [0, 1 - 2 ** -53, 0.5 + 0.95 / size];
    const startAngle = seeded(size)(360);
    const { spin } = mountWheel({ items: many(size), startAngle, random: () => draws.pop() });
    expect([screen.getByRole('group').innerText.includes('wins'), part('ticker')]).toEqual([
      false,
      null,
    ]);
    expect([all('[data-winner]'), upsideDown()]).toEqual([[], []]);
    while (draws.length) {
      const { head: winner } = await spin({ duration: 0 });
      await film();
      const [lit, ...more] = all('[data-winner]');
      const bright = items().filter((sector) => !wedgeOf(sector).hasAttribute('fill-opacity'));
      expect([lit, more, bright]).toEqual([underPointer(), [], [lit]]);
      expect([lit.textContent, status(), upsideDown()]).toEqual([winner, `${winner} wins`, []]);
      expect(Math.abs(pointerWithin(lit) - 0.5)).toBeLessThan(0.35);
    }
    void spin({ to: 1 });
    expect(all('[data-winner], [data-part=item] [fill-opacity]')).toEqual([]);
  },
);

test('labels stay upright when the wheel goes back to the middle of a sector', async () => {
  const { spin, give } = mountWheel({ items: many(3), random: () => 0 });
  await spin({ duration: 0 });
  await film();
  give({ items: many(11) });
  await film();
  expect([all('text', root()).length, upsideDown()]).toEqual([11, []]);
  expect(pointerWithin(head())).toBeCloseTo(0.5, 1);
});

test.each([Ring.Sectors, Ring.Items])(
  'parts of your own have the winner too (%#)',
  async (Part) => {
    const { spin } = mountWheel({ children: <Part /> });
    await spin({ toKey: 'Dee', duration: 0 });
    expect(all('[data-winner]').map((sector) => sector.textContent)).toEqual(['Dee']);
  },
);

test('a pointer of your own stands on the rim, facing the hub, and does not turn', async () => {
  const { spin } = mountWheel({ startAngle: 90, pointer: <path id="tip" d="M-9 0h18L0 30z" /> });
  await spin({ to: 3, duration: 0 });
  const [centre, tip] = [onScreen(root()), onScreen(document.querySelector('#tip'), 0, 30)];
  expect([tip.x - centre.x, tip.y - centre.y]).toEqual([expect.closeTo(163.5), expect.closeTo(0)]);
  expect([all('[data-part=pointer] *').length, underPointer().textContent]).toEqual([1, 'Cy']);
});

test('in a right-to-left page it is drawn the same, and English keeps its direction', async () => {
  const labels = { spin: 'Go!' };
  const places = () =>
    [...all('text'), screen.getByRole('button')].map((each) =>
      Math.round(each.getBoundingClientRect().x - root().getBoundingClientRect().x),
    );
  const { unmount } = mountWheel({ labels });
  const expected = places();
  unmount();
  const { spin } = mountWheel({ labels }, { direction: 'rtl' });
  expect(places()).toEqual(expected);
  void spin();
  const texts = [screen.getByRole('button'), screen.getByRole('status')];
  expect(texts.map((each) => getComputedStyle(each).direction)).toEqual(['ltr', 'ltr']);
});

test.each(['light', 'dark'])(
  'in %s forced colours the winner has an outline',
  async (colorScheme) => {
    await emulate({ forcedColors: 'active', colorScheme });
    const { spin } = mountWheel();
    await spin({ to: 2, duration: 0 });
    const { color } = getComputedStyle(screen.getByRole('status'));
    const outlined = all('[data-part=rotor] path').filter((path) => {
      const { fill, stroke } = getComputedStyle(path);
      return fill === 'none' && stroke === color;
    });
    expect(outlined.map((path) => path.getAttribute('d'))).toEqual([
      wedgeOf(head()).getAttribute('d'),
    ]);
  },
);

test.each([2, 8, 30])(
  '%i pictures are upright, in their sectors and clear of the names',
  async (size) => {
    const { spin } = mountWheel({
      items: many(size),
      getImage: (_, ptr) => portrait(ptr),
      random: () => 0.3,
    });
    await spin({ duration: 0 });
    const faults = items().filter((sector) => {
      const [image, text] = ['image', 'text'].map((name) => sector.querySelector(name));
      const radius = image.width.baseVal.value / 2;
      const toWedge = wedgeOf(sector).getScreenCTM().inverse();
      const isInside = [0, 1, 2, 3, 4, 5, 6].every((angle) =>
        wedgeOf(sector).isPointInFill(
          onScreen(image, radius * Math.sin(angle), radius * Math.cos(angle)).matrixTransform(
            toWedge,
          ),
        ),
      );
      const isClear = polar(text).radius + text.getBBox().width / 2 < polar(image).radius - radius;
      return !isInside || !isClear || image.getScreenCTM().a < 0.999;
    });
    expect([all('image').length, faults]).toEqual([size, []]);
  },
);

test('a picture that is missing or fails gives way to initials, and a held winner keeps its own', async () => {
  const images = { 'Mira Osei': 'data:image/png,broken', 'Tom Vail': portrait(1) };
  const props = { holdWinner: true, getImage: (name) => images[name] };
  const { spin, give } = mountWheel({ ...props, items: ['Mira Osei', 'Tom Vail', 'Sue Park'] });
  const shown = () =>
    all('[data-part=portrait]').map(
      (each) => each.querySelector('image')?.href.baseVal ?? each.textContent,
    );
  await expect.poll(shown).toEqual(['MO', portrait(1), 'SP']);
  await spin({ toKey: 'Tom Vail', duration: 0 });
  delete images['Tom Vail'];
  give({ ...props, items: ['Mira Osei', 'Sue Park'] });
  expect(shown()).toEqual(['MO', portrait(1), 'SP']);
});

test.each(['ring', 'pointer'])('sectors keep within a sweep, where the %s turns', (rotate) => {
  render(
    <Ring.Root items="abcdef" initialPtr={2} shape={Ring.sweep(180)} rotate={rotate} width={400}>
      <Ring.Sectors />
    </Ring.Root>,
  );
  const at = (degrees) => {
    const angle = (degrees * Math.PI) / 180;
    const { x, y } = onScreen(root(), 150 * Math.sin(angle), -150 * Math.cos(angle));
    return document.elementFromPoint(x, y).closest('[data-part=item]')?.dataset.ptr;
  };
  const [first, last] = [at(-87), at(87)];
  expect([at(-94), at(94), !!first, !!last]).toEqual([undefined, undefined, true, true]);
  expect(new Set([-87, -54, -18, 18, 54, 87].map(at)).size).toBeGreaterThan(
    rotate === 'pointer' ? 5 : 2,
  );
});
