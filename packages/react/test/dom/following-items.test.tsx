import { CList } from '@clist/core';
import { useCList } from '@clist/react';
import { act, render, renderHook } from '@testing-library/react';
import { Activity, useEffect, useLayoutEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';

function follow(first, options = {}) {
  const onChange = vi.fn();
  const seen = [];
  const { result, rerender } = renderHook(
    ({ items }) => {
      const state = useCList(items, { onChange, ...options });
      seen.push(state.list.size);
      return state;
    },
    { initialProps: { items: first } },
  );
  return { hook: result, give: (items) => rerender({ items }), onChange, seen };
}

const getKey = (item) => item.id;
const people = (ids, more = {}) => ids.split('').map((id) => ({ id, ...more }));

describe('when the items change', () => {
  test.each([
    ['gains an item before the head', 'abcd', 3, 'xabcd', 4],
    ['is reordered', 'abcd', 2, 'dcab', 4],
    ['loses the head', 'abcd', 2, 'acd', 2],
    ['loses the head and its successor', 'abcd', 2, 'da', 1],
    ['loses a head that was last', 'abcd', 4, 'cab', 2],
    ['loses the head, and another takes its place', 'abcd', 2, 'xacd', 3],
    ['has nothing in common', 'abcd', 4, 'xy', 2],
    ['has duplicates', 'abab', 3, 'xabab', 4],
    ['becomes empty', 'abcd', 2, '', 0],
  ])('the pointer follows a list that %s', (_, before, initialPtr, after, ptr) => {
    for (const { make, options } of [
      { make: (ids) => ids.split('') },
      { make: people },
      { make: people, options: { getKey } },
    ]) {
      const { hook, give, onChange } = follow(make(before), { initialPtr, ...options });
      give(make(after));
      expect(hook.current.list.toJSON()).toEqual({ items: make(after), ptr });
      expect(onChange).not.toHaveBeenCalled();
    }
  });

  test('without keys, a head with new content keeps the pointer; with keys, a stranger does not', () => {
    const plain = follow(people('abc'), { initialPtr: 2 });
    plain.give([{ id: 'a' }, { id: 'b', score: 1 }, { id: 'c' }]);
    expect(plain.hook.current.head).toEqual({ id: 'b', score: 1 });

    const keyed = follow(people('abc'), { initialPtr: 2, getKey });
    keyed.give(people('axc'));
    expect(keyed.hook.current.head).toEqual({ id: 'c' });
  });

  test('local edits and the history go, and the travel stays', () => {
    const { hook, give } = follow(['a', 'b']);
    act(() => {
      hook.current.forward();
      hook.current.append('x');
      hook.current.forward();
      hook.current.undo();
    });
    give(['a', 'b', 'c']);
    expect(String(hook.current.list)).toBe('#CList["b", "c", "a"]/2');
    expect(hook.current).toMatchObject({ canUndo: false, canRedo: false, list: { travel: 1 } });
  });

  test.each([
    [new Date(1), new Date(2)],
    [new Map([[1, 2]]), new Map([[1, 3]])],
    [new Set([1]), new Set([2])],
    [{ a: { b: [1] } }, { a: { b: ['1'] } }],
    [[[1], 2], [[1, 2]]],
    [new URL('https://example.com/a'), new URL('https://example.com/b')],
    [{ a: undefined }, {}],
    [1n, 1],
  ])('%o and %o are different content', (before, after) => {
    const { hook, give } = follow([before]);
    act(() => hook.current.append('edit'));
    give([after]);
    expect(hook.current.list.toArray()).toEqual([after]);
  });
});

describe('items that load later', () => {
  test.each([[[]], [undefined], [null]])('appear in the same render, after %j', (nothing) => {
    const { give, seen } = follow(nothing);
    seen.length = 0;
    give(['a', 'b']);
    expect(new Set(seen)).toEqual(new Set([2]));
  });

  test.each([
    [2, 2],
    [99, 3],
    [-4, 1],
  ])('an initialPtr of %i waits for them, and gives %i', (initialPtr, ptr) => {
    const { hook, give } = follow([], { initialPtr });
    give([]);
    give(['a', 'b', 'c']);
    expect(hook.current.list.ptr).toBe(ptr);
    give([]);
    give(['a', 'b', 'c']);
    expect(hook.current.list.ptr).toBe(1);
  });

  test('loading again shows an empty list, and then goes on as if there had been no gap', () => {
    const { hook, give } = follow(people('abcd'), { getKey, initialPtr: 2 });
    act(() => hook.current.remove());
    give(undefined);
    give(null);
    expect(hook.current).toMatchObject({ head: undefined, canUndo: false });
    give(people('abcd'));
    expect(hook.current).toMatchObject({ head: { id: 'c' }, canUndo: true, list: { size: 3 } });
    give(undefined);
    give(people('xyabc'));
    expect(hook.current.list.ptr).toBe(5);
  });

  test('a CList gives its pointer the first time only', () => {
    const { hook, give } = follow(CList.from('abc').moveTo(3));
    expect(hook.current.head).toBe('c');
    give(CList.from('abc').moveTo(2));
    give(CList.from('xabc'));
    expect(hook.current.head).toBe('c');
  });
});

describe('anything less than a change', () => {
  test('an inline array of literals keeps the very same list', () => {
    const { result, rerender } = renderHook(() => {
      const state = useCList([{ id: 1, tags: ['x'], at: new Date(0), n: NaN }, { id: 2 }]);
      // This would loop if each render made a new list.
      const [, setCopy] = useState();
      useEffect(() => setCopy(state.list), [state.list]);
      return state;
    });
    act(() => {
      result.current.forward();
      result.current.append({ id: 3 });
    });
    const { list } = result.current;
    rerender();
    expect(result.current.list).toBe(list);
    expect(result.current.canUndo).toBe(true);
  });

  test('functions and elements are refreshed in place, in the history too', () => {
    const make = (n) => ['a', 'b', 'c'].map((id) => ({ id, run: () => n, icon: <i>{n}</i> }));
    const { hook, give } = follow(make(1));
    act(() => hook.current.remove());
    give(make(2));
    expect(hook.current.list.toArray().map((item) => item.id + item.run())).toEqual(['b2', 'c2']);
    act(() => hook.current.undo());
    expect(hook.current.list.toArray().map((item) => item.id + item.icon.props.children)).toEqual([
      'a2',
      'b2',
      'c2',
    ]);
  });

  test('items that are elements keep their local order and edits', () => {
    const make = (n) => ['a', 'b', 'c'].map((id) => <i key={id}>{id + n}</i>);
    const { hook, give } = follow(make(1));
    act(() => {
      hook.current.remove();
      hook.current.append(<i>mine</i>);
      hook.current.reverse();
    });
    give(make(2));
    expect(hook.current.list.toOriginal().map((item) => item.props.children)).toEqual([
      'mine',
      'c2',
      'b2',
    ]);
  });

  test('with keys, new values arrive and local edits stay', () => {
    const { hook, give } = follow(people('abc', { n: 1 }), { getKey });
    act(() => {
      hook.current.replace({ id: 'a', n: 'mine' });
      hook.current.forward();
      hook.current.remove();
    });
    give(people('abc', { n: 2 }));
    expect(hook.current.list.toJSON()).toEqual({
      items: [
        { id: 'a', n: 'mine' },
        { id: 'c', n: 2 },
      ],
      ptr: 2,
    });
  });

  test.each([
    ['the list', (list) => list],
    ['its original list', (list) => list.toOriginal()],
    ['a deep copy', (list) => structuredClone(list.toOriginal())],
  ])('a parent that echoes %s loses no edit and no history', (_, echo) => {
    for (const options of [{}, { getKey }]) {
      const { result } = renderHook(() => {
        const [items, setItems] = useState(people('abc'));
        return useCList(items, { ...options, onChange: (list) => setItems(echo(list)) });
      });
      const versions = [];
      for (const action of [
        (h) => h.forward(),
        (h) => h.replace({ id: 'b', n: 1 }),
        (h) => h.insert({ id: 'x' }),
        (h) => h.reverse(),
        (h) => h.remove(),
      ]) {
        versions.push(String(result.current.list));
        act(() => void action(result.current));
      }
      expect(String(result.current.list)).toBe('#CList[{id: "a"}, {id: "c"}, {id: "b", n: 1}]/3');
      for (const version of versions.reverse()) {
        act(() => result.current.undo());
        expect(String(result.current.list)).toBe(version);
      }
    }
  });

  test('items that contain themselves, or throw when read, are followed', () => {
    const make = () => {
      const loop = { name: 'loop' };
      return [
        Object.assign(loop, { loop }),
        {
          get broken() {
            throw new Error('no');
          },
        },
      ];
    };
    const { hook, give } = follow(make());
    act(() => hook.current.forward());
    give(make());
    expect(hook.current).toMatchObject({ canUndo: true, list: { ptr: 2 } });
  });
});

test('a function is read once', () => {
  const { hook, give } = follow(() => ['a', 'b']);
  give(() => ['x']);
  expect(hook.current.list.toArray()).toEqual(['a', 'b']);
});

test('an iterator that can be read only once survives a second render', () => {
  const items = new Set('abc').values();
  const { hook, give } = follow(items);
  give(items);
  expect(hook.current.list.toArray()).toEqual(['a', 'b', 'c']);
});

describe('nothing goes stale', () => {
  test('when a field turns to another object that the item already holds', () => {
    const [ada, bo] = people('ab');
    const match = (winner) => [{ id: 1, home: ada, away: bo, winner }];
    const { hook, give } = follow(match(ada), { getKey });
    give(match(bo));
    expect(hook.current.head.winner).toBe(bo);
  });

  test('when an item is renamed in place, and then loaded afresh', () => {
    const items = [{ id: 1, name: 'Ada' }];
    const { hook, give } = follow(items, { getKey });
    items[0].name = 'Draft';
    give([...items]);
    give([{ id: 1, name: 'Ada' }]);
    expect(hook.current.head.name).toBe('Ada');
  });

  test('when the change lies far into a large item', () => {
    const make = (last) => {
      let chain = { last };
      for (let link = 0; link < 20_000; link++) chain = { chain };
      return [{ rows: [...Array(5000).keys(), last] }, chain];
    };
    const { hook, give } = follow(make('old'));
    const { list } = hook.current;
    give(make('old'));
    expect(hook.current.list).toBe(list);
    give(make('new'));
    expect(hook.current.head.rows.at(-1)).toBe('new');
  });

  class Secretive {
    kind = 'alike';
    #id = Math.random();
    getId = () => this.#id;
  }

  test.each([
    ['files', () => new File([], 'a')],
    ['promises', () => new Promise(() => {})],
    ['DOM nodes', () => document.createElement('p')],
    ['instances that look alike', () => new Secretive()],
    ['functions', () => () => {}],
    ['elements', () => <i />],
  ])('when %s are reordered', (_, make) => {
    const [a, b, c] = [make(), make(), make()];
    const { hook, give } = follow([a, b, c], { initialPtr: 2 });
    give([b, c, a]);
    expect([hook.current.head === b, hook.current.list.ptr]).toEqual([true, 1]);
  });

  test('when only getKey can tell items apart', () => {
    const keys = new Map([
      [{}, 1],
      [{}, 2],
    ]);
    const [a, b] = keys.keys();
    const { hook, give } = follow([a, b], { getKey: (item) => keys.get(item) });
    give([b, a]);
    expect(hook.current.list.ptr).toBe(2);
  });

  test('when an action runs in a hidden Activity', () => {
    const shown = [];
    const live = {};
    function Child() {
      const { head, forward } = useCList(['a', 'b']);
      useLayoutEffect(() => void Object.assign(live, { forward }));
      useEffect(() => void shown.push(document.body.textContent));
      return head;
    }
    const child = <Child />;
    const { rerender } = render(
      <Activity mode="visible">
        <Child />
      </Activity>,
    );
    rerender(<Activity mode="visible">{child}</Activity>);
    rerender(<Activity mode="hidden">{child}</Activity>);
    act(() => void live.forward());
    rerender(<Activity mode="visible">{child}</Activity>);
    expect(shown.at(-1)).toBe('b');
  });
});

test('items that all lead into one graph are read a bounded number of times', () => {
  let reads = 0;
  const make = (season) => {
    const team = { members: [], far: { off: { season } } };
    for (let id = 0; id < 300; id++) {
      team.members.push({
        id,
        get team() {
          return (reads++, team);
        },
      });
    }
    return team.members;
  };
  const { hook, give } = follow(make(1));
  give(make(1));
  give(make(2));
  expect(hook.current.head.team.far.off.season).toBe(2);
  // Reading the whole graph for each item would take millions.
  expect(reads).toBeLessThan(300_000);
});

describe('inline items keep their edits', () => {
  class Hidden {
    #id;
    constructor(id) {
      this.#id = id;
    }
    get id() {
      return this.#id;
    }
  }

  test.each(
    [
      ['a key that is an array', (id) => ({ id }), ({ id }) => [id, 1]],
      ['a key that is the item', (id) => ({ id, run() {} }), (item) => item],
      ['an image', (id) => ({ id, image: new Image() })],
      ['a symbol', (id) => ({ id, token: Symbol() })],
      ['private fields', (id) => new Hidden(id)],
    ].map(([name, make, key]) => ({ name, make, key })),
  )('with $name', ({ make, key }) => {
    const { result } = renderHook(() => useCList(['a', 'b', 'c'].map(make), { getKey: key }));
    act(() => result.current.forward());
    act(() => result.current.remove());
    const { list, canUndo } = result.current;
    expect([list.toArray().map(({ id }) => id), canUndo]).toEqual([['c', 'a'], true]);
  });
});

test('files in wrappers that are alike are still told apart', () => {
  const [a, b] = [new File([], 'a'), new File([], 'b')];
  const { hook, give } = follow([{ file: a }, { file: b }]);
  give([{ file: b }, { file: a }]);
  expect(hook.current.head.file).toBe(a);
});
