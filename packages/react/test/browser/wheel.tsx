// Mounting a wheel, and reading it as someone who watches would.
import { CListWheel } from '@clist/react';
import { screen } from '@testing-library/react';
import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { vi } from 'vitest';
import { between, film, items, onScreen, part, render } from './page.tsx';

export const NAMES = ['Ada', 'Bo', 'Cy', 'Dee', 'Eli'];
export const many = (size) => Array.from({ length: size }, (_, at) => `Name ${at + 1}`);
export const status = () => screen.getByRole('status').textContent;

export function mountWheel(first = {}, page = {}) {
  const actions = createRef();
  const onChange = vi.fn();
  const wheel = (props) => (
    <div style={{ width: 400, ...page }}>
      <CListWheel items={NAMES} actionsRef={actions} onChange={onChange} {...props} />
    </div>
  );
  const { rerender, unmount } = render(wheel(first));
  return {
    // A spin begins with the next render, which a click brings at once.
    spin: (options?) => flushSync(() => actions.current.spin(options)),
    stop: () => flushSync(() => actions.current.stop()),
    winners: () => onChange.mock.calls.map(([list]) => list.head),
    give: (props) => rerender(wheel(props)),
    unmount,
  };
}

/** The sector just past the pointer's tip. */
export function underPointer() {
  const { x, y } = onScreen(part('pointer'), 0, 34);
  return document
    .elementsFromPoint(x, y)
    .map((each) => each.closest('[data-part=item]'))
    .find(Boolean);
}

/** The degrees that the sectors turn through in all. */
export async function turning() {
  const angleOf = () => {
    const { a, b } = items()[0].getScreenCTM();
    return (Math.atan2(b, a) * 180) / Math.PI;
  };
  const angles = await film(angleOf);
  return angles.slice(1).map((angle, at) => between(angles[at], angle));
}
export const sum = (values) => values.reduce((total, value) => total + value, 0);
