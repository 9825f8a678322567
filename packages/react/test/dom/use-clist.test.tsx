import { CList } from '@clist/core';
import { useCList } from '@clist/react';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { useEffect } from 'react';
import { expect, test, vi } from 'vitest';

const mount = (options?) => renderHook(() => useCList(['a', 'b', 'c', 'd'], options)).result;

test.each([
  ['forward', [2]],
  ['forward', []],
  ['backward', [5]],
  ['moveTo', [4]],
  ['reset', []],
  ['seek', [(item) => item === 'a']],
  ['insert', ['x', 'y']],
  ['insertBefore', ['x']],
  ['insertAfter', ['x']],
  ['append', ['x']],
  ['replace', ['x']],
  ['remove', []],
  ['reverse', []],
])(
  '%s(%j) means what it means on the list, reports once, and can be undone and redone',
  (name, args) => {
    const onChange = vi.fn();
    const hook = mount({ initialPtr: 2, onChange });
    const before = hook.current.list;
    const expected = String(before[name](...args));

    act(() => void hook.current[name](...args));
    expect(String(hook.current.list)).toBe(expected);
    expect(hook.current.head).toBe(hook.current.list.head);
    expect(onChange.mock.calls.map(String)).toEqual([expected]);

    act(() => hook.current.undo());
    expect(hook.current.list).toBe(before);
    expect(hook.current).toMatchObject({ canUndo: false, canRedo: true });
    act(() => hook.current.redo());
    expect(String(hook.current.list)).toBe(expected);
    expect(onChange).toHaveBeenCalledTimes(3);
  },
);

test('actions keep their identity', () => {
  const hook = mount();
  const { list, head, canUndo, canRedo, ...actions } = hook.current;
  act(() => hook.current.remove());
  expect([list.size, head, canUndo, canRedo]).toEqual([4, 'a', false, false]);
  expect(Object.keys(actions).filter((name) => actions[name] !== hook.current[name])).toEqual([]);
});

test('three calls in one handler make three steps', () => {
  const onChange = vi.fn();
  const hook = mount({ onChange });
  const { forward, set, undo } = hook.current;
  act(() => {
    forward();
    set((list) => list.forward());
    forward();
  });
  expect(onChange.mock.calls.map(([list]) => list.head)).toEqual(['b', 'c', 'd']);
  act(undo);
  expect(hook.current.head).toBe('c');
});

test('an action can be an event handler', () => {
  function Buttons() {
    const { head, forward, backward } = useCList('abc');
    return (
      <button onClick={forward} onKeyDown={backward}>
        {head}
      </button>
    );
  }
  render(<Buttons />);
  fireEvent.click(screen.getByText('a'));
  fireEvent.keyDown(screen.getByText('b'));
  expect(screen.getByRole('button').textContent).toBe('a');
});

test.each([
  ['forward', 1.5, RangeError],
  ['forward', '1', TypeError],
  ['backward', {}, TypeError],
  ['moveTo', 9, RangeError],
  ['seek', 'a', TypeError],
  ['set', ['a'], TypeError],
  ['set', () => undefined, TypeError],
])('%s(%j) throws at the call and changes nothing', (name, value, kind) => {
  const onChange = vi.fn();
  const hook = mount({ onChange });
  const { list } = hook.current;
  act(() => expect(() => hook.current[name](value)).toThrow(kind));
  expect(hook.current).toMatchObject({ list, canUndo: false });
  expect(onChange).not.toHaveBeenCalled();
});

test('an action that does nothing is no step, and a full lap is one', () => {
  const onChange = vi.fn();
  const hook = mount({ onChange });
  act(() => {
    const { forward, reset, seek, insert, undo, redo, set, list } = hook.current;
    for (const action of [
      () => forward(0),
      reset,
      () => seek(() => false),
      insert,
      undo,
      redo,
      () => set(list),
    ])
      action();
  });
  expect([onChange.mock.calls.length, hook.current.canUndo]).toEqual([0, false]);
  act(() => hook.current.forward(4));
  expect([onChange.mock.calls.length, hook.current.canUndo]).toEqual([1, true]);
});

test.each([
  [0, 0],
  [3, 3],
  [undefined, 100],
  [Infinity, 120],
])('a history of %s keeps %i of 120 steps', (history, kept) => {
  const hook = mount({ history });
  act(() => {
    for (let i = 0; i < 120; i++) hook.current.forward();
  });
  act(() => {
    for (let i = 0; i < 200; i++) hook.current.undo();
  });
  expect(hook.current.list.travel).toBe(120 - kept);
});

test('an action after an undo drops what could be redone', () => {
  const hook = mount();
  act(() => {
    hook.current.forward();
    hook.current.undo();
    hook.current.remove();
  });
  expect(hook.current.canRedo).toBe(false);
});

test('the latest onChange is the one called', () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const { result, rerender } = renderHook((onChange) => useCList('ab', { onChange }), {
    initialProps: first,
  });
  const { forward } = result.current;
  rerender(second);
  act(() => forward());
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
});

test("a child's effect can act on the items that have just arrived", () => {
  function Child({ state: { list, moveTo } }) {
    useEffect(() => {
      if (list.size) moveTo(3);
    }, [list.size, moveTo]);
    return list.head;
  }
  const Parent = ({ items }) => <Child state={useCList(items)} />;
  const { container, rerender } = render(<Parent items={[]} />);
  rerender(<Parent items={CList.from('abc')} />);
  expect(container.textContent).toBe('c');
});

test.each([
  [5, {}, 'items to be an iterable, got 5'],
  [[], { history: -1 }, 'history to be an integer of at least 0, got -1'],
  [[], { initialPtr: NaN }, 'initialPtr to be an integer, got NaN'],
  [[], { initialPtr: '2' }, 'initialPtr to be an integer, got "2"'],
])('bad arguments to the hook are named: %j, %j', (items, options, message) => {
  expect(() => renderHook(() => useCList(items, options))).toThrow(message);
});
