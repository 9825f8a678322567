import { CList } from '@clist/core';
import { CListNotation, CListRing, CListStrip } from '@clist/react';
import { fireEvent, render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';

const abcde = CList.from('abcde');
const part = (name) => document.querySelector(`[data-part=${name}]`);
const names = () =>
  screen.getAllByRole('option').map((option) => option.ariaLabel ?? option.firstChild.ariaLabel);
const selected = () => screen.getByRole('option', { selected: true }).getAttribute('aria-label');
const key = (name, more?) => fireEvent.keyDown(screen.getByRole('listbox'), { key: name, ...more });

test('draws all five parts', () => {
  render(<CListRing list={abcde.forward(3)} />);
  const items = [...document.querySelectorAll('[data-part=item]')];
  expect(
    items.map((item) => item.dataset.ptr + item.textContent + ('head' in item.dataset ? '*' : '')),
  ).toEqual(['1a', '2b', '3c', '4d*', '5e']);
  expect(['original', 'rotation', 'center'].map((name) => part(name).textContent)).toEqual([
    'abcde',
    '+3',
    '#4of 5',
  ]);
  expect(part('pointer').getAttribute('transform')).toContain('rotate(0)');
});

test.each([
  [{ rotate: 'pointer' }, '12345'],
  [{ list: CList.fromRange(1, 5) }, '12345'],
  [
    { list: CList.of('Wednesday', 'Alexandria', 'Constantinople', 'Bo') },
    'WednesdayAlexandriaConstantinopleBo',
  ],
  [{ showOriginal: false }, undefined],
  [{ maxVisible: 4 }, undefined],
])('with %j the band reads %s', (props, text) => {
  render(<CListRing list={abcde} {...props} />);
  expect(part('original')?.textContent).toBe(text);
});

test('a list alone is a picture with a text equivalent', () => {
  render(
    <CListRing list={abcde.forward(3)} aria-label="Letters" pointers={{ read: 2, stale: 9 }} />,
  );
  const description =
    'The pointer is at d, 4 of 5, an offset of +3 from the original list. The current list is d, e, a, b, c. read points at 2.';
  expect(screen.getByRole('img', { name: 'Letters', description }).hasAttribute('tabindex')).toBe(
    false,
  );
  expect(screen.queryAllByRole('option')).toEqual([]);
});

test('a controlled ring reports, and waits for its parent', () => {
  const onChange = vi.fn();
  render(<CListRing list={abcde} onChange={onChange} />);
  fireEvent.click(screen.getByRole('option', { name: 'c' }));
  fireEvent.click(screen.getByRole('option', { name: 'a' }));
  expect(onChange.mock.calls.map(([list]) => list.head)).toEqual(['c']);
  expect(selected()).toBe('a');
});

test('an uncontrolled ring follows its items', () => {
  const onChange = vi.fn();
  const { rerender } = render(<CListRing items="abc" initialPtr={2} onChange={onChange} />);
  key('ArrowRight');
  rerender(<CListRing items="xabc" initialPtr={2} onChange={onChange} />);
  expect([selected(), part('center').textContent, onChange.mock.calls.length]).toEqual([
    'c',
    '#4of 4',
    1,
  ]);
});

describe('as a listbox', () => {
  test('has one tab stop, and says where each option is in the whole list', () => {
    render(<CListRing items={CList.fromRange(1, 5000)} initialPtr={5000} />);
    const option = document.getElementById(
      screen.getByRole('listbox').getAttribute('aria-activedescendant'),
    );
    expect([option.ariaSelected, option.ariaPosInSet, option.ariaSetSize]).toEqual([
      'true',
      '5000',
      '5000',
    ]);
    expect(screen.getAllByRole('option').map((each) => each.ariaPosInSet)).toEqual(names());
    expect(document.querySelectorAll('[tabindex]')).toHaveLength(1);
    screen.getByText(`${(5000 - names().length).toLocaleString('en')}`, { exact: false });
  });

  test.each([
    ['ArrowRight', 'c'],
    ['ArrowDown', 'c'],
    ['ArrowLeft', 'a'],
    ['ArrowUp', 'a'],
    ['Home', 'a'],
    ['End', 'l'],
    ['PageDown', 'e'],
    ['PageUp', 'k'],
  ])('%s goes from b to %s', (name, head) => {
    render(<CListRing items="abcdefghijkl" initialPtr={2} />);
    expect(key(name)).toBe(false);
    expect(selected()).toBe(head);
  });

  test.each([2, 3, 4, 33])('Page Down moves a ring of %i', (size) => {
    render(<CListRing items={CList.fromRange(1, size)} />);
    key('PageDown');
    expect(selected()).not.toBe('1');
  });

  test('leaves other keys to the page', () => {
    render(<CListRing items="abc" />);
    expect([key('Tab'), key('ArrowLeft', { altKey: true }), key('c', { ctrlKey: true })]).toEqual([
      true,
      true,
      true,
    ]);
    expect(selected()).toBe('a');
  });

  test.each([
    ['j', 'June'],
    ['jj', 'July'],
    ['jjj', 'January'],
    ['jul', 'July'],
    ['E', 'Émile'],
    ['new y', 'New York'],
    ['三', '三月'],
    ['q', 'January'],
    ['l', 'Łukasz'],
    ['ł', 'Łukasz'],
    ['oy', 'Øyvind'],
    ['aes', 'Æsir'],
  ])('typing "%s" seeks %s', (typed, head) => {
    render(
      <CListRing
        items={[
          'January',
          'New Delhi',
          'June',
          'July',
          'Émile',
          'New York',
          '三月',
          'Łukasz',
          'Øyvind',
          'Æsir',
        ]}
      />,
    );
    for (const letter of typed) key(letter);
    expect(selected()).toBe(head);
  });

  test("a user's handler runs first and may prevent ours", () => {
    const prevent = vi.fn((event) => event.preventDefault());
    render(<CListRing items="abc" onKeyDown={prevent} onClick={prevent} />);
    key('End');
    fireEvent.click(screen.getByRole('option', { name: 'b' }));
    expect([selected(), prevent.mock.calls.length]).toEqual(['a', 2]);
  });

  test('visits every position of a list with duplicates', () => {
    render(<CListRing items={[0, 1, 2, 0, 3, 4]} />);
    const visit = () => (key('ArrowRight'), document.querySelector('[data-head]').dataset.ptr);
    expect(Array.from({ length: 6 }, visit).join(' ')).toBe('2 3 4 5 6 1');
  });
});

test('any value gets a sensible label, which stays text', () => {
  const loop = {};
  loop.self = loop;
  const labelled = [
    [{ name: 'Ada', id: 7 }, 'Ada'],
    [{ id: 0 }, '0'],
    [{ x: 1, y: 2 }, '1, 2'],
    [{}, '#4'],
    [Object.create(null), '#5'],
    [loop, '#6'],
    [null, 'null'],
    [undefined, 'undefined'],
    [[1, [2]], '1, 2'],
    [new Date(0), '1970-01-01'],
    [new Date(NaN), '#11'],
    [<b key="b">bold</b>, 'bold'],
    [Symbol('s'), 'Symbol(s)'],
    ['', '14'],
    ['<img src=x>', '<img src=x>'],
    [{ id: 1, firstName: 'Ada', last_name: 'King' }, 'Ada King'],
    [new Date(3_600_000), '1970-01-01T01:00Z'],
  ];
  render(<CListRing items={labelled.map(([item]) => item)} />);
  expect(names()).toEqual(labelled.map(([, label]) => label));
  expect(document.querySelector('img')).toBeNull();
});

test('callbacks get positions in the original list, from 1', () => {
  render(
    <CListRing
      items="abc"
      initialPtr={3}
      getLabel={(item, ptr) => item + ptr}
      getMark={(_, ptr) => ptr === 2 && 'late'}
      renderItem={(item, { ptr, isHead, radius }) => (
        <text>{`${item} ${ptr} ${isHead} ${radius > 0}`}</text>
      )}
    >
      <text>middle</text>
    </CListRing>,
  );
  expect(names()).toEqual(['a1', 'b2', 'c3']);
  expect(screen.getByText('c 3 true true').closest('[data-head]').dataset.ptr).toBe('3');
  expect(
    [...document.querySelectorAll('[data-mark=late]')].map((item) => item.dataset.ptr),
  ).toEqual(['2']);
  expect(part('center').textContent).toBe('middle');
});

describe.each([
  ['ring', CListRing],
  ['strip', CListStrip],
])('the %s', (_, View) => {
  test('passes its ref and other props to the root, and shares no id with another', () => {
    const ref = createRef();
    render(
      <>
        <View list={abcde} ref={ref} className="mine" data-x="1" onChange={() => {}} />
        <View list={abcde} onChange={() => {}} />
      </>,
    );
    expect(ref.current).toBe(document.querySelector('svg.mine[data-x]'));
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test.each([0, 5, 500])('has no string of its own left when %i items are translated', (size) => {
    const word = () => '语';
    const labels = {
      name: '语',
      original: '语',
      current: '语',
      empty: '语',
      number: word,
      position: word,
      of: word,
      offset: word,
      more: word,
      description: word,
    };
    const { container } = render(<View list={CList.from('字'.repeat(size))} labels={labels} />);
    expect(container.textContent + container.firstChild.ariaLabel).toMatch(/^[语字]+$/);
  });

  test('never asks its callbacks about an item that has left the list', () => {
    const view = (people) => {
      const nameOf = (id) => people[id].name;
      const props = {
        getLabel: nameOf,
        getMark: nameOf,
        ...(View === CListRing && { renderItem: (id) => <text>{nameOf(id)}</text> }),
      };
      return <View list={CList.from(Object.keys(people))} {...props} />;
    };
    const { rerender, container } = render(view({ a: { name: 'Ada' }, b: { name: 'Bo' } }));
    rerender(view({ a: { name: 'Ada' } }));
    expect(container.querySelectorAll('[data-part=item]')).toHaveLength(1);
    // It is still fading out.
    expect(container.textContent).toContain('Bo');
  });

  test('reads a bounded part of a million items for a step or an edit', () => {
    let list = CList.fromRange(1, 1e6).insert(0);
    const { rerender, container } = render(<View list={list} />);
    const reads = ['take', Symbol.iterator].map((name) => vi.spyOn(CList.prototype, name));
    const getLabel = vi.fn(String);
    for (const change of [
      () => list.forward(),
      () => list.remove(),
      () => list.insert(-1),
      () => list.moveTo(777_777),
    ]) {
      list = change();
      rerender(<View list={list} getLabel={getLabel} />);
    }
    expect(Math.max(...reads[0].mock.calls.flat())).toBeLessThanOrEqual(32);
    expect(reads[1]).not.toHaveBeenCalled();
    expect(getLabel.mock.calls.length).toBeLessThan(1000);
    expect(container.querySelectorAll('*').length).toBeLessThan(400);
  });

  test.each([
    [{ list: ['a'] }, 'list to be a CList, got ["a"]'],
    [{ list: abcde, maxVisible: 0 }, 'maxVisible to be an integer of at least 1, got 0'],
  ])('names a bad prop: %j', (props, message) => {
    expect(() => render(<View {...props} />)).toThrow(message);
  });
});

test.each([CList.of(), abcde.forward(3), CList.fromRange(1, 51), CList.of({ a: ['<b>'] }, null)])(
  'the notation reads %s',
  (list) => {
    const { container } = render(<CListNotation list={list} />);
    expect(container.querySelector('code').textContent).toBe(String(list));
    expect(part('ptr').textContent).toBe(`${list.ptr}`);
    expect(String(list).startsWith(`#CList[${part('head')?.textContent ?? ']'}`)).toBe(true);
  },
);
