// The hook against a plain model, on random histories of actions and new items. The model knows
// each item by a secret id and a version, and the hook is handed them in many shapes.
import { useCList } from '@clist/react';
import { act, renderHook } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../../core/test/random.ts';

class Person {
  constructor(id, version) {
    Object.assign(this, { id, version });
  }
}

const [ada, bo] = [{ name: 'Ada' }, { name: 'Bo' }];
const files = new Map();
const secrets = new WeakMap();
const plain = {
  read: (item) => [item.id, item.version],
  change: (item, version) => (item.version = version),
};

const SHAPES = {
  records: { ...plain, make: (id, version) => ({ id, version }) },
  'records with functions': { ...plain, make: (id, version) => ({ id, version, run: () => id }) },
  'class instances': { ...plain, make: (id, version) => new Person(id, version) },
  'cyclic records': {
    ...plain,
    make(id, version) {
      const item = { id, version, team: { members: [] } };
      item.team.members.push(item, item);
      return item;
    },
  },
  // The version is only in which of two shared objects the fields lead to.
  'shared references': {
    make: (id, version) => ({
      id,
      ada,
      bo,
      bits: [0, 1, 2, 3, 4, 5, 6, 7].map((bit) => ((version >> bit) & 1 ? bo : ada)),
    }),
    read: ({ id, bits }) => [
      id,
      bits.reduce((sum, each, bit) => sum + (each === bo) * 2 ** bit, 0),
    ],
  },
  Maps: {
    make: (id, version) => new Map(Object.entries({ id, version })),
    read: (item) => [...item.values()],
    change: (item, version) => item.set('version', version),
  },
  Files: {
    make(id, version) {
      const name = `${id} ${version}`;
      if (!files.has(name)) files.set(name, new File([], 'same.txt'));
      secrets.set(files.get(name), [id, version]);
      return files.get(name);
    },
    read: (item) => secrets.get(item),
  },
};

/** The rules of docs/hooks.md, on arrays of `{ id, version }`. */
function createModel(keyed, first) {
  const keyOf = ({ id, version }) => (keyed ? id : `${id} ${version}`);
  const sameBy = (of, a, b) => `${a.map(of)}` === `${b.map(of)}`;
  const valueOf = ({ id, version }) => `${id} ${version}`;
  let source = first;
  let now = { items: first, index: 0 };
  let past = [];
  const substitute = (from, to) => {
    const take = ({ items, index }) => ({
      index,
      items: items.map(
        (item) => to[from.findIndex((old) => valueOf(old) === valueOf(item))] ?? item,
      ),
    });
    [now, past] = [take(now), past.map(take)];
  };

  return {
    now: () => now,
    source: () => source,
    canUndo: () => past.length > 0,
    act(items, index) {
      past.push(now);
      now = { items, index: index % items.length };
    },
    undo: () => void (now = past.pop() ?? now),
    give(items) {
      if (sameBy(valueOf, items, source)) return;
      const echoes = sameBy(valueOf, items, now.items);
      if (!echoes && sameBy(keyOf, items, source)) substitute(source, items);
      else if (sameBy(keyOf, items, now.items)) substitute(now.items, items);
      else {
        const places = now.items.map((old) =>
          items.findIndex((item) => keyOf(item) === keyOf(old)),
        );
        const renamed =
          !keyed &&
          places[now.index] < 0 &&
          items.length === places.length &&
          !places.includes(now.index);
        const survivor = [...places.slice(now.index), ...places].find((place) => place >= 0);
        now = {
          items,
          index: renamed ? now.index : (survivor ?? Math.min(now.index, items.length - 1)),
        };
        past = [];
      }
      source = items;
    },
  };
}

describe.each(Object.entries(SHAPES))('with %s', (_, { make, read, change }) => {
  test.each([true, false])('random histories agree with the model (getKey: %s)', (keyed) => {
    for (let seed = 1; seed <= 12; seed++) {
      const random = seeded(seed * 7919);
      let [ids, versions] = [0, 0];
      const stranger = () => ({ id: ids++, version: 0 });
      const build = (items) => items.map(({ id, version }) => make(id, version));
      const model = createModel(keyed, [stranger(), stranger(), stranger()]);
      const { result, rerender, unmount } = renderHook(
        (items) => useCList(items, { getKey: keyed ? (item) => read(item)[0] : undefined }),
        { initialProps: build(model.source()), reactStrictMode: false },
      );
      const give = (items) => (model.give(items), rerender(build(items)));
      const bump = (items) => {
        const at = random(items.length);
        return items.with(at, { ...items[at], version: ++versions });
      };

      const moves = [
        ({ items, index }) => (model.act(items, index + 1), act(() => result.current.forward())),
        ({ items, index }, item = stranger()) => {
          model.act([...items, item], index);
          act(() => result.current.append(...build([item])));
        },
        ({ items, index }) => {
          if (items.length < 2) return;
          model.act(items.toSpliced(index, 1), index);
          act(() => result.current.remove());
        },
        ({ items, index }, item = { ...items[index], version: ++versions }) => {
          model.act(items.with(index, item), index);
          act(() => result.current.replace(...build([item])));
        },
        () => (model.undo(), act(() => result.current.undo())),
        () => give(model.source()),
        ({ items }) => give(items),
        ({ items }) => give(bump(items)),
        () => give(bump(model.source())),
        () => give([...model.source().slice(1), model.source()[0]]),
        () => give([stranger(), ...model.source().filter(() => random(4))]),
        // The parent takes the list, changes an item in place, and passes a copy of the array.
        ({ items }) => {
          if (!change) return;
          give(items);
          const objects = result.current.list.toOriginal();
          const at = random(items.length);
          const [id, old] = read(objects[at]);
          change(objects[at], ++versions);
          rerender(objects);
          const renamed = (item) =>
            item.id === id && item.version === old && (item.version = versions);
          [...model.now().items, ...model.source()].forEach(renamed);
        },
      ];

      for (let step = 0; step < 40; step++) {
        moves[random(moves.length)](model.now());
        const { list, canUndo } = result.current;
        const { items, index } = model.now();
        expect({
          seed,
          step,
          items: list.toOriginal().map(read),
          index: list.index,
          canUndo,
        }).toEqual({
          seed,
          step,
          items: items.map(({ id, version }) => [id, version]),
          index,
          canUndo: model.canUndo(),
        });
      }
      unmount();
    }
  });
});
