// A lab in the page, and a learner's ways with it.
import { CListLab } from '@clist/lab';
import '@clist/lab/styles.css';
import { expect } from 'vitest';
import { userEvent } from 'vitest/browser';
import { all, part, render } from '../../../react/test/browser/page.tsx';

export const soon = (read) => expect.poll(() => read());
export const button = (action) => document.querySelector(`[data-action=${action}]`);
export const content = (root = document) => root.querySelector('.cm-content');
export const typed = (root = document) =>
  all('.cm-line', root)
    .map((line) => line.textContent)
    .join('\n');
export const printed = () => all('[data-part=output] bdi').map((line) => line.textContent);

export async function open(props, style = {}, Lab = CListLab) {
  const page = (given) => (
    <div style={{ width: 1000, ...style }}>
      <Lab {...given} />
    </div>
  );
  const result = render(page(props));
  await soon(content).toBeTruthy();
  return { ...result, give: (more) => result.rerender(page({ ...props, ...more })) };
}

export async function settled() {
  await soon(() => part('result').dataset.result).toBeDefined();
  return part('result').textContent;
}

export async function run() {
  await userEvent.click(button('run'));
  return settled();
}

export async function replace(code) {
  await userEvent.fill(content(), code);
  await soon(typed).toBe(code);
}
