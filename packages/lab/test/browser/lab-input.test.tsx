import { exercises, javascript, trace } from '@clist/lab';
import { fireEvent } from '@testing-library/react';
import axe from 'axe-core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { items, PAGES, part } from '../../../react/test/browser/page.tsx';
import { button, content, open, printed, replace, run, settled, soon, typed } from './lab-page.tsx';

afterEach(() => localStorage.clear());

const ADDING = `const head = { value: 'start' };
head.next = head;
for (let value; (value = prompt('Add?')) !== null; ) {
  head.next = { value, next: head.next };
  console.log('added', value);
}
console.log('bye');`;

const stepShown = () => +document.querySelector('.clist-player').dataset.step;
const lastStep = () => +document.querySelector('[type=range]').max;

function paste(text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  part('stdin').dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
  );
}

describe('a program that reads', () => {
  test('goes on with each line, with the focus kept and the last step on show', async () => {
    const onStdinChange = vi.fn();
    await open({ code: ADDING, onStdinChange });
    expect(await run()).toBe('It is waiting for input.');
    await soon(() => document.activeElement).toBe(part('stdin'));
    // The second line does not wait for the first.
    await userEvent.keyboard('<b>{Enter}two{Enter}');
    await soon(printed).toEqual(['Add? <b>', 'added <b>', 'Add? two', 'added two']);
    expect([document.activeElement, items().length, stepShown()]).toEqual([
      part('stdin'),
      3,
      lastStep(),
    ]);

    await userEvent.click(button('replay'));
    await soon(printed).toEqual(['Add? <b>', 'added <b>', 'Add? two']);

    await userEvent.click(button('end-input'));
    await soon(() => printed().at(-1)).toBe('Add? bye');
    expect([part('stdin'), part('output').contains(document.activeElement)]).toEqual([null, true]);
    expect(onStdinChange).toHaveBeenLastCalledWith('<b>\ntwo\n', { endOfInput: true, seed: 1 });

    await userEvent.click(button('clear-input'));
    await soon(() => document.activeElement.dataset.part).toBe('stdin');
    expect(printed()).toEqual([]);
  });

  test('takes the lines of a paste, and refuses too many without losing any', async () => {
    await open({ code: ADDING, stdin: 'a', autoRun: true });
    await soon(() => part('stdin')).toBeTruthy();
    expect(document.activeElement).toBe(document.body);
    paste('b\r\nc');
    await soon(() => [printed().at(-1), part('stdin').value]).toEqual(['added b', 'c']);
    paste('x\n'.repeat(50_000));
    await soon(() => part('output').textContent).toContain('longer than the limit of 100 kB');
    expect([printed().length, part('stdin').value]).toEqual([4, 'c']);
  });

  test('meets new chance at each Run, but the same once it has been answered', async () => {
    await open({ code: 'console.log(Math.random());\nwhile (prompt());', storageKey: 'dice' });
    await run();
    const [first] = printed();
    await run();
    await soon(() => printed()[0]).not.toBe(first);
    const [second] = printed();
    expect(localStorage.length).toBe(0);
    await userEvent.keyboard('go{Enter}');
    await settled();
    await run();
    expect(printed()).toEqual([second, 'go']);
  });

  test.each(Object.keys(PAGES))('has no axe violation on a %s phone', async (name) => {
    const { container } = await open(
      { code: ADDING, stdin: 'a\n', autoRun: true },
      { ...PAGES[name], width: 320 },
    );
    await soon(() => part('stdin')).toBeTruthy();
    expect([(await axe.run(container)).violations, container.firstChild.scrollWidth]).toEqual([
      [],
      320,
    ]);
  });
});

/** JavaScript under another name. */
const posing = (name, title, more) => ({ ...javascript, name, title, ...more });
const python = posing('python', 'Python');
const PYTHON = 'def count(head):\n    while head:\n        pass';

describe('languages', () => {
  test('a download shows its megabytes, and after a failure can be tried again', async () => {
    let fail;
    const download = (_, host) =>
      new Promise((_done, reject) => {
        host.progress({ loaded: 1_500_000, total: 6_300_000 });
        fail = () => reject(new Error('The download failed.'));
      });
    const engine = vi.fn(javascript.run).mockImplementationOnce(download);
    await open({ code: 'console.log(1)', language: posing('far', 'Far', { run: engine }) });
    fireEvent.click(button('run'));
    await soon(() => part('progress')?.textContent).toBe('1.5 of 6.3 MB');
    expect(part('progress').firstChild.position).toBeCloseTo(1.5 / 6.3);
    fail();
    expect([await settled(), part('progress'), typed()]).toEqual([
      'The download failed.',
      null,
      'console.log(1)',
    ]);
    await userEvent.click(button('retry'));
    await soon(printed).toEqual(['1']);
  });

  test('each has its own starter, program and input, and a draft opens in the last', async () => {
    const exercise = { ...exercises.countNodes, starters: { python: 'pass' } };
    const props = { exercise, languages: [javascript, python], storageKey: 'week' };
    const { unmount } = await open(props);
    await replace('mine');
    await userEvent.selectOptions(part('language'), 'python');
    await soon(typed).toBe('pass');
    await replace('prompt()');
    await userEvent.click(button('trace'));
    await soon(() => document.activeElement.dataset.part).toBe('stdin');
    await userEvent.keyboard('7{Enter}');
    unmount();

    const [onLanguageChange, onStdinChange] = [vi.fn(), vi.fn()];
    await open({ ...props, onLanguageChange, onStdinChange });
    expect([typed(), onLanguageChange.mock.lastCall, onStdinChange.mock.calls[0][0]]).toEqual([
      'prompt()',
      [python],
      '7\n',
    ]);
    await userEvent.selectOptions(part('language'), 'javascript');
    await soon(typed).toBe('mine');
  });

  test.each([
    '{"v":1,"code":"old"}',
    '{"v":2,"language":"c","code":"int a;","stdin":"","endOfInput":false,"seed":1,"others":{"javascript":{"code":"old"}}}',
  ])('the draft %s opens, and outlives work in another language', async (stored) => {
    localStorage.setItem('clist-lab:week', stored);
    const { give } = await open({ language: python, code: 'pass', storageKey: 'week' });
    expect(typed()).toBe('pass');
    await replace('x = 1');
    give({ language: javascript, code: '' });
    await soon(typed).toBe('old');
  });

  test('pasted code is offered its own, and what it replaces there can be brought back', async () => {
    localStorage.setItem('clist-lab:week', '{"v":2,"language":"python","code":"earlier"}');
    await open({ languages: [javascript, python], storageKey: 'week' });
    await userEvent.selectOptions(part('language'), 'javascript');
    await replace(PYTHON);
    expect(part('hint').textContent).toContain('looks like Python');
    await userEvent.click(button('switch'));
    expect([part('language').value, typed(), part('hint')]).toEqual(['python', PYTHON, null]);
    content().focus();
    await userEvent.keyboard('{Control>}z{/Control}');
    expect(typed()).toBe('earlier');
  });

  test('the page may give the code to start with in each', async () => {
    const { give } = await open({ languages: [javascript, python], starters: { python: 'a = 1' } });
    await userEvent.selectOptions(part('language'), 'python');
    await soon(typed).toBe('a = 1');
    give({ starters: { python: 'a = 2' } });
    await soon(typed).toBe('a = 2');
  });

  test('Java is said not to be supported', async () => {
    await open({ code: 'public class Ring {\n  void show() { System.out.println(1); }\n}' });
    expect(part('hint').textContent).toContain('Java, which is not supported');
  });
});

test('a saved run steps with no engine, and says what editing would need', async () => {
  const saved = JSON.parse(JSON.stringify((await trace(ADDING, { stdin: 'a\n' })).saved));
  const engine = vi.fn();
  await open({ saved, readOnly: true, autoRun: true, language: posing('c', 'C', { run: engine }) });
  await soon(printed).toEqual(['Add? a', 'added a', 'Add? ']);
  await userEvent.click(button('first'));
  await userEvent.click(content());
  await userEvent.keyboard('x{Control>}{Enter}{/Control}');
  expect([printed(), typed(), button('run'), part('stdin'), engine.mock.calls]).toEqual([
    [],
    ADDING,
    null,
    null,
    [],
  ]);
  expect(part('recorded').textContent).toContain('would need the engine');
});

test('another array can be drawn, at the same step', async () => {
  await open({
    code: 'const points = [0, 0], circle = [1, 2, 3];\nlet at = 4;\npoints[0] = circle[at % circle.length];\nat++;',
    autoRun: true,
  });
  await soon(() => part('array')?.value).toBe('circle');
  await userEvent.click(button('back'));
  const step = stepShown();
  await userEvent.selectOptions(part('array'), 'points');
  await soon(() => items().length).toBe(2);
  expect(stepShown()).toBe(step);
});

test('a lab that was translated before it had a prompt shows no English there', async () => {
  const labels = { run: 'Ejecutar', running: 'Ejecutando…', reset: 'Reiniciar' };
  await open({
    code: 'prompt(); prompt()',
    stdin: '1\n',
    labels: { ...labels, heading: () => '·' },
  });
  const texts = [await run(), part('output').textContent, part('stdin').placeholder];
  expect(texts.join().replace('Ctrl+D', '')).not.toMatch(/[a-z]/i);
});

test('a long run opens on its last step too, and steps back from there', async () => {
  await open({ code: 'let i = 0;\nwhile (i < 600) i++;\nconsole.log(i);', autoRun: true });
  await soon(() => part('caption')?.textContent).toBe('Prints "600".');
  await userEvent.click(button('back'));
  expect([stepShown(), printed()]).toEqual([1201, []]);
});
