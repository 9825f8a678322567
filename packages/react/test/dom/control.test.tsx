import { CList } from '@clist/core';
import { CListControls, CListRing, useCList } from '@clist/react';
import { act, fireEvent, render, renderHook, screen, waitFor } from '@testing-library/react';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';

const people = ['Ada', 'Bo', 'Cy', 'Dee'].map((name, at) => ({ id: at + 10, name }));
const key = (name, more?) => fireEvent.keyDown(screen.getByRole('listbox'), { key: name, ...more });
const click = (name) => fireEvent.click(screen.getByRole('option', { name }), { detail: 1 });
const press = (name) => fireEvent.click(screen.getByRole('button', { name }));
const selected = () => screen.getByRole('option', { selected: true }).ariaLabel;
const sent = () => Object.fromEntries(new FormData(document.forms[0]));

describe('in a native form', () => {
  test.each([
    [{ getKey: (person) => person.id }, '12'],
    [{}, 'Cy'],
    [{ items: [] }, ''],
  ])('submits the key of the head, else its label (%#)', (props, value) => {
    render(
      <form>
        <CListRing name="who" items={people} initialPtr={2} {...props} />
      </form>,
    );
    key('ArrowRight');
    expect(sent()).toEqual({ who: value });
  });

  function Controlled({ items }) {
    const { list, set } = useCList(items, { initialPtr: 2 });
    return <CListRing name="who" list={list} onChange={set} />;
  }

  test.each([
    ['its own pointer', (items) => <CListRing name="who" items={items} initialPtr={2} />],
    ["a parent's", (items) => <Controlled items={items} />],
  ])('a reset brings back %s, unless it is prevented or of another form', (_, ring) => {
    const page = (items, onReset?) => (
      <>
        <form onReset={onReset}>{ring(items)}</form>
        <form />
      </>
    );
    const { rerender } = render(page(undefined));
    rerender(page(people, (event) => event.preventDefault()));
    key('End');
    act(() => [...document.forms].forEach((form) => form.reset()));
    expect(sent()).toEqual({ who: 'Dee' });
    rerender(page(people));
    act(() => document.forms[0].reset());
    expect([sent(), selected()]).toEqual([{ who: 'Bo' }, 'Bo']);
  });
});

test('a React form action gets the head, and the ring is then reset', async () => {
  const action = vi.fn();
  render(
    <form action={action}>
      <CListRing name="who" items={people} />
      <button>Send</button>
    </form>,
  );
  click('Cy');
  await act(async () => press('Send'));
  expect([action.mock.calls[0][0].get('who'), selected()]).toEqual(['Cy', 'Ada']);
});

test('react-hook-form holds its value', async () => {
  const onSubmit = vi.fn();
  const list = CList.from(people);
  function Form() {
    const { control, handleSubmit, reset, formState } = useForm({ defaultValues: { who: 11 } });
    return (
      <form onSubmit={handleSubmit((values) => onSubmit(values))}>
        <Controller
          name="who"
          control={control}
          render={({ field }) => (
            <CListRing
              {...field}
              list={list.moveTo(list.seek(({ id }) => id === field.value)?.ptr ?? 1)}
              onChange={(next) => field.onChange(next.head.id)}
            />
          )}
        />
        <button disabled={!formState.isDirty}>Send</button>
        <button type="button" onClick={() => reset()}>
          Clear
        </button>
      </form>
    );
  }
  render(<Form />);
  await act(async () => click('Dee'));
  await act(async () => press('Send'));
  await act(async () => press('Clear'));
  expect([onSubmit.mock.calls, selected()]).toEqual([[[{ who: 13 }]], 'Bo']);
});

describe('a disabled ring', () => {
  const ring = <CListRing name="who" items={people} reorderable />;
  const works = () => {
    const before = selected();
    key('ArrowRight');
    return [
      selected() !== before,
      screen.getByRole('listbox').hasAttribute('tabindex'),
      'who' in sent(),
      !screen.getByRole('listbox').ariaDisabled,
    ];
  };

  test.each([
    [<CListRing key={1} name="who" items={people} disabled tabIndex={0} />, false],
    [
      <fieldset key={2} disabled>
        {ring}
      </fieldset>,
      false,
    ],
    [
      <fieldset key={3} disabled>
        <fieldset>{ring}</fieldset>
      </fieldset>,
      false,
    ],
    [
      <fieldset key={4} disabled>
        <legend>{ring}</legend>
      </fieldset>,
      true,
    ],
  ])('takes no input, is no tab stop and is not submitted (%#)', (child, enabled) => {
    render(<form>{child}</form>);
    expect(works()).toEqual(Array(4).fill(enabled));
  });

  test('follows a fieldset that changes without it', async () => {
    render(
      <form>
        <fieldset>{ring}</fieldset>
      </form>,
    );
    document.querySelector('fieldset').disabled = true;
    await waitFor(() => expect(screen.getByRole('listbox').ariaDisabled).toBe('true'));
    click('Cy');
    expect(selected()).toBe('Ada');
  });
});

function Both({ items = 'abcdefgh', onChange = () => {}, ...props }) {
  const { list, set, undo } = useCList(items, { initialPtr: 3, onChange });
  return (
    <>
      <CListRing list={list} onChange={set} {...props} />
      <CListControls list={list} onChange={set} {...props} />
      <button onClick={undo}>Undo</button>
    </>
  );
}

describe('disabled items', () => {
  const isDisabled = (item) => 'adeh'.includes(item);
  const INPUTS = [
    ['ArrowRight', () => key('ArrowRight'), 'f'],
    ['ArrowLeft twice', () => [key('ArrowLeft'), key('ArrowLeft')], 'g'],
    ['Home', () => key('Home'), 'b'],
    ['End', () => key('End'), 'g'],
    ['Page Down', () => key('PageDown'), 'f'],
    ['Page Up', () => key('PageUp'), 'g'],
    ['typing', () => key('d'), 'c'],
    ['a click', () => click('d'), 'c'],
    ['Forward', () => press('Forward'), 'f'],
    ['Back twice', () => [press('Back'), press('Back')], 'g'],
    ['Reset', () => press('Reset'), 'b'],
  ];

  test.each(INPUTS)('are passed over by %s', (_, input, head) => {
    render(<Both isDisabled={isDisabled} />);
    input();
    expect(selected()).toBe(head);
  });

  test('do not stop Page Down short of the only other item', () => {
    render(<CListRing items="abc" isDisabled={(item) => item === 'c'} />);
    key('PageDown');
    expect(selected()).toBe('b');
  });

  test('say so', () => {
    render(<Both isDisabled={isDisabled} />);
    expect(
      screen
        .getAllByRole('option')
        .filter((each) => each.ariaDisabled === 'true')
        .map((each) => each.ariaLabel)
        .join(''),
    ).toBe('adeh');
  });

  test('with all disabled, nothing moves', () => {
    const onChange = vi.fn();
    render(<Both isDisabled={() => true} onChange={onChange} />);
    for (const [, input] of INPUTS) input();
    expect(onChange).not.toHaveBeenCalled();
  });
});

describe('reordering with no drag', () => {
  const alt = (name) => key(name, { altKey: true });

  test.each([
    ['Alt and Right', () => alt('ArrowRight'), 'abdce', 'c moved to 4 of 5'],
    ['Alt and Up', () => alt('ArrowUp'), 'acbde', 'c moved to 2 of 5'],
    ['two clicks', () => [click('c'), click('e')], 'abdec', 'c moved to 5 of 5'],
    ['a button', () => press('Move earlier'), 'acbde', 'c, 2 of 5'],
  ])('by %s is one announced step, and keeps the head', (_, input, order, news) => {
    const onChange = vi.fn();
    render(<Both items="abcde" reorderable onChange={onChange} />);
    input();
    expect(screen.getAllByRole('status').map((each) => each.textContent)).toContain(news);
    press('Undo');
    expect(onChange.mock.calls.map(([list]) => list.toOriginal().join('') + list.head)).toEqual([
      `${order}c`,
      'abcdec',
    ]);
  });

  test('over the wrap, the item passes its neighbour', () => {
    const onChange = vi.fn();
    render(<Both items="abc" reorderable onChange={onChange} />);
    alt('ArrowRight');
    expect(onChange.mock.lastCall[0].toArray().join('')).toBe('cba');
  });

  test.each([
    ['Escape', () => key('Escape')],
    ['a click on it', () => click('c')],
    ['leaving the ring', () => fireEvent.blur(screen.getByRole('listbox'))],
  ])('%s puts a picked head down', (_, cancel) => {
    const onChange = vi.fn();
    render(<Both items="abcde" reorderable onChange={onChange} />);
    click('c');
    cancel();
    click('e');
    expect(onChange.mock.calls.map(([list]) => list.toJSON())).toEqual([
      { items: 'abcde'.split(''), ptr: 5 },
    ]);
  });

  test('a step away and back puts a picked head down', () => {
    const onChange = vi.fn();
    render(<Both items="abcde" reorderable onChange={onChange} />);
    click('c');
    key('ArrowRight');
    key('ArrowLeft');
    click('e');
    expect(onChange.mock.calls.map(([list]) => list.toJSON())).toEqual(
      [4, 3, 5].map((ptr) => ({ items: 'abcde'.split(''), ptr })),
    );
  });
});

test('the new actions mean what they mean on the list, and can be handlers', () => {
  const { result } = renderHook(() => useCList([3, 1, 2]));
  const after = (action) => (
    act(() => action(result.current)),
    result.current.list.toOriginal().join('')
  );
  const event = { preventDefault() {} };
  expect([
    after(({ moveItem }) => moveItem(1, 3)),
    after(({ swap }) => swap(1, 2)),
    after(({ splice }) => splice(1, 9, 8)),
    after(({ sort }) => sort(event)),
    after(({ sort }) => sort((a, b) => b - a)),
    after(({ shuffle }) => shuffle(event)).length,
  ]).toEqual(['123', '213', '2198', '1289', '9821', 4]);
});

test('a button in an item selects it, and a link in the centre keeps its keys', () => {
  render(
    <CListRing
      items="abc"
      renderItem={(item) => (
        <foreignObject>
          <button>{`Pick ${item}`}</button>
        </foreignObject>
      )}
    >
      <foreignObject>
        <a href="#help">Help</a>
      </foreignObject>
    </CListRing>,
  );
  fireEvent.click(screen.getByText('Pick b'));
  fireEvent.keyDown(screen.getByText('Help'), { key: 'End' });
  expect(screen.getByRole('option', { selected: true }).textContent).toContain('Pick b');
});
