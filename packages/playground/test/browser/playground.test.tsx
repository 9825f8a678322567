import { CList } from '@clist/core';
import { fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { toHash } from '../../src/link.ts';
import { Playground } from '../../src/playground.tsx';
import { all, PAGES, part } from '../../../react/test/browser/page.tsx';

const address = parent.location.href;
afterEach(() => parent.history.replaceState(null, '', address));

const press = (name) => fireEvent.click(screen.getByRole('button', { name }));
const type = (label, value) =>
  fireEvent.change(screen.getByLabelText(label), { target: { value } });
const notation = () => document.querySelector('.clist-notation').textContent;
const noteOf = (label) =>
  document.getElementById(screen.getByLabelText(label).getAttribute('aria-describedby'))
    .textContent;

test('the ring, the strip, the notation and the code keep in step', () => {
  render(<Playground />);
  type('Your items', 'Ada\tBo\tCy');
  expect(noteOf('Your items')).toBe('Read 3 items, separated by tabs.');
  ['Forward', 'Forward', 'insertAfter', 'remove', 'Undo'].forEach(press);
  expect(notation()).toBe('#CList["Cy", "x", "Ada", "Bo"]/3');
  expect(all('[data-part=item][data-head]').map((head) => head.textContent)).toEqual(['Cy', 'Cy']);
  expect(screen.getByRole('region', { name: 'TypeScript' }).textContent).toContain(
    'let list = CList.from(["Ada", "Bo", "Cy"]);\nlist = list.forward(2);\nlist = list.insertAfter("x");\n\n',
  );
});

test('text that cannot be read keeps the list, and undo brings back the text', () => {
  render(<Playground />);
  type('Your items', '#CList[:b, :a]/2');
  type('Your items', '#CList[:b, :a]/3');
  expect([notation(), noteOf('Your items')]).toEqual([
    '#CList["b", "a"]/2',
    expect.stringContaining('from 1 to 2'),
  ]);
  press('Undo');
  expect(screen.getByLabelText('Your items').value).toBe('a, b, c, d, e');
});

test.each([
  [1000, 760],
  [1280, 720],
])('fits on one screen of %i by %i', async (width, height) => {
  await page.viewport(width, height);
  onTestFinished(() => page.viewport(1280, 1000));
  const { container } = render(<Playground />);
  expect(container.offsetHeight).toBeLessThanOrEqual(height);
  expect(container.scrollWidth).toBe(container.clientWidth);
});

test('answers take and equals', () => {
  render(<Playground />);
  type('Your items', '1..3');
  type('take(n)', '4');
  expect(document.querySelector('output').textContent).toBe('[1, 2, 3, 1]');
  type('equals', '3 1 2');
  expect(noteOf('equals')).toContain('true: the same ring. forward(2)');
  type('equals', '3 2 1');
  expect(noteOf('equals')).toContain('false');
});

test('a copied link restores the items and the pointer', async () => {
  const copy = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  const { unmount } = render(<Playground />);
  type('Your items', '三月, مايو, "a, b", 🦊');
  ['Back', 'Copy link'].forEach(press);
  await screen.findByText('Link copied.');
  const before = notation();
  unmount();

  parent.history.replaceState(null, '', copy.mock.calls[0][0]);
  render(<Playground />);
  expect(notation()).toBe(before);
  parent.location.hash = toHash(CList.of(1, 2).forward());
  await screen.findByDisplayValue('1, 2');
  expect(notation()).toBe('#CList[2, 1]/2');
});

test('the saved SVG stands alone, at rest and in the colours of the page', async () => {
  const made = vi.spyOn(URL, 'createObjectURL');
  vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  render(
    <div style={PAGES.dark}>
      <Playground />
    </div>,
  );
  type('Your items', 'a, <b>&, c\u0001');
  ['Forward', 'Save SVG'].forEach(press);
  await screen.findByText('Saved as clist.svg.');

  const text = await made.mock.calls[0][0].text();
  const svg = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  expect(text).not.toMatch(/var\(|currentColor|color-mix|parsererror/i);
  expect([svg.querySelector('rect').getAttribute('fill'), svg.getAttribute('fill')]).toEqual([
    '#12141c',
    '#e8eaf2',
  ]);
  const head = svg.querySelector('[data-head]');
  expect([head.textContent, head.getAttribute('transform')]).toEqual([
    '<b>&',
    expect.stringContaining('translate(0 '),
  ]);
  expect(part('item').isConnected).toBe(true);
});
