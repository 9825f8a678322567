import { CList } from '@clist/core';
import { describe, expect, test } from 'vitest';

const a = CList.of(1, 2, 3, 4, 5);
const MAX = Number.MAX_SAFE_INTEGER;

describe('making a list', () => {
  test('from copies any iterable and starts at pointer 1', () => {
    const items = [1, 2, 3];
    const list = CList.from(items);
    items[0] = 9;
    expect([list.size, list.ptr, list.index, list.head, list.travel]).toEqual([3, 1, 0, 1, 0]);
    expect(CList.from('a😀').toArray()).toEqual(['a', '😀']);
    expect(CList.from(new Set([2, 1])).toArray()).toEqual([2, 1]);
    expect(String(CList.from(a.forward(2)))).toBe('#CList[3, 4, 5, 1, 2]/1');
  });

  test.each([
    [
      [1, 4],
      [1, 2, 3, 4],
    ],
    [
      [2, -1],
      [2, 1, 0, -1],
    ],
    [[3, 3], [3]],
    [[3, 3, -5], [3]],
    [
      [1, 10, 4],
      [1, 5, 9],
    ],
    [
      [10, 1, -4],
      [10, 6, 2],
    ],
    [[1, 2, -5], []],
    [[5, 1, 1], []],
    [[2, 1, 5], []],
    [
      [-MAX, MAX, MAX],
      [-MAX, 0, MAX],
    ],
    [
      [-MAX, MAX - 1, MAX],
      [-MAX, 0],
    ],
  ])('fromRange(...%j) is %j', (range, items) => {
    expect(CList.fromRange(...range).toArray()).toEqual(items);
  });

  test('any value is an item', () => {
    const items = [undefined, null, NaN, [1, [2]], a, a];
    const list = CList.from(items).append([3]).insertAfter([]).forward().remove().reset();
    expect(list.toArray()).toStrictEqual([...items, [3]]);
    expect(list.includes(NaN) && list.includes(undefined)).toBe(true);
    expect(list.map((item) => item).filter(() => true).size).toBe(7);
  });

  test('its properties cannot be set', () => {
    for (const name of ['size', 'ptr', 'index', 'head', 'travel']) {
      expect(() => (a[name] = 2)).toThrow(TypeError);
    }
  });
});

describe('moving', () => {
  test('forward and backward wrap', () => {
    expect(String(a)).toBe('#CList[1, 2, 3, 4, 5]/1');
    expect(String(a.forward())).toBe('#CList[2, 3, 4, 5, 1]/2');
    expect(String(a.forward().forward(3))).toBe('#CList[5, 1, 2, 3, 4]/5');
    expect([a.backward().ptr, a.forward(-2).ptr, a.backward(-6).ptr]).toEqual([5, 4, 2]);
    expect(a.backward(5).index).toBe(0);
  });

  test('the largest counts are exact', () => {
    const list = CList.fromRange(0, 6).forward(6);
    expect(list.forward(MAX).index).toBe(Number((6n + BigInt(MAX)) % 7n));
    expect(list.forward(MAX).backward(MAX).index).toBe(6);
    expect(list.at(-MAX)).toBe(list.backward(MAX).head);
  });

  test('next gives the head and the list one step on', () => {
    const [first, b] = a.next();
    const [second, c] = b.next();
    expect([first, String(b)]).toEqual([1, '#CList[2, 3, 4, 5, 1]/2']);
    expect([second, String(c)]).toEqual([2, '#CList[3, 4, 5, 1, 2]/3']);
  });

  test('match gives the head and the same list', () => {
    let list = CList.of(1, 2, 3);
    const seen = [];
    for (let i = 0; i < 5; i++) {
      const [head, same] = list.match();
      expect(same).toBe(list);
      seen.push(`${head}/${same.ptr}`);
      list = same.forward();
    }
    expect(seen).toEqual(['1/1', '2/2', '3/3', '1/1', '2/2']);
  });

  test('seek includes the head, wraps, and gives up after a lap', () => {
    expect(a.seek((n) => n === 1)).toBe(a);
    const found = a.moveTo(4).seek((n) => n < 3);
    expect([found.ptr, found.travel]).toEqual([1, 2]);
    expect(a.seek((n) => n > 5)).toBeUndefined();
  });

  test('only steps change travel', () => {
    const list = a.forward(7).backward(3).next()[1];
    const others = list.moveTo(3).reset().insert(9).insertBefore(8).insertAfter(7).append(6);
    const more = others.replace(0).remove().reverse().map(String).filter(Boolean).canonical();
    expect([list.travel, more.travel]).toEqual([5, 5]);
    expect(list.filter(() => false).insert(1).travel).toBe(5);
  });
});

describe('reading', () => {
  test('take goes round as often as needed', () => {
    expect(a.take(20).join('')).toBe('12345'.repeat(4));
    expect(a.take(0)).toEqual([]);
  });

  test('iteration is one lap', () => {
    expect([...a.forward(3)]).toEqual([4, 5, 1, 2, 3]);
  });

  test('arrays are copies, and the tuple is frozen', () => {
    a.toArray().fill(0);
    a.toOriginal().fill(0);
    a.toJSON().items.fill(0);
    expect(a.forward().toOriginal()).toEqual([1, 2, 3, 4, 5]);
    expect(a.forward().toTuple()).toEqual([2, 3, 4, 5, 1]);
    expect(Object.isFrozen(a.toTuple())).toBe(true);
  });

  test('map keeps the pointer', () => {
    expect(a.map((v) => v * 2).toArray()).toEqual([2, 4, 6, 8, 10]);
    expect(String(a.forward(3).map((v) => v * 2))).toBe('#CList[8, 10, 2, 4, 6]/4');
  });

  test.each(['map', 'filter', 'seek'])(
    '%s passes the item and its offset, in current order',
    (name) => {
      const calls = [];
      CList.from('abc')
        .forward()
        [name]((...args) => void calls.push(args));
      expect(calls).toEqual([
        ['b', 0],
        ['c', 1],
        ['a', 2],
      ]);
    },
  );

  test('filter hands the pointer to the next kept item', () => {
    expect(String(a.moveTo(3).filter((n) => n % 2 === 0))).toBe('#CList[4, 2]/2');
    expect(String(a.moveTo(5).filter((n) => n % 2 === 0))).toBe('#CList[2, 4]/1');
  });

  test('reduce and windows start at the head', () => {
    expect(a.forward().reduce((text, n, offset) => `${text}${n}${offset} `, '')).toBe(
      '20 31 42 53 14 ',
    );
    expect(CList.of(1, 2, 3).forward().windows(2)).toEqual([
      [2, 3],
      [3, 1],
      [1, 2],
    ]);
    expect(CList.of(1, 2).windows(3)).toEqual([
      [1, 2, 1],
      [2, 1, 2],
    ]);
  });
});

describe('an empty list', () => {
  const empties = [
    CList.of(),
    CList.of(1).remove(),
    a.filter(() => false),
    CList.fromRange(1, 0, 1),
  ];

  test.each(empties.map((list) => [list]))(
    'has nothing to read and nowhere to go (%#)',
    (empty) => {
      expect([empty.size, empty.ptr, empty.index, empty.head]).toEqual([0, 0, -1, undefined]);
      for (const name of [
        'forward',
        'backward',
        'reset',
        'remove',
        'replace',
        'reverse',
        'canonical',
      ]) {
        expect(empty[name]()).toBe(empty);
      }
      for (const name of ['next', 'match', 'pop'])
        expect(empty[name]()).toEqual([undefined, empty]);
      const reads = [
        empty.take(3),
        [...empty],
        [...empty.cycle()],
        empty.windows(2),
        empty.toOriginal(),
      ];
      expect(reads).toEqual([[], [], [], [], []]);
      expect([empty.at(2), empty.seek(() => true), empty.period()]).toEqual([
        undefined,
        undefined,
        0,
      ]);
      expect([String(empty.map(String)), empty.offsetTo(CList.of())]).toEqual(['#CList[]/0', 0]);
    },
  );

  test.each(['insert', 'insertBefore', 'insertAfter', 'append'])('%s gives pointer 1', (name) => {
    expect(String(CList.of()[name](1, 2))).toBe('#CList[1, 2]/1');
  });
});
