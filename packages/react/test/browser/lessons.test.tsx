// @module-tag long
import { CList } from '@clist/core';
import * as lessons from '@clist/core/lessons';
import { CListNotation, CListPlayer } from '@clist/react';
import { render } from '@testing-library/react';
import axe from 'axe-core';
import { MotionConfig } from 'framer-motion';
import { describe, expect, onTestFinished, test } from 'vitest';
import { page as browser } from 'vitest/browser';
import { all, item, items, layoutFaults, onScreen, PAGES, part } from './page.tsx';

const player = (lesson, step, width = 900, page = PAGES.light) => (
  <MotionConfig reducedMotion="always">
    <div style={{ width, ...page }}>
      <CListPlayer lesson={lesson} step={step} quiz />
    </div>
  </MotionConfig>
);

describe.each(Object.entries(lessons))('%s', (_, make) => {
  const lesson = make();
  const steps = [...lesson.steps()];

  test.each([320, 1240])('holds still at %i px, and nothing overlaps or spills', (width) => {
    const { rerender, container } = render(player(lesson, 0, width), { reactStrictMode: false });
    const layouts = new Set();
    const faults = [];
    steps.forEach((_, step) => {
      rerender(player(lesson, step, width));
      const boxes = all(
        '.clist-player, [data-part=picture], [data-part=transport], [data-part=quiz], dt, [data-part=code]',
      );
      layouts.add(
        JSON.stringify(
          boxes.map((box) => Object.values(box.getBoundingClientRect().toJSON()).map(Math.round)),
        ),
      );
      expect(all('[data-part=picture] svg[role=img]').length).toBeGreaterThan(0);
      faults.push(
        ...all('svg[role=img]')
          .flatMap(layoutFaults)
          .map((fault) => `step ${step}: ${fault}`),
      );
    });
    expect(faults.slice(0, 8)).toEqual([]);
    expect([layouts.size, container.firstChild.scrollWidth]).toEqual([1, width]);
  });

  test.each(Object.keys(PAGES))(
    'has no axe violation in predict mode on a %s page',
    async (name) => {
      const { container } = render(player(lesson, 3, 900, PAGES[name]));
      expect((await axe.run(container)).violations).toEqual([]);
    },
  );
});

test("a page's own styles for code and alignment do not move anything", () => {
  const layout = (css) => {
    const { container, unmount } = render(
      <div id="host" style={{ width: 400 }}>
        <style>{css}</style>
        <CListPlayer lesson={lessons.caesar()} />
        <p style={{ textAlign: 'start' }}>
          <CListNotation list={CList.fromRange(1, 30)} />
        </p>
      </div>,
    );
    const boxes = all('code, bdi', container).map((box) => box.getBoundingClientRect().toJSON());
    unmount();
    return boxes;
  };
  expect(
    layout('#host { text-align: center } code { display: inline-flex; padding: 4px 8px }'),
  ).toEqual(layout(''));
});

test('all 41 people are drawn', () => {
  render(player(lessons.josephus(), 0));
  expect(items()).toHaveLength(41);
});

test("a linked ring's arrows end at the nodes that they link", () => {
  const lesson = lessons.linkedRing();
  const steps = [...lesson.steps()];
  const { rerender } = render(player(lesson, 0));
  steps.forEach(({ links }, step) => {
    rerender(player(lesson, step));
    const nearest = (path, length) => {
      const { x, y } = path.getPointAtLength(length);
      const point = onScreen(path, x, y);
      const distance = (node) => Math.hypot(onScreen(node).x - point.x, onScreen(node).y - point.y);
      return +items().sort((a, b) => distance(a) - distance(b))[0].dataset.ptr;
    };
    const drawn = all('[data-part=link]').map((path) => [
      nearest(path, 0),
      nearest(path, path.getTotalLength()),
    ]);
    expect(drawn).toEqual(Object.entries(links).map(([from, to]) => [+from, to ?? +from]));
  });
});

test('the timeline is to scale, and the clock shows its bits', () => {
  const { rerender } = render(player(lessons.roundRobin({ quantum: 4 }), 99));
  const [first, second] = all('g rect', part('timeline')).map(
    (rect) => rect.width.baseVal.value + 2,
  );
  expect(first / second).toBeCloseTo(4 / 3, 1);
  rerender(player(lessons.clockReplacement({ references: [7] }), 2));
  expect(all('text', item(1)).map((text) => text.textContent)).toEqual(['7', 'bit 1']);
});

test('a long listing has line numbers, and keeps its lit line in view', () => {
  const lesson = lessons.linkedRing();
  const { rerender } = render(player(lesson, 0));
  const hidden = [...lesson.steps()].filter((_, step) => {
    rerender(player(lesson, step));
    const [box, lit] = [part('code'), part('code').querySelector('[aria-current]')].map((each) =>
      each?.getBoundingClientRect(),
    );
    return lit && (lit.top < box.top || lit.bottom > box.bottom);
  });
  expect([hidden, part('code').scrollHeight > part('code').clientHeight]).toEqual([[], true]);
  expect(getComputedStyle(part('code').firstChild, '::before').content).toMatch(/^"1"/);
});

test.each(Object.entries(lessons))('%s fits on a projector of 1600 by 900', async (_, make) => {
  const { innerWidth, innerHeight } = window;
  onTestFinished(() => browser.viewport(innerWidth, innerHeight));
  await browser.viewport(1600, 900);
  const { container } = render(<CListPlayer lesson={make()} style={{ width: 1560 }} />);
  expect(container.offsetHeight).toBeLessThanOrEqual(880);
});
