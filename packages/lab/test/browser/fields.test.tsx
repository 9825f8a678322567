import { CListItemsField, CListLesson } from '@clist/lab';
import '@clist/lab/styles.css';
import { fireEvent, render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { all, PAGES, part } from '../../../react/test/browser/page.tsx';

const field = (name) => document.querySelector(`[name=${name}]`);
const type = (name, value) => fireEvent.change(field(name), { target: { value } });

test('a long paste is summarised, and all of it is kept', () => {
  function Form() {
    const [text, setText] = useState('first\n');
    return (
      <form>
        <CListItemsField label="Items" name="items" value={text} onChange={setText} />
      </form>
    );
  }
  render(<Form />);
  const box = screen.getByLabelText('Items');
  const text = Array.from({ length: 1999 }, (_, at) => `n${at}`).join('\n');
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  box.setSelectionRange(6, 6);
  fireEvent(box, new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));

  expect([box.value, part('more').textContent, all('[data-part=chip]').at(-1).textContent]).toEqual(
    ['2,000 lines', '1,987 more', 'n1998'],
  );
  expect(new FormData(box.form).getAll('items')).toEqual([`first\n${text}`]);
  fireEvent.click(screen.getByText('Edit'));
  expect([box.value, document.activeElement]).toEqual([`first\n${text}`, box]);
});

test.each(Object.keys(PAGES))(
  'a form with a note and a problem has no axe violation on a %s page',
  async (page) => {
    render(
      <div style={PAGES[page]}>
        <CListLesson name="roundRobin" />
        <CListLesson name="pointerTour" />
      </div>,
    );
    type('jobs', 'A 0 1');
    type('items', '1-40');
    expect((await axe.run('[data-part=form]')).violations).toEqual([]);
  },
);

test('has a usable width in a parent that shrinks to fit, and fits a phone', () => {
  const { container } = render(<CListLesson name="roundRobin" />);
  container.style.float = 'left';
  const width = container.offsetWidth;
  type('jobs', `${'x'.repeat(500)} 1`);
  expect([width > 600, container.offsetWidth]).toEqual([true, width]);
  container.style.width = '300px';
  expect(part('form').scrollWidth).toBe(300);
});

test('goes on working while a translator replaces its text nodes', () => {
  function translate() {
    for (const element of all('[data-part=form] :not(textarea, font)')) {
      for (const node of [...element.childNodes].filter((each) => each instanceof Text)) {
        node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
      }
    }
  }
  render(<CListLesson name="pointerTour" />);
  for (const text of ['1-40', '"a', '[1', 'x\n'.repeat(400), 'a and b', 'Ann, Ben.']) {
    translate();
    type('items', text);
    if (field('items').type === 'hidden') fireEvent.click(screen.getByText('Clear'));
  }
  expect(document.querySelector('.clist-reading').textContent).toBe(
    'AnnBen The full stop at the end was left out.',
  );
});
