import { exercises } from '@clist/lab';
import { screen } from '@testing-library/react';
import axe from 'axe-core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { PAGES, part } from '../../../react/test/browser/page.tsx';
import { button, open, replace, run, soon, typed } from './lab-page.tsx';

afterEach(() => localStorage.clear());

const RING = 'const a = { value: 1 };\na.next = { value: 2, next: a };\nconsole.log(a.next.value);';

test('runs by keyboard, and the editor follows the step until the code changes', async () => {
  await open({ code: RING });
  await userEvent.tab();
  expect(document.activeElement.ariaLabel).toBe('Your code');
  await userEvent.tab();
  await userEvent.keyboard('{Enter}');
  await soon(() => part('caption')).toBeTruthy();
  await userEvent.click(button('forward'));
  const lit = () => document.querySelector('.cm-line[aria-current]')?.textContent;
  expect([part('caption').textContent, lit()]).toEqual([
    'a.next now points to 2.',
    RING.split('\n')[1],
  ]);
  await replace('1');
  expect([lit(), part('edited').textContent]).toEqual([undefined, 'The code has changed since.']);
});

test('a syntax error is marked on its line', async () => {
  await open({ code: 'let a = 1;\nlet b = (;\nlet c = 3;' });
  expect([await run(), part('error-line').textContent]).toEqual([
    'Line 2: Syntax error: Unexpected token.',
    'let b = (;',
  ]);
});

test('a program with nothing ring-like steps, with its variables and output as text', async () => {
  await open({
    code: 'let myTotal = 0;\nmyTotal += 2;\nconsole.log("<b>", myTotal);',
    autoRun: true,
  });
  await soon(() => part('stats')?.textContent).toBe('myTotal2');
  expect([part('rows').textContent, part('picture').offsetHeight]).toEqual(['output<b> 2 ', 0]);
});

test('an exercise shows the case that fails, and tells the page', async () => {
  const onResult = vi.fn();
  await open({ exercise: exercises.countNodes, onResult });
  expect(await run()).toContain('on an empty ring: it gave undefined, and should give 0');
  const right =
    'const countNodes = (h, p = h) => (h ? 1 + (p.next === h ? 0 : countNodes(h, p.next)) : 0)';
  await replace(right);
  expect(await run()).toMatch(/^All \d+ cases pass/);
  expect(onResult.mock.calls.map(([{ passed, code }]) => [passed, code === right])).toEqual([
    [false, false],
    [true, true],
  ]);
  expect(part('caption')).toBeTruthy();
});

test('an exercise that runs at once is checked', async () => {
  await open({ exercise: exercises.countNodes, autoRun: true });
  await soon(() => part('result').dataset.result).toBe('wrong');
});

describe('nothing typed is lost', () => {
  test('a draft survives a reload, and starting over can be undone', async () => {
    const { unmount } = await open({ code: RING, storageKey: 'week' });
    await replace('mine');
    unmount();
    await open({ code: RING, storageKey: 'week' });
    expect([typed(), localStorage.getItem('clist-lab:week')]).toEqual([
      'mine',
      '{"v":1,"code":"mine"}',
    ]);
    await userEvent.click(button('reset'));
    expect(typed()).toBe(RING);
    document.querySelector('.cm-content').focus();
    await userEvent.keyboard('{Control>}z{/Control}');
    expect(typed()).toBe('mine');
  });

  test('blocked storage is no error', async () => {
    for (const method of ['getItem', 'setItem']) {
      vi.spyOn(Storage.prototype, method).mockImplementation(() => {
        throw new DOMException('Blocked', 'SecurityError');
      });
    }
    await open({ code: RING, storageKey: 'week' });
    await replace('2');
    expect(await run()).toBe('It ran to the end.');
  });
});

test.each([
  ['light', 1000],
  ['dark', 320],
])('has no axe violation and does not spill on a %s page of %i px', async (name, width) => {
  const { container } = await open(
    { code: `${RING}\n// So.\nconst t: Date = 'x'; null.x`, autoRun: true },
    { ...PAGES[name], width },
  );
  await soon(() => part('error-line')).toBeTruthy();
  expect([(await axe.run(container)).violations, container.firstChild.scrollWidth]).toEqual([
    [],
    width,
  ]);
  expect(screen.getByRole('group', { name: 'Lab' }).offsetWidth).toBe(width);
});
