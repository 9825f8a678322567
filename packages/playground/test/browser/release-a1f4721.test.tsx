// What the docs of a1f4721 promised. An expectation here never changes.
import { CList } from '@clist/core';
import * as lessons from '@clist/core/lessons';
import { useCList } from '@clist/react';
import { act, fireEvent, renderHook, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { fromHash } from '../../src/link.ts';
import * as app from '../releases/a1f4721.tsx';
import {
  all,
  englishIn,
  idleColours,
  missingParts,
  press,
  show,
  textOf,
} from '../releases/page.tsx';

const pick = (ptr) => fireEvent.click(all(`[data-part=item][data-ptr="${ptr}"]`)[0]);

test('the list gives the same results, and stored lists and links open', () => {
  expect(app.listWork()).toEqual({
    text: '#CList["б", "в", "а"]/2',
    json: '{"items":["а","б","в"],"ptr":2}',
    popped: ['б', ['в', 'а']],
    cycled: ['б', 'в', 'а', 'б'],
    edited: ['а', 'г', 'б', 'д'],
    turned: [true, 2, 3],
    windows: [
      [1, 2],
      [2, 3],
      [3, 1],
    ],
  });
  const link = btoa('{"v":1,"ptr":2,"parts":[["Ada","Bo"],{"from":1,"to":3,"step":1}]}');
  expect(fromHash(`#list=${link.replaceAll('=', '')}`).list.toJSON()).toEqual({
    items: ['Ada', 'Bo', 1, 2, 3],
    ptr: 2,
  });
});

test('the rota works, with its attributes and no English', () => {
  const page = show(<app.Rota />);
  const [ring, strip] = all('svg', page).filter((svg) => all('[data-part=item]', svg).length);
  expect(missingParts(ring, 'item pointer original rotation center')).toEqual([]);
  expect(missingParts(strip, 'item pointer original')).toEqual([]);
  expect(all('[data-action]').map(({ dataset }) => dataset.action)).toEqual([
    'play',
    'back',
    'forward',
    'reset',
  ]);
  expect(all('[data-mark=holiday][data-ptr="2"], [data-pointer=смена]', ring)).toHaveLength(2);
  const head = () => all('[data-part=item][data-head]', ring)[0].dataset.ptr;
  const heads = [
    () => pick(2),
    () => fireEvent.keyDown(ring, { key: 'Home' }),
    () => press('Отмена'),
  ].map((move) => {
    move();
    return head();
  });
  expect([ring.role, heads, textOf('status')]).toEqual([
    'listbox',
    ['2', '1', '2'],
    'Боря, 2 из 3',
  ]);
  expect(englishIn(page)).toEqual([]);
});

test('an empty, a long and a read-only ring have no English', () => {
  const page = show(
    <>
      <app.Rota team={[]} />
      <app.Ring items={CList.fromRange(1, 1000)} initialPtr={500} />
      <app.Ring list={CList.from('абв')} rotate="pointer" hint="тут" />
    </>,
  );
  expect(englishIn(page)).toEqual([]);
  expect(missingParts(show(<app.Notation />), 'head ptr')).toEqual([]);
});

test('each variable of the theme is used', () => {
  const page = show(<app.Rota />);
  expect(
    idleColours(page, 'text muted line surface accent origin on-accent tag mark-holiday'),
  ).toEqual([]);
  page.style.setProperty('--clist-font', 'Georgia');
  const fonts = all('text, [data-part=status]').map((text) => getComputedStyle(text).fontFamily);
  expect(new Set(fonts)).toEqual(new Set(['Georgia']));
});

test('the defaults hold: 32 items drawn, 100 steps undone, a tick a second, a strip 204 high', () => {
  const drawn = (size) =>
    all('[data-part=item]', show(<app.Ring items={CList.fromRange(1, size)} />)).length;
  expect([drawn(32), drawn(33) < 33]).toEqual([32, true]);

  const { result } = renderHook(() => useCList(CList.fromRange(0, 200)));
  for (const action of ['forward', 'undo']) {
    act(() => void Array.from({ length: 150 }, () => result.current[action]()));
  }
  expect(result.current.head).toBe(50);

  vi.useFakeTimers();
  const page = show(<app.Rota />);
  press('Авто');
  const after = (ms) => {
    act(() => void vi.advanceTimersByTime(ms));
    return textOf('status');
  };
  expect([after(999), after(1)]).toEqual(['Вера, 3 из 3', 'Аня, 1 из 3']);
  expect(all('svg', page)[1].getBoundingClientRect().height).toBe(204);
});

test('the player has its parts, asks where the head lands, and has no English', () => {
  const page = show(<app.Player lesson={app.everything} quiz />);
  const parts = 'title picture link stack timeline transport caption quiz score stats rows code';
  expect(missingParts(page, parts)).toEqual([]);
  expect(all('[data-asking]').map(({ dataset }) => dataset.part)).toEqual(['picture', 'quiz']);
  pick(3);
  expect(all('[data-step="1"] [data-result=wrong]').map((one) => one.textContent)).toEqual([
    'Не в, а б.',
  ]);
  expect(englishIn(page)).toEqual([]);
});

test('a built-in lesson asks in the language of the labels, and a click answers', () => {
  const page = show(<app.Player lesson={app.builtIn} quiz />);
  expect(all('[data-part=picture][data-asking]')).toHaveLength(1);
  pick(3);
  expect(all('[data-result=right]').map((one) => one.textContent)).toEqual(['Верно: Вера.']);
  // A lesson's own words, figures and code were always in English.
  const own = 'code, dl, svg, [data-part=title], [data-part=caption]';
  expect(englishIn(page, own)).toEqual([]);
});

test("a step's own field is left alone", () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  show(<app.Player lesson={app.withOwnField} step={1} />);
  expect([textOf('caption'), textOf('notice')]).toEqual(['Два.', undefined]);
});

test('any of the first 100,000 steps can be shown', async () => {
  show(<app.Player lesson={app.counting(60_000, Array(60).fill(1))} step={55_000} />);
  await waitFor(() => expect(textOf('caption')).toBe('55000'), { timeout: 50_000 });
});

test('past 100,000 steps, the notice has no English', async () => {
  const page = show(<app.Player lesson={app.counting(100_005)} step={99_999} />);
  await waitFor(() => expect(textOf('notice')).toBe('Показаны первые 100000.'), {
    timeout: 50_000,
  });
  expect([textOf('caption'), englishIn(page)]).toEqual(['99999', []]);
});

test.each([
  ['pointerTour', (size) => ({ items: Array(size).fill(1) }), 1000],
  ['josephus', (people) => ({ people }), 1_000_000],
  ['clockReplacement', (frames) => ({ frames }), 100],
  ['caesar', (length) => ({ text: 'a'.repeat(length) }), 2000],
  [
    'roundRobin',
    (length) => ({ jobs: Array.from({ length }, (_, at) => ({ name: `${at}`, burst: 1 })) }),
    100,
  ],
])('%s takes input up to its limit', (name, inputOf, limit) => {
  expect({ ...lessons }[name](inputOf(limit)).input).toMatchObject(inputOf(limit));
});
