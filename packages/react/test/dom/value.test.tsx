import { CList } from '@clist/core';
import { CListControls, CListRing, followItems, headValue, useCList } from '@clist/react';
import * as Ring from '@clist/react/ring';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';

const [ada, bo, cy, dee] = ['Ada', 'Bo', 'Cy', 'Dee'].map((name, at) => ({ id: at + 10, name }));
const team = [ada, bo, cy, dee];
const getKey = (person) => person.id;
const key = (name, more?) => fireEvent.keyDown(screen.getByRole('listbox'), { key: name, ...more });
const click = (name) => fireEvent.click(screen.getByRole('option', { name }), { detail: 1 });
const press = (name) => fireEvent.click(screen.getByRole('button', { name }));
const selected = () => screen.queryByRole('option', { selected: true })?.ariaLabel;
const order = () => screen.getAllByRole('option').map((option) => option.ariaLabel);
const sent = () => Object.fromEntries(new FormData(document.forms[0]));
const inForm = (props, form = {}) => (
  <form {...form}>
    <CListRing name="who" items={team} getKey={getKey} {...props} />
  </form>
);

describe("an item's value", () => {
  test.each([
    ['its key', { items: team, getKey }, 11, bo],
    ['a key that is made anew', { items: team, getKey: (x) => [x.id, 1] }, [11, 1], bo],
    ['the string, and not its label', { items: 'ab', getLabel: (x) => x + x }, 'b', 'b'],
    ['the number', { items: [5, 0] }, 0, 0],
    ["an object's label", { items: team }, 'Bo', bo],
  ])('is %s', (_, props, value, item) => {
    const onValueChange = vi.fn();
    const ring = (more) => inForm({ getKey: undefined, ...props, onValueChange, ...more });
    const { unmount } = render(ring());
    key('ArrowRight');
    expect([onValueChange.mock.calls, sent()]).toEqual([[[value, item]], { who: `${value}` }]);
    unmount();
    render(ring({ value }));
    expect(document.querySelector('[data-head]').dataset.ptr).toBe('2');
    expect(headValue(CList.from(props.items).forward(), props)).toEqual(value);
  });

  test('is not what a ring of lists submits, which is still the label', () => {
    render(inForm({ items: 'ab', getKey: undefined, getLabel: (x) => x.toUpperCase() }));
    expect(sent()).toEqual({ who: 'A' });
  });

  test('may be that of two items, and both can be reached', () => {
    render(<CListRing items="aab" value="a" onValueChange={() => {}} />);
    key('ArrowRight');
    expect(document.querySelector('[data-head]').dataset.ptr).toBe('2');
  });
});

describe.each([
  ['null', { value: null }],
  ['undefined', { value: undefined }],
  ['an absent value', { value: 99 }],
  ['a default of null', { defaultValue: null }],
  ['a default that has not loaded', { defaultValue: undefined }],
])('with %s there is no choice', (_, props) => {
  test('nothing is shown, submitted or valid', () => {
    render(inForm({ ...props, required: true }));
    const marked = document.querySelectorAll('[data-head], [data-part=pointer]');
    expect([order().length, marked.length, selected(), sent()]).toEqual([4, 0, undefined, {}]);
    expect(document.forms[0].checkValidity()).toBe(false);
    expect(screen.getByRole('listbox').hasAttribute('aria-activedescendant')).toBe(false);
    expect(document.querySelector('desc').textContent).toBe('Nothing is chosen.');
  });

  test.each([
    ['a click on the first', () => click('Ada'), [10]],
    ['a click on another', () => click('Cy'), [12]],
    ['Right', () => key('ArrowRight'), [10]],
    ['Left', () => key('ArrowLeft'), [13]],
    ['Home', () => key('Home'), [10]],
    ['a letter', () => key('a'), [10]],
    ['a letter of no one', () => key('z'), []],
    ['Alt and Right', () => key('ArrowRight', { altKey: true }), []],
  ])('%s', (_, input, values) => {
    const [onValueChange, onReorder] = [vi.fn(), vi.fn()];
    render(inForm({ ...props, onValueChange, onReorder, reorderable: true }));
    input();
    expect(onValueChange.mock.calls.map(([value]) => value)).toEqual(values);
    expect(onReorder).not.toHaveBeenCalled();
  });
});

test.each([[{ value: 11 }], [{ defaultValue: 11 }], [{ initialPtr: 2 }]])(
  'the choice goes with its item, and comes back with it, unreported (%o)',
  (props) => {
    const onValueChange = vi.fn();
    const ring = (items) => inForm({ ...props, items, onValueChange });
    const { rerender } = render(ring(undefined));
    const seen = [team, [dee, cy, bo], [ada, cy], null, [], [{ ...bo }, ada]].map((items) => {
      rerender(ring(items));
      return [selected(), sent().who];
    });
    const [chosen, none] = [
      ['Bo', '11'],
      [undefined, undefined],
    ];
    expect(seen).toEqual([chosen, chosen, none, none, none, chosen]);
    expect(onValueChange).not.toHaveBeenCalled();
  },
);

test('a default may load late, and counts until the user chooses', () => {
  const { rerender } = render(inForm({ defaultValue: undefined, items: undefined }));
  rerender(inForm({ defaultValue: 12 }));
  expect(selected()).toBe('Cy');
  click('Bo');
  rerender(inForm({ defaultValue: 13 }));
  expect(selected()).toBe('Bo');
  act(() => document.forms[0].reset());
  expect(sent()).toEqual({ who: '13' });
});

test.each([
  ['a default that arrives', { defaultValue: undefined }, { defaultValue: 11 }],
  ['a default that goes', { defaultValue: 11 }, { defaultValue: undefined }],
  ['a handler that arrives', {}, { onValueChange() {} }],
  ['a handler that goes', { onValueChange() {} }, {}],
])("%s leaves the user's choice", (_, before, after) => {
  const { rerender } = render(inForm(before));
  click('Cy');
  rerender(inForm(after));
  expect([selected(), sent()]).toEqual(['Cy', { who: '12' }]);
});

test('a key that is a record is submitted as its content', () => {
  render(inForm({ getKey: ({ id }) => ({ id }) }));
  expect(sent()).toEqual({ who: '{id: 10}' });
});

test('a value that goes back to undefined clears the choice', () => {
  const { rerender } = render(inForm({ value: undefined }));
  click('Bo');
  rerender(inForm({ value: 11 }));
  rerender(inForm({ value: undefined }));
  expect(selected()).toBeUndefined();
});

describe('onReorder', () => {
  test.each([
    ['a ring that keeps its own value takes the order', { defaultValue: 10 }, ['Bo', 'Ada']],
    ['a parent that holds the value may refuse it', { value: 10 }, ['Ada', 'Bo']],
  ])('%s', (_, props, shown) => {
    const [onValueChange, onReorder] = [vi.fn(), vi.fn()];
    render(inForm({ ...props, onValueChange, onReorder, reorderable: true }));
    key('ArrowRight', { altKey: true });
    expect(onReorder.mock.calls).toEqual([[[bo, ada, cy, dee]]]);
    expect([order().slice(0, 2), selected()]).toEqual([shown, 'Ada']);
    expect(onValueChange).not.toHaveBeenCalled();
    expect(screen.getByRole('status').textContent).toBe(
      shown[0] === 'Bo' ? 'Ada moved to 2 of 4' : '',
    );
  });
});

describe("a form's events", () => {
  function listen(props) {
    const heard = [];
    const note = (event) => heard.push(`${event.type} ${document.forms[0].elements.who.value}`);
    const page = (more) => inForm({ ...props, ...more }, { onInput: note, onChange: note });
    const { rerender } = render(page());
    return { heard, give: (more) => rerender(page(more)) };
  }

  test.each([[{}], [{ defaultValue: 10 }]])('come with the new value in place (%o)', (props) => {
    const { heard } = listen({ ...props, reorderable: true });
    click('Cy');
    key('ArrowRight', { altKey: true });
    act(() => document.forms[0].reset());
    expect(heard).toEqual(['input 12', 'change 12']);
  });

  test('wait for a late parent, and do not come for a refusal or a change of props', () => {
    const { heard, give } = listen({ value: 10 });
    click('Bo');
    expect(heard).toEqual([]);
    give({ value: 11 });
    click('Cy');
    give({ value: 13 });
    give({ value: 12 });
    expect(heard).toEqual(['input 11', 'change 11']);
  });
});

describe('a reset', () => {
  test.each([
    ['React', { onReset: (event) => event.stopPropagation() }, () => {}],
    ['the form', {}, (form) => form.addEventListener('reset', (event) => event.stopPropagation())],
    ['at once', {}, (form) => (form.onreset = (event) => event.stopImmediatePropagation())],
  ])('is followed though it is stopped (%s)', async (_, form, prepare) => {
    render(inForm({ defaultValue: 11 }, form));
    prepare(document.forms[0]);
    click('Dee');
    await act(async () => {
      document.forms[0].reset();
      await new Promise((resolve) => setTimeout(resolve));
    });
    expect([selected(), sent()]).toEqual(['Bo', { who: '11' }]);
  });

  test.each([
    ['leaves the value that a parent holds', {}, 'Ada'],
    ['tells a parent the default, if there is one', { defaultValue: 11 }, 'Bo'],
  ])('%s', (_, props, head) => {
    function Parent() {
      const [value, setValue] = useState(12);
      return inForm({ ...props, value, onValueChange: setValue });
    }
    render(<Parent />);
    click('Ada');
    act(() => document.forms[0].reset());
    expect(selected()).toBe(head);
  });

  test('of the form that `form` names is followed, and that form gets the value', () => {
    render(
      <>
        <form id="far" />
        <CListRing form="far" name="who" items="abc" defaultValue={null} required />
      </>,
    );
    click('b');
    expect([sent(), document.forms[0].checkValidity()]).toEqual([{ who: 'b' }, true]);
    act(() => document.forms[0].reset());
    expect([sent(), document.forms[0].checkValidity()]).toEqual([{}, false]);
  });
});

describe('the controls', () => {
  const names = () => screen.getAllByRole('button').map((button) => button.ariaLabel);

  test('share a value and an order with a ring', () => {
    function Both() {
      const [items, onReorder] = useState(team);
      const [value, onValueChange] = useState(null);
      const props = { items, getKey, value, onValueChange, onReorder, reorderable: true };
      return (
        <>
          <CListRing {...props} />
          <CListControls {...props} />
        </>
      );
    }
    render(<Both />);
    const status = () => document.querySelector('[data-part=status]').textContent;
    press('Move later');
    expect([status(), order()[0]]).toEqual(['Nothing chosen', 'Ada']);
    press('Forward');
    press('Move later');
    expect([status(), selected(), order()[0]]).toEqual(['Ada, 2 of 4', 'Ada', 'Bo']);
  });

  test('have the buttons that are asked for, in that order, also while items load', () => {
    render(<CListControls items={undefined} buttons={['forward', 'back']} />);
    press('Back');
    expect(names()).toEqual(['Forward', 'Back']);
  });

  test('refuse a button that they do not have', () => {
    expect(() => render(<CListControls items="ab" buttons={['next']} />)).toThrow(
      /expected buttons to be an array of some of play, back.*"next"/,
    );
  });
});

describe('one key', () => {
  const cells = (...columns) => columns.map((column) => ({ row: 1, column, name: `c${column}` }));
  const byCell = (cell) => [cell.row, cell.column];

  test('that is made anew keeps each node, and the head when an item is put first', () => {
    const ring = (items) => <CListRing items={items} getKey={byCell} initialPtr={2} />;
    const { rerender } = render(ring(cells(1, 2, 3)));
    const nodes = screen.getAllByRole('option');
    rerender(ring(cells(1, 2, 3)));
    rerender(ring(cells(0, 1, 2, 3)));
    const kept = screen.getAllByRole('option').map((node) => nodes.indexOf(node));
    expect([selected(), kept]).toEqual(['c2', [-1, 0, 1, 2]]);
  });

  test('tells look-alike objects and functions apart by which they are', () => {
    for (const [a, b] of [
      [{}, {}],
      [() => {}, () => {}],
    ]) {
      const { result, rerender } = renderHook((items) => useCList(items, { getKey: (x) => x }), {
        initialProps: [a, b],
      });
      rerender([b, a]);
      expect(result.current.list.ptr).toBe(2);
    }
  });

  test('serves a list that is kept elsewhere', () => {
    const list = CList.from(cells(1, 2, 3)).forward();
    const heads = [cells(0, 1, 2), cells(3, 1), []].map(
      (items) => followItems(list, items, { getKey: byCell }).head?.name,
    );
    expect(heads).toEqual(['c2', 'c3', undefined]);
  });

  test.each([
    [{ getKey }, 11, 12],
    [{}, 'Bo', { ...cy }],
  ])('is a place, which is drawn only while its item is there (%#)', (props, from, to) => {
    const parts = (first, second) => (
      <>
        <Ring.Pin at={first}>pin</Ring.Pin>
        <Ring.Arc from={first} to={second} arrow />
        <Ring.Chord from={first} to={second} />
      </>
    );
    const drawn = (items, first, second) => {
      const { container } = render(
        <Ring.Picture list={CList.from(items).forward()} {...props}>
          {parts(first, second)}
        </Ring.Picture>,
      );
      return [...container.querySelectorAll('[data-part]')].map((part) => part.outerHTML);
    };
    const byKey = (items) => drawn(items, { key: from }, { key: to });
    expect(byKey(team)).toHaveLength(3);
    expect(byKey([cy, ada, dee, bo])).toEqual(drawn([cy, ada, dee, bo], 4, 1));
    expect([byKey([ada, bo]).length, byKey([ada, cy]).length, byKey([]).length]).toEqual([1, 0, 0]);
  });
});
