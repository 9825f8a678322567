import { CList } from '@clist/core';
import { CListRing } from '@clist/react';
import * as Ring from '@clist/react/ring';
import { render } from '@testing-library/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

const part = (name) => document.querySelector(`[data-part=${name}]`);
const drawn = (...names) => names.filter(part);
const DIAGRAM = ['original', 'rotation', 'position', 'legend'];
const names = ['Ada', 'Bo', 'Cy'];

test('a plain ring has none of the diagram, and names its head', () => {
  render(<CListRing variant="plain" items={names} initialPtr={2} />);
  expect([drawn(...DIAGRAM, 'pointer'), part('center').textContent]).toEqual([['pointer'], 'Bo']);
});

test('other props override the plain variant', () => {
  render(
    <CListRing variant="plain" items={names} showOriginal showRotation>
      Mine
    </CListRing>,
  );
  expect([drawn(...DIAGRAM), part('center').textContent]).toEqual([DIAGRAM.slice(0, 3), 'Mine']);
});

test.each([{}, { sweep: 180 }, { sweep: 180, rotate: 'pointer' }])(
  'with no choice, nothing is the head (%j)',
  (props) => {
    render(
      <CListRing variant="plain" items={names} value={null} getImage={() => null} {...props} />,
    );
    expect(document.querySelectorAll('[data-part=label]')).toHaveLength(3);
    expect([document.querySelector('[data-head]'), part('center').textContent]).toEqual([null, '']);
  },
);

test.each([
  [undefined, ['original', 'current', 'first item', 'steps turned']],
  [{ original: 'alt', current: 'neu' }, ['alt', 'neu']],
  [
    { original: 'alt', current: 'neu', firstItem: 'Anfang', rotation: 'Weg' },
    ['alt', 'neu', 'Anfang', 'Weg'],
  ],
])('the legend is in one language (%j)', (labels, entries) => {
  render(<CListRing items={names} labels={labels} />);
  expect([...part('legend').querySelectorAll('text')].map((text) => text.textContent)).toEqual(
    entries,
  );
});

test('an empty item has no line through it, as a muted one has', () => {
  render(<CListRing items={names} getMark={(_, ptr) => [null, 'empty', 'muted'][ptr - 1]} />);
  const isStruck = (mark) => !!document.querySelector(`[data-mark=${mark}] [text-decoration]`);
  expect([isStruck('empty'), isStruck('muted')]).toEqual([false, true]);
  expect(document.querySelector('[data-mark=empty] circle')).toHaveProperty(
    'attributes.stroke-dasharray',
  );
});

test("a URL and a label stay text in the server's markup, which has no styles", () => {
  const text = '"><script>x</script>';
  const html = renderToString(<CListRing items={[text, 'b']} getImage={() => text} sweep={200} />);
  const page = new DOMParser().parseFromString(html, 'text/html');
  expect(page.querySelector('script, style, [style]')).toBeNull();
  expect(page.querySelector('image').getAttribute('href')).toBe(text);
  expect(page.querySelector('[data-part=label]').textContent).toContain(text);
});

test.each([
  ...[0, -5, 361, NaN, '180', null].map((sweep) => [{ sweep }, /sweep to be .* up to 360/]),
  ...[0, 61, Infinity, '20'].map((itemRadius) => [{ itemRadius }, /itemRadius to be .* 1 to 60/]),
  [{ variant: 'fancy' }, /variant to be "diagram" or "plain", got "fancy"/],
  [{ labelPlacement: 'above' }, /labelPlacement to be "inside" or "outside"/],
  [{ sweep: 90, rotate: 'pointer', items: 'x'.repeat(1001) }, /sweep .* at most 1000/],
  [{ overlay: <Ring.Root shape={180} /> }, /shape to be what Ring.sweep gives/],
  [{ overlay: <Ring.Labels /> }, /<Ring.Labels> needs room/],
])('bad props are refused by name (%#)', (props, message) => {
  expect(() =>
    renderToString(createElement(CListRing, Object.assign({ items: names }, props))),
  ).toThrow(message);
});

test.each([0, 1, 2, 3, 50])('every look draws %i items with no NaN', (size) => {
  const list = CList.fromRange(1, size, 1).map((n) => (n % 3 ? `Item ${n}` : ''));
  const spacings = [{}, { getAngle: () => 0 }, { getWeight: (_, ptr) => ptr % 2 }];
  for (const sweep of [undefined, 10, 180, 360])
    for (const rotate of ['ring', 'pointer'])
      for (const spacing of spacings)
        for (const more of [
          {},
          { getImage: () => null },
          { getImage: () => null, itemRadius: 60, showOriginal: true },
        ]) {
          const html = renderToString(
            <CListRing {...{ list, sweep, rotate, ...spacing, ...more }} />,
          );
          expect(html).not.toMatch(/NaN|Infinity|undefined|r="-/);
          expect(html.includes('data-part="item"')).toBe(size > 0);
        }
});
