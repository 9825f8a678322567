// Mounting views in a real page, and measuring what is on screen.
import '@clist/react/styles.css';
import { CListRing, useCList } from '@clist/react';
import * as library from '@testing-library/react';
import { onTestFinished } from 'vitest';
import { commands } from 'vitest/browser';
import { film, Wound } from './clock.tsx';

export { film, painted, wind } from './clock.tsx';

export const PAGES = {
  light: { background: '#fff', color: '#1b1d29' },
  dark: { background: '#12141c', color: '#e8eaf2' },
};

export const all = (selector, root = document) => [...root.querySelectorAll(selector)];
export const part = (name) => document.querySelector(`[data-part=${name}]`);
export const items = () => all('[data-part=item]');
export const item = (ptr) => document.querySelector(`[data-part=item][data-ptr="${ptr}"]`);
export const head = () => document.querySelector('[data-part=item][data-head]');
export const root = () => part('item')?.ownerSVGElement ?? document.querySelector('svg');

/** Renders on the wound clock. From here on React runs by itself, as frames and real input call it outside `act`. */
export function render(element, options = {}) {
  const result = library.render(element, { wrapper: Wound, ...options });
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  return result;
}

/** Renders a view on a `useCList`. `run` calls its actions, and leaves the animation to run. */
export function mount(
  initial,
  { View = CListRing, width = 400, initialPtr, page, realTime, ...props } = {},
) {
  const live = { state: undefined };
  function Host({ given }) {
    const state = useCList(given, { initialPtr });
    Object.assign(live, { state });
    const change = View === CListRing ? { onChange: state.set } : {};
    return (
      <div style={{ width, ...page }}>
        <View list={state.list} {...change} {...props} />
      </div>
    );
  }
  const { rerender, unmount } = render(
    <Host given={initial} />,
    realTime && { wrapper: undefined },
  );
  const sync = (work) => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    library.act(() => void work());
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  };
  return {
    list: () => live.state.list,
    run: (action) => sync(() => action(live.state)),
    give: (given) => rerender(<Host given={given} />),
    unmount,
  };
}

/** A point of an element's own coordinates, on screen. */
export const onScreen = (element, x = 0, y = 0) =>
  new DOMPoint(x, y).matrixTransform(element.getScreenCTM());

/** Where an element is about the ring's centre: degrees clockwise from the top, and pixels out. */
export function polar(element) {
  const [point, centre] = [onScreen(element), onScreen(element.ownerSVGElement)];
  const [x, y] = [point.x - centre.x, point.y - centre.y];
  return { angle: (Math.atan2(x, -y) * 180) / Math.PI, radius: Math.hypot(x, y) };
}

/** The turn from one angle to another, the short way. */
export const between = (from, to) => ((((to - from) % 360) + 540) % 360) - 180;

/** The degrees that an element turns through in all, until the ring rests. */
export async function turnOf(element, start) {
  const before = polar(element).angle;
  start();
  const angles = [before, ...(await film(() => polar(element).angle))];
  return (
    Math.round(
      angles.slice(1).reduce((total, angle, at) => total + between(angles[at], angle), 0),
    ) + 0
  );
}

export async function emulate(media) {
  await commands.emulate(media);
  onTestFinished(() =>
    commands.emulate({ reducedMotion: null, forcedColors: null, colorScheme: null }),
  );
}

/** How visible an element is, from 0 to 1. */
export function opacityOf(element) {
  const { opacity, visibility } = getComputedStyle(element);
  if (visibility === 'hidden') return 0;
  return element.ownerSVGElement ? opacity * opacityOf(element.parentElement) : 1;
}

/** The box of a text's letters. Its own box also holds the space between lines. */
export function inkOf(text) {
  const { left, right } = text.getBoundingClientRect();
  const size = parseFloat(text.getAttribute('font-size')) * Math.abs(text.getScreenCTM().a);
  const baseline = onScreen(text, 0, +text.getAttribute('y')).y;
  return {
    left,
    right,
    top: baseline - 0.76 * size,
    bottom: baseline + 0.12 * size,
    size,
    text: text.textContent,
  };
}

export const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** The ink of a text: one box or, along a path or at a slant, a small one in the middle of each letter. */
function inksOf(text) {
  if (!text.querySelector('textPath') && !text.getScreenCTM().b) return [inkOf(text)];
  const matrix = text.getScreenCTM();
  const half = 0.3 * parseFloat(getComputedStyle(text).fontSize) * Math.hypot(matrix.a, matrix.b);
  return Array.from({ length: text.getNumberOfChars() }, (_, at) => {
    const box = text.getExtentOfChar(at);
    const { x, y } = new DOMPoint(box.x + box.width / 2, box.y + box.height / 2).matrixTransform(
      matrix,
    );
    return {
      left: x - half,
      right: x + half,
      top: y - half,
      bottom: y + half,
      text: text.textContent,
    };
  });
}

/** What is wrong with a view's layout: texts that overlap, anything outside its box, or nothing at all. */
export function layoutFaults(svg = root()) {
  const box = svg.getBoundingClientRect();
  const faint = all('[opacity], [visibility]', svg).filter((element) => opacityOf(element) === 0);
  const visible = (selector) =>
    all(selector, svg).filter((element) => !faint.some((each) => each.contains(element)));
  const texts = visible('text').map(inksOf);
  const shapes = visible('circle, rect').map((shape) => shape.getBoundingClientRect());
  return [
    ...(visible('text, circle, rect, path').length && box.width && box.height
      ? []
      : ['nothing is drawn']),
    ...texts.flatMap((some, at) =>
      texts
        .slice(at + 1)
        .filter((others) => some.some((a) => others.some((b) => overlap(a, b))))
        .map((others) => `${some[0].text} overlaps ${others[0].text}`),
    ),
    ...[...texts.flat(), ...shapes]
      .filter(
        ({ left, right, top, bottom }) =>
          Math.min(left - box.left, box.right - right, top - box.top, box.bottom - bottom) < -0.5,
      )
      .map(({ text }) => `${text ?? 'a shape'} is clipped`),
  ];
}
