import { CList } from '@clist/core';
import { CListRing, CListStrip } from '@clist/react';
import * as Ring from '@clist/react/ring';
import { render, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';

const abcd = CList.from('abcd');
const all = (name) => [...document.querySelectorAll(`[data-part=${name}]`)];
const texts = (name) => all(name).map((element) => element.textContent);

const PARTS = {
  Items: {},
  Sectors: {},
  Original: {},
  Links: {},
  Rotation: {},
  Pointer: {},
  Center: {},
  Legend: {},
  Tags: {},
  Pin: { at: 1 },
  Arc: { from: 1, to: 2 },
  Chord: { from: 1, to: 2 },
};

describe.each(Object.entries(PARTS))('%s', (name, props) => {
  const Part = Reflect.get(Ring, name);

  test('passes other props on, and adds its sentence for as long as it is there', () => {
    const ring = (parts) => (
      <Ring.Root
        list={abcd}
        showOriginal
        pointers={{ p: 1 }}
        labels={{ description: () => 'List.', pointer: () => 'P.' }}
      >
        {parts}
      </Ring.Root>
    );
    const { rerender } = render(ring(<Part {...props} data-testid="mine" description="Mine." />));
    expect(screen.getByTestId('mine').closest('svg')).toBe(
      screen.getByRole('img', { description: 'List. P. Mine.' }),
    );
    rerender(ring(null));
    expect(document.querySelector('desc').textContent).toBe('List. P.');
  });

  test('says so when it is outside a Root', () => {
    expect(() => render(<Part {...props} />)).toThrow(
      `<Ring.${name}> must be inside a <Ring.Root>`,
    );
  });

  test.each([0, 1, 500])('draws no bad number on a ring of %i', (size) => {
    const { container } = render(
      <Ring.Root list={CList.fromRange(1, size, 1).forward(250)} showOriginal showRotation>
        <Part {...props} />
      </Ring.Root>,
    );
    expect(container.innerHTML).not.toMatch(/NaN|Infinity|undefined/);
  });
});

test('a Root draws nothing', () => {
  const { container } = render(<Ring.Root list={abcd} />);
  expect([...container.querySelectorAll('svg *')].map((child) => child.localName)).toEqual([
    'desc',
  ]);
});

test('the ring is no more than its parts', () => {
  const markup = (ring) => render(ring).container.innerHTML.replace(/_r_\w+?_/g, 'id');
  expect(markup(<CListRing list={abcd.forward()} />)).toBe(
    markup(
      <Ring.Root list={abcd.forward()} showOriginal showRotation>
        <Ring.Original />
        <Ring.Legend />
        <Ring.Links />
        <Ring.Rotation />
        <Ring.Pointer />
        <Ring.Center />
        <Ring.Items />
      </Ring.Root>,
    ),
  );
});

describe('useRing', () => {
  function ask(props) {
    const seen = vi.fn();
    const Asker = () => void seen(Ring.useRing());
    render(<CListRing list={abcd.forward()} {...props} overlay={<Asker />} />);
    return seen.mock.lastCall[0];
  }
  const by = (values) => (_, ptr) => values[ptr - 1];

  test.each([
    [{}, [270, 0, 45, 180, 225, 0]],
    [{ rotate: 'pointer' }, [0, 90, 135, 270, 315, 90]],
    [{ startAngle: 90 }, [0, 90, 135, 270, 315, 90]],
    [{ rotate: 'pointer', getAngle: by([10, 30, 200, 350]) }, [10, 30, 115, 350, 0, 90]],
    [{ getAngle: by([10, 30, 200, 350]) }, [340, 0, 85, 320, 330, 60]],
    [{ rotate: 'pointer', getWeight: by([3, 1, 0, 2]) }, [0, 120, 135, 210, 285, 90]],
    [{ rotate: 'pointer', getWeight: () => 0 }, [0, 90, 135, 270, 315, 90]],
    [{ rotate: 'pointer', getWeight: () => 1e308 }, [0, 90, 135, 270, 315, 90]],
  ])('gives the angles of places at rest (%#)', (props, angles) => {
    expect([1, 2, 2.5, 4, 4.5, '90deg'].map(ask(props).angleOf)).toEqual(angles);
  });

  test('gives the list, and radii that nest', () => {
    const { list, radii, angleOf } = ask();
    const { center, inner, items, item, outer } = radii;
    const nested = [center, inner, items - item, items + item, outer, 200];
    expect([list.head, angleOf(6), nested]).toEqual(['b', 0, nested.toSorted((a, b) => a - b)]);
  });
});

test.each([
  [{ getWeight: () => 1, getAngle: () => 1 }, 'getWeight or getAngle, not both'],
  [
    { getWeight: (_, ptr) => 2 - ptr },
    'the weight of item 3 ("c") to be a finite number of at least 0, got -1',
  ],
  [{ getWeight: () => NaN }, 'the weight of item 1 ("a")'],
  [{ getWeight: () => '2' }, 'got "2"'],
  [
    { getAngle: (_, ptr) => ptr * 90 },
    'the angle of item 4 ("d") to be from 270, the angle before it, to under 360, got 360',
  ],
  [{ getAngle: (_, ptr) => 50 - ptr }, 'the angle of item 2 ("b") to be from 49'],
  [{ getAngle: () => -1 }, 'from 0 to under 360, got -1'],
  [
    { list: CList.fromRange(1, 1001), getWeight: () => 1 },
    'with getWeight to be at most 1000, got 1001',
  ],
  [{ startAngle: '90' }, 'startAngle to be a finite number of degrees, got "90"'],
  [
    { children: <Ring.Pin at="north" /> },
    'at to be a ptr, or degrees such as "90deg", got "north"',
  ],
  [{ children: <Ring.Arc from={1} to={NaN} /> }, 'expected to to be a ptr'],
  [{ children: <Ring.Chord from={1} to={2} radius={-1} /> }, 'radius to be a number of at least 0'],
  [{ children: <Ring.Original /> }, 'Give its <Ring.Root> showOriginal'],
])('names what is wrong (%#)', (props, message) => {
  expect(() => render(<Ring.Root list={abcd} {...props} />)).toThrow(message);
});

test('an uneven ring is never windowed, and its crowded items are named dots', () => {
  render(
    <CListRing
      items={CList.fromRange(1, 1000).map((n) => `n${n}`)}
      getWeight={(_, ptr) => (ptr === 500 ? 900 : 1)}
    />,
  );
  expect(texts('item').length).toBe(1000);
  expect(
    all('item')
      .filter((item) => item.querySelector('text'))
      .map((item) => item.dataset.ptr),
  ).toEqual(['500']);
  expect(all('item')[6].firstChild.ariaLabel).toBe('n7');
});

describe('positions', () => {
  const letters = (size) => CList.from('abcdefghijklmnopqrstuvwxyz'.slice(0, size)).forward(3);
  test.each([
    ['every item has its own', { list: letters(5) }, ['#1', '#2', '#3', '#4', '#5']],
    ['with no room, the first and the head do', { list: letters(26) }, ['#1', '#4']],
    [
      'so too when the user draws the items',
      { list: letters(5), renderItem: () => <g /> },
      ['#1', '#4'],
    ],
    ['none repeats a label', { list: CList.fromRange(1, 5) }, []],
    ['none without the original', { list: letters(5), showOriginal: false }, []],
    [
      'they can be reworded',
      { list: letters(2), labels: { position: (ptr) => `${ptr}.` } },
      ['1.', '2.'],
    ],
  ])('%s', (_, props, positions) => {
    render(<CListRing {...props} />);
    expect(texts('position')).toEqual(positions);
  });
});

test('where its labels could not be read, the band names only the first item and the head', () => {
  render(
    <CListRing
      list={CList.fromRange(1, 30)
        .map((n) => `Player ${n}`)
        .moveTo(9)}
    />,
  );
  expect(texts('original')).toEqual(['Player 1Player 9']);
});

test('a window pins the first item between the numbers hidden on each side', () => {
  const list = CList.fromRange(1, 100).map((n) => `n${n}`);
  const { rerender } = render(
    <CListRing list={list.moveTo(40)} onChange={() => {}} maxVisible={5} />,
  );
  expect([texts('gap'), texts('item')]).toEqual([
    ['36 moren1#158 more'],
    ['n38', 'n39', 'n40', 'n41', 'n42'],
  ]);
  expect(screen.getAllByRole('option')).toHaveLength(5);
  rerender(<CListRing list={list.moveTo(4)} maxVisible={5} />);
  expect(texts('gap')).toEqual(['n1#194 more']);
  rerender(<CListRing list={list.moveTo(3)} maxVisible={5} />);
  expect(texts('gap')).toEqual(['95 more']);
});

test.each([CListRing, CListStrip])('a colour holds on the head and beside a mark (%#)', (View) => {
  render(
    <View
      list={abcd}
      getColor={(item) => item !== 'd' && 'gold'}
      getMark={(item) => ({ b: 'good', c: 'muted' })[item]}
    />,
  );
  expect(
    all('item').map((item) => item.querySelector('circle, rect').getAttribute('fill') === 'gold'),
  ).toEqual([true, true, true, false]);
});

test('neighbouring sectors never share a colour, over the wrap too', () => {
  const alike = [];
  for (let size = 2; size <= 34; size++) {
    const { unmount } = render(
      <Ring.Root list={CList.fromRange(1, size)} maxVisible={Infinity}>
        <Ring.Sectors />
      </Ring.Root>,
    );
    const fills = CList.from(
      all('item').map((item) => item.querySelector('path').getAttribute('fill')),
    );
    if (fills.size !== size || fills.windows(2).some(([a, b]) => a === b)) alike.push(size);
    unmount();
  }
  expect(alike).toEqual([]);
});

test('a render that changes nothing draws no part again, and asks for each label once', () => {
  const drew = vi.fn();
  const Mine = () => void drew(Ring.useRing());
  const overlay = <Mine />;
  const getLabel = vi.fn(String);
  const ring = () => (
    <CListRing
      list={abcd}
      onChange={() => {}}
      getLabel={(item) => getLabel(item)}
      overlay={overlay}
    />
  );
  const { rerender } = render(ring(), { reactStrictMode: false });
  vi.clearAllMocks();
  rerender(ring());
  expect([drew.mock.calls.length, getLabel.mock.calls.length]).toEqual([0, 4]);
});

test.each([
  ['a condition', ['Ada', false, null, '!']],
  ['a fragment', <>Ada{'!'}</>],
])('text with %s in it is still drawn as text', (_, children) => {
  const { container } = render(
    <Ring.Root items="abc">
      <Ring.Center>{children}</Ring.Center>
      <Ring.Pin at={1}>{children}</Ring.Pin>
    </Ring.Root>,
  );
  expect([...container.querySelectorAll('text')].map((text) => text.textContent)).toEqual([
    'Ada!',
    'Ada!',
  ]);
});
