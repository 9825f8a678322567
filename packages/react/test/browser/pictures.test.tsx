import { CList } from '@clist/core';
import { consistentHashing, floyd, rotateArray, tournament } from '@clist/core/lessons';
import { CListPlayer } from '@clist/react';
import { render } from '@testing-library/react';
import { MotionConfig } from 'framer-motion';
import { expect, test } from 'vitest';
import { all, between, item, items, layoutFaults, onScreen, part, polar } from './page.tsx';

function show(lesson, step = 0, props = {}) {
  render(
    <MotionConfig reducedMotion="always">
      <div style={{ width: 320 }}>
        <CListPlayer lesson={lesson} defaultStep={step} {...props} />
      </div>
    </MotionConfig>,
  );
}

const plain = { showPointer: false, showOriginal: false, showRotation: false };
const still = (step, picture = plain) => ({
  title: 'Still',
  picture,
  steps: () => [{ list: CList.from('abcde'), caption: 'Look.', ...step }],
});
const description = () => document.querySelector('desc').textContent.trim();
const upTo = (count) => CList.fromRange(1, count).toArray();

/** The ptrs of the items nearest to a path's two ends. */
const endsOf = (path) =>
  [0, path.getTotalLength()].map((length) => {
    const { x, y } = path.getPointAtLength(length);
    const point = onScreen(path, x, y);
    const distance = (node) => Math.hypot(onScreen(node).x - point.x, onScreen(node).y - point.y);
    return +items().sort((a, b) => distance(a) - distance(b))[0].dataset.ptr;
  });

test('without a pointer, the head looks and is described like any item', () => {
  show(still({ pointers: { last: 5 } }));
  const discs = (ptr) => all('circle', item(ptr)).map((circle) => circle.outerHTML);
  expect(part('pointer')).toBeNull();
  expect(discs(1)).toEqual(discs(2));
  expect(item(1).getAttribute('transform')).not.toContain('scale');
  expect(description()).toBe('The ring holds a, b, c, d, e. last points at e.');
});

test('back links end at their nodes, inside the links', () => {
  show(still({ links: { 1: 2 }, backLinks: { 2: 1, 3: null, 4: 4, 5: 2 } }));
  const back = all('[data-part=back-link]');
  expect(back.map((path) => endsOf(path).join())).toEqual(['2,1', '3,3', '4,4', '5,2']);
  const middle = (path) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() / 3);
    return Math.hypot(x, y);
  };
  expect(middle(part('link')) - middle(back[0])).toBeGreaterThan(20);
  expect(description()).toContain('a links to b. b links back to a. c links back to nothing.');
});

test('chords, arcs and pins stand at their places, and their descriptions can be translated', () => {
  const step = {
    chords: [{ from: 2, to: 5 }],
    arcs: [{ from: 3, to: 4 }],
    pins: [{ at: '90deg', label: 'k' }],
  };
  show(still(step), 0, { labels: { chord: (from, to) => `${from} contre ${to}.` } });
  expect([part('chord'), part('arc')].map((path) => endsOf(path).join())).toEqual(['2,5', '3,4']);
  expect(polar(part('dot')).angle).toBeCloseTo(90, 0);
  expect(description()).toContain('b contre e. An arc runs from c to d. k is at 90 degrees.');
});

test('servers stand at their angles, and a key has the colour of its own', () => {
  show(consistentHashing({ space: 8, servers: [2, 5], keys: [3] }), 99);
  expect(between(90, polar(item(1)).angle)).toBeCloseTo(0, 0);
  expect(between(225, polar(item(2)).angle)).toBeCloseTo(0, 0);
  const fill = (root) => getComputedStyle(root.querySelector('circle, rect')).fill;
  expect(fill(part('pin'))).toBe(fill(item(2)));
  expect(fill(part('pin'))).not.toBe(fill(item(1)));
});

test('a tail is drawn off the ring, and each arrow is at its own node', () => {
  show(floyd({ tail: 3, cycle: 4 }), 2);
  expect(all('[data-tail-ptr]').map((node) => node.textContent)).toEqual(['1', '2', '3']);
  expect(items().map((node) => node.textContent)).toEqual(['4', '5', '6', '7']);
  const [slow, fast] = ['slow', 'fast'].map((name) => all(`[data-pointer=${name}]`)[0]);
  expect(onScreen(slow).x).toBeCloseTo(onScreen(all('[data-tail-ptr="3"]')[0]).x);
  expect(between(polar(fast).angle, polar(item(2)).angle)).toBeCloseTo(0, 0);
  expect(description()).toBe(
    'The ring holds 4, 5, 6, 7. A tail of 1, 2, 3 leads to 4. slow points at 3. fast points at 5.',
  );
});

test('a list that is all tail is still described', () => {
  show(floyd({ tail: 2, cycle: 0 }));
  expect(description()).toContain('A tail of 1, 2 leads to nothing.');
});

test('a long array shows the cells that swap', () => {
  show(rotateArray({ items: upTo(30), by: 7 }), 8);
  const swapped = all('[data-mark=good]', part('array'));
  expect(swapped.map((cell) => all('text', cell).map((text) => +text.textContent))).toEqual([
    [25, 5],
    [6, 24],
  ]);
});

test('marks stay with their entries in a row that is shortened', () => {
  show(
    still({ rows: { long: upTo(300) }, rowMarks: { long: { 2: 'bad', 99: 'bad', 299: 'good' } } }),
  );
  const marked = all('[data-mark]', part('rows'));
  expect(marked.map((chip) => chip.ariaLabel)).toEqual(['2, bad', '299, good']);
});

test.each([
  ['a long tail', floyd({ tail: 300, cycle: 30 }), 100],
  ['many keys', consistentHashing({ keys: upTo(80).map((n) => `key ${n}`) }), 70],
  ['long names', rotateArray({ items: upTo(14).map((n) => `a long name ${n}`) }), 4],
  ['many players', tournament({ players: 30 }), 20],
])('nothing overlaps or is clipped with %s', (_, lesson, step) => {
  show(lesson, step);
  expect(layoutFaults()).toEqual([]);
});

test.each([
  [{ chords: [{ from: 1, to: NaN }] }, 'chords[0].to'],
  [{ pins: [{ at: 'top', label: 'k' }] }, 'pins[0].at'],
  [{ backLinks: { 2: undefined } }, 'backLinks[2]'],
  [{ angles: { 1: 90, 2: 45 } }, 'angles[2]'],
])('a place that cannot be drawn is reported: %j', (step, name) => {
  show(still(step));
  expect(all('[role=alert]')[0].textContent).toContain(name);
});
