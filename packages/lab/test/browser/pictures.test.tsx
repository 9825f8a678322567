import { trace } from '@clist/lab';
import { CListPlayer } from '@clist/react';
import { render } from '@testing-library/react';
import { MotionConfig } from 'framer-motion';
import { expect, test } from 'vitest';
import { all, layoutFaults, part } from '../../../react/test/browser/page.tsx';
import { DROP, FREE, lessonOf, node, RING, to, UNSET } from '../programs/by-hand.ts';

function showLast(lesson) {
  const player = (step) => (
    <MotionConfig reducedMotion="always">
      <div style={{ width: 320 }}>
        <CListPlayer lesson={lesson} step={step} />
      </div>
    </MotionConfig>
  );
  const { rerender } = render(player([...lesson.steps()].length - 1));
  return (step) => rerender(player(step));
}

const rings = () => all('[data-part=picture] svg[role=img]');
const circle = (disc) => {
  const { left, top, width } = disc.querySelector('circle').getBoundingClientRect();
  return { x: left + width / 2, y: top + width / 2, radius: width / 2 };
};

test.each([2, 3, 4])('%i rings stand apart, in the room of one', async (count) => {
  const show = showLast(
    await trace(`const rings = [];
      for (let i = 0; i < ${count}; i++) {
        const nodes = [1, 2, 3, 4, 5, 6, 7, 8].map((value) => ({ value }));
        nodes.forEach((node, at) => (node.next = nodes[(at + 1) % 8]));
        rings.push(nodes[0]);
      }`),
  );
  const discs = all('[data-part=item]').map(circle);
  const touching = discs.filter((a) =>
    discs.some((b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < a.radius + b.radius),
  );
  expect([rings().length, discs.length, touching, rings().flatMap(layoutFaults)]).toEqual([
    count,
    8 * count,
    [],
    [],
  ]);
  const { offsetHeight } = part('picture');
  show(0);
  expect([rings().length, part('picture').offsetHeight]).toEqual([1, offsetHeight]);
});

test("a lasso's stem stands outside its circle, with all its arrows", async () => {
  showLast(
    await trace(`const head = { value: 'a', next: { value: 'b' } };
      head.next.next = { value: 'c', next: head.next };
      const slow = head, fast = head, other = head;`),
  );
  expect([
    all('[data-tail-ptr]').length,
    all('[data-part=item]').length,
    all('[data-pointer]').length,
  ]).toEqual([1, 2, 4]);
  expect([part('center').textContent, layoutFaults(rings()[0])]).toEqual([
    expect.stringMatching(/loops\s*at b/),
    [],
  ]);
});

test("a ghost's link and pointer dangle, and a caller's pointer is muted", () => {
  showLast(lessonOf([...RING, ...DROP, FREE]));
  const marks = all('[data-pointer]').map(({ dataset }) => [dataset.pointer, dataset.mark]);
  expect(Object.fromEntries(marks)).toEqual({ prev: undefined, gone: 'freed', head: 'muted' });
  const dashed = all('[data-part=link]').filter(
    (link) => getComputedStyle(link).strokeDasharray !== 'none',
  );
  expect([dashed.map(({ dataset }) => dataset.mark), layoutFaults(rings()[0])]).toEqual([
    ['dangling'],
    [],
  ]);
});

test("a call's pointers are listed once", () => {
  showLast(lessonOf([...RING, ...DROP]));
  expect([all('[data-part=call]').map((call) => call.textContent), all('dt')]).toEqual([
    ['main line 2 head → 10', 'drop line 4 prev → 10 gone → 20'],
    [],
  ]);
});

test('a link that was never set ends in a question mark, and is read out', () => {
  showLast(lessonOf([RING[0], ['n = make()', { n: to(1) }, { shapes: [node(1, UNSET)] }]]));
  expect([part('pin').textContent, rings()[0].textContent]).toEqual([
    '?',
    expect.stringContaining('The link of 10 was never set.'),
  ]);
});
