import { CList } from '@clist/core';
import { caesar, josephus, pointerTour, ringBuffer, zipper } from '@clist/core/lessons';
import { CListPlayer } from '@clist/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';

const part = (name) => document.querySelector(`[data-part=${name}]`);
const at = () => +screen.getByRole('slider').value;
const press = (name) => fireEvent.click(screen.getByRole('button', { name }));
const pick = (ptr) =>
  fireEvent.click(document.querySelector(`[data-part=item][data-ptr="${ptr}"]`));
const wait = (ms) => act(() => void vi.advanceTimersByTime(ms));

const lessonOf = (...lists) => ({
  title: 'Test',
  steps: () => lists.map((list, i) => ({ list, caption: `Step ${i}` })),
});
const abc = CList.from('abc');

test('shows the caption, the lit line and the figures of a step', () => {
  const lesson = caesar();
  const step = [...lesson.steps()][3];
  render(<CListPlayer lesson={lesson} defaultStep={3} />);
  expect([part('caption').textContent, part('caption').ariaLive]).toEqual([step.caption, 'polite']);
  expect(part('code').querySelector('[aria-current]').textContent).toBe(lesson.code[step.line - 1]);
  expect(part('stats').textContent).toBe('textHello, World!outputKh');
});

test('steps by button, scrubber and key, and stops at the ends', () => {
  const onStepChange = vi.fn();
  render(<CListPlayer lesson={pointerTour()} onStepChange={onStepChange} />);
  ['Previous step', 'Next step', 'Last step', 'Next step', 'Previous step', 'First step'].forEach(
    press,
  );
  fireEvent.change(screen.getByRole('slider'), { target: { value: 4 } });
  for (const key of ['ArrowRight', 'ArrowLeft', 'End', 'Home'])
    fireEvent.keyDown(screen.getByRole('group'), { key });
  expect(onStepChange.mock.calls.flat()).toEqual([1, 7, 6, 0, 4, 5, 4, 7, 0]);
});

test('plays at the chosen speed to the end, and then from the start', () => {
  vi.useFakeTimers();
  render(<CListPlayer lesson={lessonOf(abc, abc, abc)} />);
  press('Play');
  wait(2000);
  expect(at()).toBe(1);
  fireEvent.change(screen.getByRole('combobox', { name: 'Speed' }), { target: { value: 4 } });
  wait(500);
  expect(at()).toBe(2);
  press('Play');
  expect(at()).toBe(0);
});

test('a page can drive it', () => {
  const onStepChange = vi.fn();
  const { rerender } = render(
    <CListPlayer lesson={pointerTour()} step={2} onStepChange={onStepChange} />,
  );
  press('Next step');
  expect([at(), onStepChange.mock.calls]).toEqual([2, [[3]]]);
  rerender(<CListPlayer lesson={pointerTour()} step={99} />);
  expect(at()).toBe(7);
});

test('an inline lesson runs again and restarts only for a new title or input', () => {
  const steps = vi.fn(() => pointerTour().steps());
  const player = (title, input) => <CListPlayer lesson={{ title, input, steps: () => steps() }} />;
  const big = (last) => ({ n: 1n, list: [...Array(2000).keys(), last], seen: new Set([last]) });
  const { rerender } = render(player('A', big(1)));
  const after = (next) => {
    press('Last step');
    steps.mockClear();
    rerender(next);
    return [at(), steps.mock.calls.length > 0];
  };
  expect([player('A', big(1)), player('A', big(2)), player('B', big(2))].map(after)).toEqual([
    [7, false],
    [0, true],
    [0, true],
  ]);
});

describe('a long lesson', () => {
  function counting(total) {
    const taken = { count: 0 };
    function* steps() {
      while (taken.count < total) yield { list: abc, caption: `Step ${++taken.count}` };
    }
    return { taken, lesson: { title: 'Long', steps } };
  }
  const once = { reactStrictMode: false };

  test('shows its first step at once, and takes the rest between events', () => {
    vi.useFakeTimers();
    const { taken, lesson } = counting(5000);
    render(<CListPlayer lesson={lesson} />, once);
    expect([part('caption').textContent, taken.count]).toEqual(['Step 1', 300]);
    wait(100);
    expect([screen.getByRole('slider').max, part('notice')]).toEqual(['4999', null]);
  });

  test('keeps 100,000 steps of an endless one, says so, and stops looking for its end', () => {
    vi.useFakeTimers();
    const { taken, lesson } = counting(Infinity);
    render(<CListPlayer lesson={lesson} />, once);
    wait(1000);
    expect([screen.getByRole('slider').max, vi.getTimerCount()]).toEqual(['99999', 0]);
    expect(part('notice').textContent).toContain('first 100,000');

    const before = taken.count;
    press('Last step');
    wait(2);
    press('First step');
    expect(taken.count).toBeGreaterThan(before);
  });

  test('offers the last step of one that ends past the limit', () => {
    vi.useFakeTimers();
    const onStepChange = vi.fn();
    render(<CListPlayer lesson={counting(250_000).lesson} onStepChange={onStepChange} />, once);
    press('Last step');
    wait(100);
    expect([part('caption').textContent, onStepChange.mock.lastCall]).toEqual([
      'Step 250000',
      [100_000],
    ]);
    expect(part('notice').textContent).toContain('250,000 steps');
  });

  test('stays on the step that its page chooses on the way to the last', () => {
    vi.useFakeTimers();
    const [{ lesson }, onStepChange] = [counting(5000), vi.fn()];
    const player = (step) => (
      <CListPlayer lesson={lesson} step={step} onStepChange={onStepChange} />
    );
    const { rerender } = render(player(0), once);
    press('Last step');
    rerender(player(5));
    wait(100);
    expect(onStepChange.mock.calls).toEqual([[299]]);
  });
});

test('captions are silent while it plays', () => {
  render(<CListPlayer lesson={lessonOf(abc, abc)} />);
  press('Play');
  expect(part('caption').ariaLive).toBe('off');
  press('Pause');
  expect(part('caption').ariaLive).toBe('polite');
});

describe("a lesson's own questions", () => {
  const ask = (answer, why?) => ({
    prompt: `Which is ${answer}?`,
    choices: [0, '<b>1</b>', 2],
    answer,
    why,
  });
  const lesson = {
    title: 'Asks',
    steps: () =>
      [undefined, ask(0), undefined, ask(1, 'It just is.'), ask(2, 'Skipped.')].map(
        (question, at) => ({
          list: abc.forward(at),
          caption: `Step ${at}`,
          question,
        }),
      ),
  };

  test('are asked before their steps, in place of any other, and the page hears the score', () => {
    const onAnswer = vi.fn();
    render(<CListPlayer lesson={lesson} quiz onAnswer={onAnswer} />);
    press('Next step');
    expect([at(), document.activeElement.textContent, part('prompt').textContent]).toEqual([
      0,
      '0',
      ' Which is 0?',
    ]);
    press('0');
    expect([at(), document.activeElement, part('prompt')]).toEqual([1, part('quiz'), null]);
    press('Next step');
    press('2');
    expect(part('quiz').textContent).toContain(
      'you picked “2”, and the answer is “<b>1</b>”. It just is.',
    );
    press('Skip');
    expect([at(), part('why').textContent, part('score').textContent]).toEqual([
      4,
      ' Skipped.',
      'Score: 1 of 2',
    ]);
    expect(onAnswer.mock.calls.flat()).toEqual([
      { step: 1, correct: true, right: 1, asked: 1 },
      { step: 3, correct: false, right: 1, asked: 2 },
    ]);
  });

  test('can be gone to', () => {
    render(<CListPlayer lesson={lesson} quiz />);
    press('Skip');
    press('Go to the next question');
    expect([at(), part('prompt').textContent, document.activeElement]).toEqual([
      2,
      ' Which is 1?',
      part('quiz'),
    ]);
  });

  test('are not asked outside predict mode', () => {
    render(<CListPlayer lesson={lesson} />);
    press('Next step');
    expect([at(), part('quiz')]).toEqual([1, null]);
  });
});

test.each([
  [() => JSON.parse('{'), 'JSON'],
  [() => ({ list: ['a'], caption: '' }), 'the list of step 1 to be a CList'],
  [() => ({ list: abc }), 'the caption of step 1'],
  [
    () => ({ list: abc, caption: '', question: { prompt: '?', choices: ['a'], answer: 1 } }),
    'the answer of step 1 to be an index from 0 to 0',
  ],
])('a lesson that goes wrong keeps its steps and shows why (%#)', (second, message) => {
  function* steps() {
    yield { list: abc, caption: 'Fine.' };
    yield second();
  }
  render(<CListPlayer lesson={{ title: 'Broken', steps }} />);
  expect(part('caption').textContent).toBe('Fine.');
  expect(screen.getByRole('alert').textContent).toContain(message);
});

test.each([null, false])('a part of a step that is %s is left out', (nothing) => {
  const parts = ['stats', 'marks', 'notes', 'pointers', 'links', 'other', 'rows', 'timeline'];
  const step = {
    list: abc,
    caption: 'Plain.',
    ...Object.fromEntries(parts.map((name) => [name, nothing])),
  };
  render(<CListPlayer lesson={{ title: 'Plain', steps: () => [step] }} />);
  expect([part('caption').textContent, part('notice'), screen.getAllByRole('img').length]).toEqual([
    'Plain.',
    null,
    1,
  ]);
});

test('says when there are no steps', () => {
  render(<CListPlayer lesson={lessonOf()} quiz />);
  expect(part('notice').textContent).toBe('This lesson has no steps.');
});

test('a row that the lesson goes on changing is shown as it was', () => {
  function* steps() {
    const seen = [];
    for (const item of abc) yield { list: abc, caption: `${seen.push(item)}`, rows: { seen } };
  }
  render(<CListPlayer lesson={{ title: 'Rows', steps }} defaultStep={1} />);
  expect(part('rows').textContent).toBe('seena b ');
});

test('stands the stacks of the zipper beside the ring', () => {
  render(
    <CListPlayer
      lesson={zipper({ items: [1, 2, 3], operations: [['next'], ['next']] })}
      step={2}
    />,
  );
  expect(
    [...document.querySelectorAll('[data-part=stack] svg')].map((svg) => svg.ariaLabel),
  ).toEqual(['visited: 2, 1', 'ahead: 3']);
});

describe('predict mode in a lesson with no questions', () => {
  const unasked = (lesson) => ({
    ...lesson,
    steps: () => [...lesson.steps()].map((step) => ({ ...step, question: undefined })),
  });

  test('waits for a pick, answers it and keeps the score', () => {
    render(<CListPlayer lesson={unasked(josephus({ people: 5, every: 3 }))} quiz />);
    press('Next step');
    expect(at()).toBe(0);
    pick(3);
    expect([at(), part('quiz').querySelector('[data-result]').textContent]).toEqual([
      1,
      'Right: it lands on 3.',
    ]);
    pick(1);
    expect(part('quiz').textContent).toContain('you picked 1, and it lands on 4');
    press('Skip');
    expect([at(), part('score').textContent]).toEqual([3, 'Score: 1 of 2']);
  });

  test('can be answered from the keyboard, and asks each question once', () => {
    render(<CListPlayer lesson={lessonOf(abc, abc.backward())} quiz />);
    press('Next step');
    fireEvent.change(document.activeElement, { target: { value: 3 } });
    press('Check');
    press('Previous step');
    pick(3);
    press('Next step');
    expect([at(), part('score').textContent]).toEqual([1, 'Score: 1 of 1']);
  });

  test.each([
    ['a move among equal items', CList.from('aaa'), CList.from('aaa').forward(2), 3],
    ['a removal', abc.forward(), abc.forward().remove(), 3],
    ['a removal at the end', abc.backward(), abc.backward().remove(), 1],
    [
      'a removal among equal items',
      CList.from('aaa').forward(),
      CList.from('aaa').forward().remove(),
      3,
    ],
    ['a move and an edit', abc, abc.insertBefore('x').forward(2), 3],
    ['a move onto an item that changes', abc, abc.forward().replace('x'), 2],
    ['an insertion', abc, abc.insert('x'), undefined],
    ['a replacement', abc, abc.replace('x'), undefined],
    ['a reversal', abc, abc.reverse(), undefined],
    ['a lap', abc, abc.forward(3), undefined],
  ])('knows the answer for %s', (_, before, after, ptr) => {
    render(<CListPlayer lesson={lessonOf(before, after)} quiz />);
    pick(ptr ?? 2);
    expect(part('score').textContent).toBe(ptr ? 'Score: 1 of 1' : 'Score: 0 of 0');
  });

  test('shows the next line, and names blank items as the picture does', () => {
    render(<CListPlayer lesson={unasked(ringBuffer())} step={2} quiz />);
    expect(part('quiz').querySelector('code').textContent).toContain('slots[write]');
    expect([...part('quiz').querySelectorAll('option')].map(({ text }) => text)).toEqual([
      'Choose…',
      'a',
      '#1',
      '#2',
      '#3',
    ]);
  });

  test('holds playing at a question', () => {
    vi.useFakeTimers();
    render(<CListPlayer lesson={lessonOf(abc, abc.forward(), abc.forward())} quiz />);
    press('Play');
    wait(9000);
    expect(at()).toBe(0);
    pick(2);
    wait(2000);
    expect(at()).toBe(2);
  });
});

test('a ring buffer is described by its own slot numbers', () => {
  render(
    <CListPlayer
      lesson={ringBuffer({ capacity: 2, operations: [['write', 'a']] })}
      step={Infinity}
    />,
  );
  const description = document.querySelector('desc').textContent;
  expect(description).toContain('The slots are 0 (a), 1 (empty).');
  expect(description).toContain('read points at 0 (a). write points at 1 (empty).');
});

test('a question that the lesson goes on to change is asked as it was', () => {
  function* steps() {
    const question = { prompt: '', choices: ['x'], answer: 0 };
    yield { list: abc, caption: '' };
    for (const prompt of ['First?', 'Second?'])
      yield { list: abc, caption: '', question: Object.assign(question, { prompt }) };
  }
  render(<CListPlayer lesson={{ title: 'Test', steps }} quiz />);
  expect(part('prompt').textContent.trim()).toBe('First?');
});

test('a translated picture speaks no English', () => {
  const lesson = {
    title: 'Test',
    picture: { positions: ['N', 'O', 'S'] },
    steps: () => [{ list: abc, caption: '', pointers: { r: 2 }, links: { 1: 2 } }],
  };
  const labels = {
    description: () => 'Ring.',
    pointer: (name, ptr) => `${name} zeigt auf ${ptr}.`,
  };
  render(<CListPlayer lesson={lesson} labels={labels} />);
  expect(document.querySelector('desc').textContent).toBe('Ring. r zeigt auf 2.');
});
