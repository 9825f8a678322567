// What the tests of the releases' programs look for in a page.
import { fireEvent, render, screen } from '@testing-library/react';
import { MotionConfig } from 'framer-motion';
import { expect } from 'vitest';

const wrapper = ({ children }) => (
  <MotionConfig reducedMotion="always">
    <div style={{ width: 400 }}>{children}</div>
  </MotionConfig>
);
export const show = (element) => render(element, { wrapper, reactStrictMode: false }).container;
export const press = (name) => fireEvent.click(screen.getByRole('button', { name }));
export const all = (selector, root = document) => [...root.querySelectorAll(selector)];
export const textOf = (part) => document.querySelector(`[data-part=${part}]`)?.textContent;

const SPOKEN = ['aria-label', 'aria-valuetext', 'aria-roledescription', 'title', 'placeholder'];

/** All that is shown or spoken in Latin letters. The programs' own text has none. */
export function englishIn(root, except = 'style') {
  const texts = [root, ...all('*', root)]
    .filter((element) => !element.closest(except))
    .flatMap((element) => [
      ...SPOKEN.map((name) => element.getAttribute(name) ?? ''),
      ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : '')),
    ]);
  expect(texts.join('')).toMatch(/\p{Script=Cyrillic}/u);
  return [...new Set(texts.filter((text) => /[a-z]{2}/i.test(text)))];
}

/** Those of the values of `data-part`, in one string, that nothing under `root` has. */
export const missingParts = (root, names) =>
  names.split(' ').filter((name) => !root.querySelector(`[data-part=${name}]`));

/** Those of the `--clist-…` colours, in one string, that paint nothing when they are set on `root`. */
export function idleColours(root, names) {
  return names.split(' ').filter((name) => {
    root.style.setProperty(`--clist-${name}`, 'rgb(1, 2, 3)');
    const paints = all('*', root).some((element) => {
      const { fill, stroke, color, backgroundColor } = getComputedStyle(element);
      return [fill, stroke, color, backgroundColor].includes('rgb(1, 2, 3)');
    });
    root.style.removeProperty(`--clist-${name}`);
    return !paints;
  });
}
