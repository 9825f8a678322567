import { CListLab } from '@clist/lab';
import { useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { all, emulate, PAGES, part, render } from '../../../react/test/browser/page.tsx';
import { button, content, open, printed, settled, soon, typed } from './lab-page.tsx';

async function print() {
  await commands.emulate({ media: 'print' });
  onTestFinished(() => commands.emulate({ media: null }));
}

test('every line of the code and of the output is printed, dark on white', async () => {
  const code = Array.from({ length: 45 }, (_, at) => `console.log(${at});`).join('\n');
  await open({ code, autoRun: true }, PAGES.dark);
  await settled();
  await print();
  const inside = (lines, box) =>
    all(lines).filter(
      (line) => line.getBoundingClientRect().bottom <= part(box).getBoundingClientRect().bottom,
    );
  await soon(() => inside('.cm-line', 'editor').length).toBe(45);
  expect(inside('[data-part=output] bdi', 'output').length).toBe(45);
  expect([content(), part('output')].map((element) => getComputedStyle(element).color)).toEqual(
    Array(2).fill('rgb(0, 0, 0)'),
  );
});

test('with forced colours, the current line and that of an error each have a mark', async () => {
  await emulate({ forcedColors: 'active' });
  await open({ code: 'let a;\nlet b;\nnull.x;' });
  await userEvent.click(button('run'));
  await soon(() => all('.cm-line').map((line) => getComputedStyle(line).outlineStyle)).toEqual([
    'solid',
    'none',
    'dashed',
  ]);
});

test('edits that come back late as the code change nothing', async () => {
  const late = [];
  function Page() {
    const [code, setCode] = useState('');
    return <CListLab code={code} onCodeChange={(next) => late.push(() => setCode(next))} />;
  }
  await open({}, {}, Page);
  await userEvent.click(content());
  for (const key of 'of the') {
    await userEvent.keyboard(key);
    if (late.length > 2) late.shift()();
  }
  expect([typed(), late.length]).toEqual(['of the', 2]);
});

test.each(['page', 'shadow root'])(
  'the editor works once moved to a frame, from a %s',
  async (from) => {
    const host = document.body.appendChild(document.createElement('div'));
    const frame = document.body.appendChild(document.createElement('iframe'));
    onTestFinished(() => [host, frame].forEach((element) => element.remove()));
    const root = from === 'page' ? host : host.attachShadow({ mode: 'open' });
    const container = root.appendChild(document.createElement('div'));
    const onCodeChange = vi.fn();
    render(<CListLab code="ab" onCodeChange={onCodeChange} />, { container });
    await soon(() => content(root)).toBeTruthy();

    frame.contentDocument.body.append(host);
    frame.contentWindow.focus();
    content(root).focus();
    await userEvent.keyboard('{End}{ArrowLeft}x');
    await soon(() => onCodeChange.mock.lastCall).toEqual(['axb']);
    expect(getComputedStyle(root.querySelector('.cm-scroller')).display).toBe('flex');
  },
);

test('a form around the lab is not submitted, and gains no field', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const Page = (props) => (
    <form onSubmit={onSubmit}>
      <CListLab {...props} />
      <button type="submit">Hand in</button>
    </form>
  );
  await open({ code: 'let a = 1;\nwhile (prompt());', autoRun: true }, {}, Page);
  await soon(() => part('stdin')).toBeTruthy();
  await userEvent.type(part('stdin'), 'a{Enter}');
  await soon(printed).toEqual(['a']);
  await settled();
  document.querySelector('[type=range]').focus();
  await userEvent.keyboard('{Enter}');
  const fields = [...document.forms[0].elements].filter(({ localName }) => localName !== 'button');
  expect([onSubmit.mock.calls, fields]).toEqual([[], []]);
});

test('in a right-to-left page, each text finds its own direction', async () => {
  const labels = { edited: 'הקוד השתנה.' };
  await open({ code: 'console.log("1 -> 2");', autoRun: true, labels }, { direction: 'rtl' });
  await settled();
  const directionOf = (element) => getComputedStyle(element).direction;
  expect(
    [part('result'), part('editor'), all('[data-part=output] dd')[0]].map(directionOf),
  ).toEqual(Array(3).fill('ltr'));
  await userEvent.type(content(), '1');
  expect(directionOf(part('edited'))).toBe('rtl');
});
