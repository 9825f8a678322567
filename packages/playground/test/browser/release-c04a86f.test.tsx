// What the docs of c04a86f promised. An expectation here never changes.
import { CList } from '@clist/core';
import { check, readItems, trace } from '@clist/lab';
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { createRef } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { labInHash } from '../../src/lab/link.ts';
import { lessonInHash, makeLesson } from '../../src/lessons/link.ts';
import { fromHash } from '../../src/link.ts';
import * as app from '../releases/c04a86f.tsx';
import {
  all,
  englishIn,
  idleColours,
  missingParts,
  press,
  show,
  textOf,
} from '../releases/page.tsx';

const type = (field, value) => fireEvent.change(field, { target: { value } });
const soon = (look) => waitFor(look, { timeout: 50_000 });

test('links of version 1 open, and a step number shows the same moment', () => {
  const link = (kind, json) => `#${kind}=${btoa(json).replaceAll('=', '')}`;
  const list = fromHash(link('list', '{"v":1,"ptr":2,"parts":[["Ada","Bo"]],"rotate":"pointer"}'));
  expect([list.list.toJSON(), list.rotate]).toEqual([{ items: ['Ada', 'Bo'], ptr: 2 }, 'pointer']);

  const lesson = '{"v":1,"name":"josephus","input":{"people":7,"every":3},"step":4,"quiz":true}';
  const state = lessonInHash('josephus', `${link('lesson', lesson)}).`);
  expect({ v: 1, ...state }).toMatchObject(JSON.parse(lesson));
  expect([...makeLesson(state).steps()][state.step].list.toArray()).toEqual([7, 1, 2, 4, 5]);

  const lab = '{"v":1,"code":"function reverse(head) {}","exercise":"reverse"}';
  expect({ v: 1, ...labInHash(link('lab', lab)) }).toMatchObject(JSON.parse(lab));
});

test("a ring in a form submits its head's key, skips what is disabled, and has no English", () => {
  const page = show(<app.RotaForm />);
  const ring = screen.getByRole('listbox');
  const submitted = () => [...new FormData(all('form')[0])];
  expect(submitted()).toEqual([['onCall', '1']]);
  fireEvent.keyDown(ring, { key: 'ArrowRight' });
  expect([submitted(), all('[data-disabled]', ring).length]).toEqual([[['onCall', '3']], 1]);
  fireEvent.keyDown(ring, { key: 'ArrowLeft', altKey: true });
  expect(page.textContent).toContain('Вера теперь на 2');
  expect(englishIn(page)).toEqual([]);
});

test('a ring of parts has their attributes and variables, and saves as a picture', () => {
  const page = show(<app.Composed />);
  const parts = 'item position pointer original rotation center links legend pin arc chord';
  expect([missingParts(page, parts), idleColours(page, 'band'), englishIn(page)]).toEqual([
    [],
    [],
    [],
  ]);
  const long = show(<app.Composed items={CList.fromRange(1, 999).map(String)} initialPtr={500} />);
  expect([missingParts(long, 'gap first'), englishIn(long)]).toEqual([[], []]);
  const file = new DOMParser().parseFromString(app.picture(), 'image/svg+xml').documentElement;
  expect([file.getAttribute('width'), file.outerHTML.includes('var(')]).toEqual(['424', false]);
});

test('the wheel draws with one random number, and has no English', async () => {
  const [actions, onChange, random] = [createRef(), vi.fn(), vi.fn(() => 0.5)];
  const page = show(<app.Wheel items="абв" {...{ random, onChange }} actionsRef={actions} />);
  press('Крутить');
  await soon(() => expect(textOf('status')).toBe('Победа: б'));
  expect([random.mock.calls.length, onChange.mock.calls.map(([list]) => list.head)]).toEqual([
    1,
    ['б'],
  ]);
  expect([missingParts(page, 'rotor rim winner item pointer'), englishIn(page)]).toEqual([[], []]);
  act(() => void actions.current.spin({ to: 3 }));
  await soon(() => expect(textOf('status')).toBe('Победа: в'));
});

test('the wheel has a sector for each of 360 names, and 64 bands for more', () => {
  const pages = [360, 361].map((size) => show(<app.Wheel items={CList.fromRange(1, size)} />));
  expect(pages.map((page) => all('[data-part=item]', page).length)).toEqual([360, 64]);
  expect(englishIn(pages[1])).toEqual([]);
});

test('a wheel of more than 48 names spells one out while it waits for its winner', async () => {
  const getSpin = () => ({ to: new Promise(() => {}) });
  const page = show(<app.Wheel items={CList.fromRange(1, 49)} getSpin={getSpin} />);
  press('Крутить');
  await soon(() => expect(all('[data-spinning] [data-part=ticker]')).toHaveLength(1));
  expect(englishIn(page)).toEqual([]);
});

test("a lesson's own questions are asked under a full translation, and its own fields left alone", () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const onAnswer = vi.fn(app.scoreOf);
  const page = show(<app.Player lesson={app.quiz} quiz onAnswer={onAnswer} />);
  expect([missingParts(page, 'prompt choice chord arc pin'), englishIn(page)]).toEqual([[], []]);
  press('1');
  expect([textOf('why'), onAnswer.mock.results[0].value]).toEqual([' Потому.', [1, false, 0, 1]]);
  expect([textOf('code'), textOf('notice'), englishIn(page)]).toEqual([
    'раз();два();',
    undefined,
    [],
  ]);
});

test.each([
  ['Аня, Боря', 'field chips chip how'],
  ['1 -> 2 -> 1', 'note'],
  ['Имя\tРоль\nАня\tученица\nБоря\tученик\nВера\tучитель', 'chips'],
  ['Игроки:\nАня\nБоря', 'chips'],
  ['1..1000', 'more'],
  ['"Аня', 'problem'],
])('a field that holds %j has its parts, and no English', (text, parts) => {
  const page = show(<app.Field text={text} />);
  expect([missingParts(page, parts), englishIn(page)]).toEqual([[], []]);
});

test('the reader takes a million items', () => {
  const read = (text) => readItems(text, { labels: app.readerLabels });
  expect([read('1..1000000').list.size, read('1..1000001').problem]).toEqual([
    1e6,
    '1000001 больше 1000000.',
  ]);
});

test("a lesson's form has its parts and fields, and no English", () => {
  const page = show(<app.Jobs />);
  const [form] = all('[data-part=form]');
  expect(missingParts(page, 'form field hint jobs actions')).toEqual([]);
  expect(all('[data-action=random], [data-action=restore]')).toHaveLength(2);
  for (const [name, text] of [
    ['jobs', 'А 3 1, Б 2 0'],
    ['jobs', 'А\t3\t1\nБ\t2\t0'],
    ['quantum', '0'],
  ]) {
    type(all(`[name=${name}]`)[0], text);
    expect(englishIn(form)).toEqual([]);
  }
  expect(textOf('problem')).toContain('Так нельзя.');
});

test('the lab opens a draft of version 1, runs it, and has no English of its own', async () => {
  onTestFinished(() => localStorage.clear());
  const code = 'const а = { value: 1 };\\n(function ход() { а.next = а; })();';
  localStorage.setItem('clist-lab:week-3', `{"v":1,"code":"${code}"}`);
  const page = show(<app.Lab storageKey="week-3" />);
  await soon(() => expect(all('.cm-line')).toHaveLength(2));
  // Captions and the names in a picture were always in English.
  const own = 'style, .cm-content *, code, dl, svg, [data-part=title], [data-part=caption]';
  expect(englishIn(page, own)).toEqual([]);
  press('Запуск');
  await soon(() => expect(textOf('result')).toBe('Готово.'));
  press('В конец');
  expect([all('[data-part=item]').length, englishIn(page, own)]).toEqual([1, []]);
});

test('an exercise is checked, and a long program may print 1,000 lines', async () => {
  const verdicts = [
    await check(app.dropHead, app.solution),
    await check(app.dropHead, 'const убрать = (x) => x;'),
  ];
  expect(verdicts.map(({ passed }) => passed)).toEqual([true, false]);
  const { output, error } = await trace(
    'let n: number = 0;\nwhile (n < 3000) n++;\nfor (let i = 0; i < 1000; i++) console.log(i);',
  );
  expect([error, output.length, output.at(-1)]).toEqual([undefined, 1000, '999']);
});
