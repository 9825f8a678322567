import { CList } from '@clist/core';
import { floyd, gasStation, josephus, pointerTour } from '@clist/core/lessons';
import { CListPlayer } from '@clist/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';

const part = (name) => document.querySelector(`[data-part=${name}]`);
const textsOf = (selector) =>
  [...document.querySelectorAll(selector)].map((one) => one.textContent);
const pick = (ptr) =>
  fireEvent.click(document.querySelector(`[data-part=item][data-ptr="${ptr}"]`));
const wait = (ms) => act(() => void vi.advanceTimersByTime(ms));
const once = { reactStrictMode: false };
const abc = CList.from('abc');
const lessonOf = (...steps) => ({
  title: 'Test',
  steps: () => steps.map((step, at) => ({ list: abc, caption: `Step ${at}`, ...step })),
});

describe('a lesson too large to keep', () => {
  const ballast = Array(5000).fill(0);
  function large(lengthOf = (_run) => 3000) {
    const runs = { count: 0 };
    function* steps() {
      const length = lengthOf(runs.count++);
      for (let at = 0; at < length; at++) {
        const question = at === 2001 && { prompt: 'Late?', choices: ['yes', 'no'], answer: 0 };
        yield { list: abc, caption: `Step ${at}`, ballast, question };
      }
    }
    return { runs, lesson: { title: 'Large', steps } };
  }

  test('shows any step, and runs again only for one that it has let go', () => {
    vi.useFakeTimers();
    const { runs, lesson } = large();
    const { rerender } = render(<CListPlayer lesson={lesson} step={0} />, once);
    wait(100);
    const show = (step) => {
      rerender(<CListPlayer lesson={lesson} step={step} />);
      wait(100);
      return [part('caption').textContent, runs.count];
    };
    expect([2500, 2400, 2998, 10, 1500, 2999].map(show)).toEqual([
      ['Step 2500', 2],
      ['Step 2400', 2],
      ['Step 2998', 2],
      ['Step 10', 2],
      ['Step 1500', 3],
      ['Step 2999', 3],
    ]);
    expect(part('notice')).toBeNull();
  });

  test('keeps the step before on show meanwhile, and finds a question that it has let go', () => {
    vi.useFakeTimers();
    render(<CListPlayer lesson={large().lesson} quiz />, once);
    wait(100);
    fireEvent.click(screen.getByText('Go to the next question'));
    const player = document.querySelector('.clist-player');
    expect([part('caption').textContent, player.ariaBusy]).toEqual(['Step 0', 'true']);
    wait(100);
    expect([part('prompt').textContent, player.ariaBusy]).toEqual([' Late?', null]);
  });

  test('says so if it is shorter when it runs again', () => {
    vi.useFakeTimers();
    render(<CListPlayer lesson={large((run) => (run ? 0 : 3000)).lesson} />, once);
    wait(100);
    fireEvent.change(screen.getByRole('slider'), { target: { value: 2000 } });
    wait(100);
    expect(part('notice').textContent).toContain('it had 3000 steps, but only 0 when it ran again');
    expect(vi.getTimerCount()).toBe(0);
  });
});

test.each([-1, -Infinity])('a step of %d shows the first', (step) => {
  render(<CListPlayer lesson={lessonOf({}, {})} step={step} />);
  expect(part('caption').textContent).toBe('Step 0');
});

describe('predict mode', () => {
  const five = josephus({ people: 5, every: 3 });

  test.each([
    ['with quiz="head"', { quiz: 'head' }],
    ['with labels.question', { quiz: true, labels: { question: '¿Dónde?' } }],
  ])('asks a built-in lesson where the head lands %s', (_, props) => {
    render(<CListPlayer lesson={{ ...five, title: 'Renamed' }} {...props} />);
    expect(part('picture').dataset.asking).toBe('');
    pick(3);
    expect(textsOf('[data-result]')).toEqual(['Right: it lands on 3.']);
  });

  const asks = lessonOf(
    {},
    { list: abc.forward(), question: { prompt: 'Who?', choices: ['nobody', 'c', 'b'], answer: 1 } },
  );

  test('keeps a lesson\'s own questions under labels.question, but not under quiz="head"', () => {
    const { rerender } = render(
      <CListPlayer lesson={asks} quiz labels={{ question: '¿Dónde?' }} />,
    );
    expect(textsOf('[data-part=choice]')).toEqual(['nobody', 'c', 'b']);
    rerender(<CListPlayer lesson={asks} quiz="head" />);
    pick(2);
    expect(textsOf('[data-result]')).toEqual(['Right: it lands on b.']);
  });

  test('keeps the questions of a built-in lesson that has no head', () => {
    render(<CListPlayer lesson={floyd()} quiz labels={{ question: '¿Dónde?' }} step={4} />);
    expect(part('prompt').textContent).toContain('How many more moves');
  });

  test('takes a click on an item that is a choice, and on no other', () => {
    render(<CListPlayer lesson={asks} quiz />);
    pick(1);
    expect([part('picture').dataset.asking, part('score').textContent]).toEqual([
      '',
      'Score: 0 of 0',
    ]);
    pick(3);
    expect([part('picture').dataset.asking, part('score').textContent]).toEqual([
      undefined,
      'Score: 1 of 1',
    ]);
  });

  test('takes a click on a built-in choice that is quoted', () => {
    render(<CListPlayer lesson={pointerTour({ items: ['1', '2', '3'] })} quiz />);
    pick(1);
    expect(part('score').textContent).toBe('Score: 1 of 1');
  });

  test('does not take the item 3 for a count of 3', () => {
    render(<CListPlayer lesson={gasStation()} quiz defaultStep={1} />);
    expect(textsOf('[data-part=choice]')).toContain('3');
    pick(3);
    expect(part('score').textContent).toBe('Score: 0 of 0');
  });
});

test.each([
  { question: 'Why?' },
  { question: { text: 'Why?', answer: 'Because.' } },
  { question: { prompt: 'Why?', choices: ['a'], answer: 'a' } },
  { calls: 3 },
  { calls: ['main', 'drop'] },
  { calls: [{ name: 'Ada', minutes: 3 }] },
  { arcs: [{ from: 'Rome', to: 'Oslo' }] },
  { chords: ['Am', 'F'] },
  { pins: [1, 2] },
  { angles: [30, 60] },
  { angles: { alpha: 30 } },
  { backLinks: ['/home'] },
  { colors: 3 },
  { rowMarks: 'x' },
])("a step's own field plays, and is not shown: %j", (own) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const markup = (fields) => {
    const lesson = lessonOf(fields, { ...fields, list: abc.forward() });
    const { container, unmount } = render(<CListPlayer lesson={lesson} quiz />, once);
    const html = container.innerHTML.replaceAll(/_r_\w+_/g, '');
    unmount();
    return html;
  };
  expect(markup(own)).toBe(markup({}));
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`${Object.keys(own)[0]} of step 0`)]]);
});

test.each([true, 'paper', [1, 2], [{ from: 1 }]])(
  "a lesson's own `folded` is left alone: %j",
  (folded) => {
    const picture = { array: [1], tail: 'long' };
    render(<CListPlayer lesson={{ ...lessonOf({}), code: ['a', 'b'], folded, picture }} />);
    expect([textsOf('li:not([hidden])'), part('fold'), part('tail')]).toEqual([
      ['a', 'b'],
      null,
      null,
    ]);
  },
);

describe('a listing', () => {
  const code = ['const a = "<b>x</b>"; // it\'s one', 'set(1);', 'up();', 'return a;', 'more();'];
  const lesson = {
    ...lessonOf({ line: 1 }, { line: 3 }),
    code,
    folded: [
      [2, 3],
      [5, 5],
    ],
  };
  const shown = () => [...part('code').children].flatMap((li) => (li.hidden ? [] : li.value));

  test('is coloured, and stays text', () => {
    render(<CListPlayer lesson={lesson} />);
    expect(textsOf('[data-part=code] li')).toEqual(code);
    const tokens = [...document.querySelectorAll('li:nth-child(-n+2) [data-token]')];
    expect(tokens.map((token) => `${token.dataset.token} ${token.textContent}`)).toEqual([
      'keyword const',
      'string "<b>x</b>"',
      "comment // it's one",
      'function set',
      'constant 1',
    ]);
  });

  test('shows its set-up when asked, or while a step is in it', () => {
    render(<CListPlayer lesson={lesson} />);
    expect(shown()).toEqual([1, 4]);
    fireEvent.click(screen.getByRole('button', { name: 'Next step' }));
    expect(shown()).toEqual([1, 2, 3, 4]);
    fireEvent.click(screen.getByRole('button', { name: 'Set-up, 3 lines', expanded: false }));
    expect([shown(), part('fold').ariaExpanded]).toEqual([[1, 2, 3, 4, 5], 'true']);
  });
});

describe('calls', () => {
  const main = { name: 'main', line: 32, variables: { n: 5, head: '→ 10' } };

  test('show their variables, which the figures do not repeat', () => {
    const calls = [main, { name: 'drop', line: 24, variables: { i: 1 } }];
    const lesson = lessonOf(
      { calls: [], stats: { gone: 1 } },
      { calls, stats: { i: 1, total: 2 } },
    );
    render(<CListPlayer lesson={lesson} step={1} />);
    expect(textsOf('[data-part=call]')).toEqual([
      'main line 32 n = 5 head → 10',
      'drop line 24 i = 1',
    ]);
    expect(textsOf('[data-part=call][aria-current] b, dt')).toEqual(['total', 'drop']);
  });

  test('leave out the middle of a deep recursion', () => {
    const deep = Array.from({ length: 699 }, (_, n) => ({ name: 'f', line: 2, variables: { n } }));
    render(<CListPlayer lesson={lessonOf({ calls: [main, ...deep] })} />);
    expect(textsOf('[data-part=calls] li').slice(1)).toEqual([
      '696 more calls',
      ...[696, 697, 698].map((n) => `f line 2 n = ${n}`),
    ]);
  });
});
