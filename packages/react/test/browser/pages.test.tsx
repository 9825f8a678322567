// The components in other people's pages.
import { CList } from '@clist/core';
import { josephus, zipper } from '@clist/core/lessons';
import {
  CListControls,
  CListNotation,
  CListPlayer,
  CListRing,
  CListStrip,
  CListWheel,
} from '@clist/react';
import * as Ring from '@clist/react/ring';
import { fireEvent, screen } from '@testing-library/react';
import axe from 'axe-core';
import { MotionConfig, MotionGlobalConfig } from 'framer-motion';
import { createPortal } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { drag } from './input.ts';
import { all, film, head, item, mount, render, root } from './page.tsx';

const names = CList.of('Ada', 'Bo', 'Cy', 'Dee');
const lesson = josephus({ people: 5, every: 3 });
const COMPONENTS = {
  ring: (list) => <CListRing list={list} onChange={() => {}} pointers={{ here: 2 }} />,
  strip: (list) => <CListStrip list={list} />,
  wheel: (list) => <CListWheel list={list} />,
  notation: (list) => <CListNotation list={list} />,
  controls: (list) => <CListControls list={list} onChange={() => {}} />,
  player: (list) => <CListPlayer lesson={zipper()} step={list.index} quiz />,
};

/** Does what a page translator does: each text node gives way to elements of its own. */
function translate(parent) {
  const walker = document.createTreeWalker(parent, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes.filter((each) => !each.parentElement.closest('font'))) {
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
  }
}

describe.each(Object.entries(COMPONENTS))('the %s', (_, draw) => {
  test.each([
    ['a dialog', (child) => <dialog open>{child}</dialog>],
    [
      'a flex row',
      (child) => (
        <div style={{ display: 'flex' }}>
          <div>{child}</div>
        </div>
      ),
    ],
    ['an inline block', (child) => <div style={{ display: 'inline-block' }}>{child}</div>],
    [
      'a centred grid',
      (child) => (
        <div style={{ display: 'grid', placeItems: 'center' }}>
          <div>{child}</div>
        </div>
      ),
    ],
    [
      'a table cell',
      (child) => (
        <table>
          <tbody>
            <tr>
              <td>{child}</td>
            </tr>
          </tbody>
        </table>
      ),
    ],
  ])('has a usable width in %s, and yields to a narrow page', async (_, wrap) => {
    const page = (width) => (
      <div style={{ width, position: 'relative', maxWidth: '100%' }}>
        {wrap(<div id="box">{draw(names)}</div>)}
      </div>
    );
    const { rerender, container } = render(page(1000));
    const width = () => document.querySelector('#box > *').getBoundingClientRect().width;
    await film();
    expect(width()).toBeGreaterThan(180);
    rerender(page(320));
    await film();
    expect([width() > 180, container.firstChild.scrollWidth]).toEqual([true, 320]);
  });

  test('goes on under a page translator', async () => {
    const { container, rerender } = render(draw(names));
    for (const list of [
      names.forward(),
      CList.fromRange(1, 60).forward(6),
      CList.of(),
      names.forward(3),
    ]) {
      translate(container);
      rerender(draw(list));
      await film();
      const fresh = render(draw(list));
      expect(container.textContent).toBe(fresh.container.textContent);
      fresh.unmount();
    }
  });
});

test('a translated quiz can be answered, and code is left alone', () => {
  const { container } = render(
    <>
      <CListPlayer lesson={lesson} quiz />
      <CListNotation list={names} />
    </>,
  );
  for (let step = 0; step < 6; step++) {
    translate(container);
    fireEvent.click(
      document.querySelector('[data-part=choice]') ??
        document.querySelector('[data-action=forward]'),
    );
  }
  expect(container.firstChild.dataset.step).toBe('6');
  expect(all('code').filter((code) => code.translate)).toEqual([]);
});

describe('a control in the ring', () => {
  const field = (
    <foreignObject x={-40} y={-15} width={80} height={30}>
      <input aria-label="Note" style={{ width: 70 }} />
    </foreignObject>
  );

  test.each([
    ['the centre', { children: field }],
    [
      'a pin',
      {
        overlay: (
          <Ring.Pin at={1.5} radius={0.55}>
            {field}
          </Ring.Pin>
        ),
      },
    ],
    ['a portal', { overlay: createPortal(<input aria-label="Note" />, document.body) }],
  ])('in %s takes its own keys, and is found by role', async (_, props) => {
    const { list } = mount('abcd', { ...props, 'aria-label': 'Letters' });
    await userEvent.type(screen.getByRole('textbox'), 'cd{Home}b');
    expect([screen.getByRole('textbox').value, list().ptr]).toEqual(['bcd', 1]);
    expect((await axe.run(root())).violations).toEqual([]);

    root().focus();
    await userEvent.keyboard('{ArrowRight}');
    expect(
      screen.getByRole('listbox', { name: 'Letters' }).querySelector('[aria-selected=true]'),
    ).toBe(item(2));
  });

  test('is not hidden by a picture', async () => {
    render(
      <CListRing list={names} aria-label="Team">
        {field}
      </CListRing>,
    );
    expect(screen.getByRole('group', { name: 'Team' }).contains(screen.getByRole('textbox'))).toBe(
      true,
    );
    expect((await axe.run(root())).violations).toEqual([]);
  });
});

test.each([
  ['text', 'Round 2'],
  ['a drawing', [<text key={1}>Round</text>, <text key={2}>2</text>]],
])('%s in the centre is spoken', (_, children) => {
  render(<CListRing list={names}>{children}</CListRing>);
  expect(screen.getByRole('img', { description: / Round 2$/ })).toBe(root());
});

test("a ring in someone else's item, or with a ring in it, looks only at its own", async () => {
  const inner = (
    <svg x={-40} y={-40} width={80} height={80}>
      <g data-part="item" data-ptr={3}>
        <circle cx={40} cy={40} r={30} />
      </g>
    </svg>
  );
  const View = (props) => (
    <div data-part="item" data-ptr={2} style={{ height: 3000 }}>
      <CListRing {...props}>{inner}</CListRing>
    </div>
  );
  const onChange = vi.fn();
  mount('abcd', { View, onChange });
  onTestFinished(() => scrollTo(0, 0));
  await userEvent.click(document.querySelector('svg svg circle'));
  fireEvent.click(document.querySelector('svg'));
  await (
    await drag('touch', 135, 45, 130)
  )();
  await expect.poll(() => scrollY).toBeGreaterThan(0);
  expect(onChange).not.toHaveBeenCalled();
});

test("the server's markup shows its focus before and after it hydrates", async () => {
  const ring = <CListRing items="abc" />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(ring);
  const circles = () => all('circle', head()).length;
  const unfocused = circles();
  await userEvent.tab();
  expect([document.activeElement, getComputedStyle(root()).outlineStyle]).toEqual([root(), 'auto']);

  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  const hydrated = hydrateRoot(container, ring);
  onTestFinished(() => (hydrated.unmount(), container.remove()));
  await expect.poll(circles).toBe(unfocused + 1);
  expect(getComputedStyle(root()).outlineStyle).toBe('none');
});

test("a ring's `style` joins its own, and wins", async () => {
  render(<CListRing items="abc" style={{ outline: '2px dotted' }} />);
  await userEvent.tab();
  const { outlineStyle, userSelect } = getComputedStyle(root());
  expect([outlineStyle, userSelect]).toEqual(['dotted', 'none']);
});

describe.each(['ring', 'strip', 'player'])("the %s obeys framer-motion's", (name) => {
  async function framesIn(config) {
    const page = (list) => (
      <MotionConfig {...config}>
        {name === 'player' ? (
          <CListPlayer lesson={lesson} step={list.index} />
        ) : (
          COMPONENTS[name](list)
        )}
      </MotionConfig>
    );
    const { rerender, unmount } = render(page(names));
    rerender(page(names.forward()));
    const { length } = await film();
    unmount();
    return length - 1;
  }

  test('MotionConfig transition', async () => {
    const usual = await framesIn({});
    expect(await framesIn({ transition: { duration: 3 } })).toBeGreaterThan(2 * usual);
    expect(await framesIn({ transition: { duration: 0 } })).toBe(0);
  });

  test('skipAnimations', async () => {
    MotionGlobalConfig.skipAnimations = true;
    onTestFinished(() => void (MotionGlobalConfig.skipAnimations = false));
    expect(await framesIn({})).toBe(0);
  });
});
