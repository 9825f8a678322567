import { CListRing, CListStrip } from '@clist/react';
import { screen } from '@testing-library/react';
import axe from 'axe-core';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { team } from '../../stories/looks/people.ts';
import { all, film, head, inkOf, item, items, layoutFaults, mount, PAGES } from './page.tsx';
import { painted, polar, render, root } from './page.tsx';

const BROKEN = 'data:image/png;base64,AAAA';
const textsIn = (element) => all('text', element).map((text) => text.textContent);
const radiusOf = (element) => +element.querySelector('circle:last-of-type').getAttribute('r');

test('an item shows its initials if it has no picture, or one that fails, until it has another', async () => {
  const people = [team[0], { name: 'Jean-Luc de la Tour', photo: BROKEN }, { name: 'élodie' }];
  const { give } = mount(people, { variant: 'plain', getImage: (person) => person.photo });
  const shown = () => items().map((each) => textsIn(each)[0] ?? all('image', each).length);
  await expect.poll(shown).toEqual([1, 'JT', 'É']);
  expect(all('image')).toHaveLength(1);
  expect(screen.getByRole('option', { name: 'Jean-Luc de la Tour' })).toBe(item(2));
  expect((await axe.run(root())).violations).toEqual([]);

  give(people.map((person) => ({ ...person, photo: team[1].photo })));
  await film();
  await expect.poll(shown).toEqual([1, 1, 1]);
});

test('a picture that failed before hydration gives way to initials', async () => {
  const ring = <CListRing items={['Mira Osei']} getImage={() => BROKEN} />;
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = renderToString(ring);
  await new Promise((failed) => host.querySelector('image').addEventListener('error', failed));
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  const hydrated = hydrateRoot(host, ring);
  onTestFinished(() => {
    hydrated.unmount();
    host.remove();
  });
  await expect.poll(() => [all('image').length, textsIn(head())]).toEqual([0, ['MO']]);
});

test("an item's own handler runs first, on its label too, and can keep it from being chosen", async () => {
  const entered = vi.fn();
  const getItemProps = (name, ptr) => ({
    className: 'seat',
    'data-seat': ptr,
    title: `Seat of ${name}`,
    onPointerEnter: () => entered(name),
    onClick: (event) => name === 'Bo' && event.preventDefault(),
  });
  const { list } = mount(['Ada', 'Bo', 'Cy'], { labelPlacement: 'outside', getItemProps });
  await userEvent.click(item(2));
  await userEvent.click(all('[data-part=label]')[1]);
  expect(list().head).toBe('Ada');
  await userEvent.click(item(3));
  expect([list().head, entered.mock.calls.flat().includes('Bo')]).toEqual(['Cy', true]);
  expect(document.querySelector('.seat[data-seat="3"] title').textContent).toBe('Seat of Cy');
  expect(item(3)).toHaveAccessibleName('Cy');
});

test.each(['inside', 'outside'])(
  'discs with angles have one size on one circle, with labels %s',
  (labelPlacement) => {
    const found = [
      [20, 32, 200],
      [20, 32, 110, 200],
      [0, 120, 240],
      [5, 5, 5],
    ].flatMap((angles) => {
      const names = angles.map((_, at) => `cache-${at}`);
      const getAngle = (_, ptr) => angles[ptr - 1];
      const { unmount } = mount(names, { getAngle, labelPlacement, rotate: 'pointer' });
      const discs = items().map((each) => [
        Math.round(polar(each).radius),
        +each.querySelector('circle[stroke]').getAttribute('r'),
        each.getScreenCTM().a,
      ]);
      const named = labelPlacement === 'inside' ? items() : all('[data-part=label]');
      expect(named.flatMap(textsIn)).toEqual(names);
      unmount();
      return discs.map(String);
    });
    expect([found.length, new Set(found).size]).toEqual([13, 1]);
  },
);

test('itemRadius is the radius of every disc, whatever its weight', () => {
  mount('abcde', { itemRadius: 17, getWeight: (_, ptr) => ptr ** 3, initialPtr: 5 });
  expect(items().slice(0, 4).map(radiusOf)).toEqual([17, 17, 17, 17]);
});

test('the diagram wraps a label before it cuts one', () => {
  const steps = ['Roll dough', 'Wash fruit', 'Bake', 'Let it cool on a wire rack', 'Serve'];
  for (const labels of [steps, steps.with(3, 'Cool')]) {
    const { unmount } = mount(labels);
    expect(items().map((each) => textsIn(each).join(''))).toEqual(labels);
    expect(
      Math.min(...all('[data-part=item] text').map((text) => inkOf(text).size)),
    ).toBeGreaterThanOrEqual(10);
    expect([all('[data-part=position]').length, layoutFaults()]).toEqual([5, []]);
    unmount();
  }
});

test.each([CListRing, CListStrip])('a dark page is printed in dark ink (%#)', async (View) => {
  onTestFinished(() => commands.emulate({ media: null }));
  mount('abc', { View, page: { ...PAGES.dark, '--clist-text': '#fafafa' } });
  const ink = () => getComputedStyle(item(2).querySelector('text')).fill;
  const [dark, light] = ['rgb(27, 29, 41)', 'rgb(250, 250, 250)'];
  const inks = ['beforeprint', 'afterprint'].map((type) => dispatchEvent(new Event(type)) && ink());
  expect(inks).toEqual([dark, light]);

  // A preview only changes the medium, which a page hears of on a frame.
  const nextInk = () => painted().then(ink);
  await commands.emulate({ media: 'print' });
  await expect.poll(nextInk).toBe(dark);
  await commands.emulate({ media: null });
  await expect.poll(nextInk).toBe(light);
});

test('a light page is printed in its own colours', () => {
  mount('abc', { page: { color: 'rgb(90, 0, 0)' } });
  dispatchEvent(new Event('beforeprint'));
  expect(getComputedStyle(item(2).querySelector('text')).fill).toBe('rgb(90, 0, 0)');
  dispatchEvent(new Event('afterprint'));
});

test("a parent's mount effect finds the items, and can give the ring the focus", () => {
  let found;
  const ref = (div) => {
    found ??= textsIn(div.querySelector('[data-head]'));
    div?.querySelector('svg').focus();
  };
  render(
    <div ref={ref} style={{ width: 280 }}>
      <CListRing items="abc" />
    </div>,
  );
  expect([found, document.activeElement, all('svg').length]).toEqual([['a'], root(), 1]);
});
