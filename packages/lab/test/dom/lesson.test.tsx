import * as lessons from '@clist/core/lessons';
import { CListLesson } from '@clist/lab';
import { fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';

const NAMES = Object.keys(lessons).filter(
  (name) => typeof Reflect.get(lessons, name) === 'function',
);
const field = (name) => document.querySelector(`[name=${name}]`);
const type = (name, value) => fireEvent.change(field(name), { target: { value } });
const texts = (part) =>
  [...document.querySelectorAll(`[data-part=${part}]`)].map((each) => each.textContent);
const press = (action) => fireEvent.click(document.querySelector(`[data-action=${action}]`));
const cell = (label) => document.querySelector(`[aria-label="${label}"]`);

function mount(name, props = {}) {
  const changed = vi.fn();
  render(<CListLesson name={name} onInputChange={changed} {...props} />, {
    reactStrictMode: false,
  });
  return { changed, input: () => changed.mock.lastCall?.[0] };
}

test.each(NAMES)(
  '%s has a field for each input, which reads back its default and random input',
  (name) => {
    let seed = 7;
    vi.spyOn(Math, 'random').mockImplementation(
      () => (seed = (seed * 16807) % 2147483647) / 2147483647,
    );
    const { changed, input } = mount(name);
    const keys = Object.keys(Reflect.get(lessons, name)().input);
    const retype = () => keys.forEach((key) => key !== 'text' && type(key, `${field(key).value} `));
    retype();
    expect(changed).not.toHaveBeenCalled();
    press('random');
    retype();
    expect([changed.mock.calls.length, texts('problem')]).toEqual([1, []]);
    expect(Reflect.get(lessons, name)(input()).input).toEqual(input());
  },
);

describe('a field', () => {
  const job = (name, burst, arrival = 0) => ({ name, burst, arrival });
  const two = [job('A', 8), job('B', 2)];
  const late = [job('A', 8), job('B', 2, 1)];
  const pushes = [['push', 4], ['push', 5], ['pop']];

  test.each([
    [
      'josephus',
      'people',
      [
        ['1,200', 1200],
        ['n = 9', 9],
        ['12 people', 12],
        ['Ann, Ben', ['Ann', 'Ben']],
      ],
    ],
    [
      'caesar',
      'shift',
      [
        ['−4', -4],
        ['+5', 5],
      ],
    ],
    [
      'clockReplacement',
      'references',
      [
        ['4, 5, 4.', [4, 5, 4]],
        ['70120', [7, 0, 1, 2, 0]],
        ['7 0\n1 2', [7, 0, 1, 2]],
      ],
    ],
    ['consistentHashing', 'keys', [['5, apple, "7"', [5, 'apple', '7']]]],
    [
      'roundRobin',
      'jobs',
      [
        ['Process\tBurst Time\nA\t8\nB\t2', two],
        ['Process Arrival Time Burst Time\nA 0 8\nB 1 2', late],
        ['Process\tStart Time\tArrival Time\tBurst Time\nA\t5\t0\t8\nB\t9\t1\t2', late],
        ['Process\tArrival\tService Time\tBurst Time\nA\t0\t5\t8\nB\t1\t9\t2', late],
        ['Process\tCPU arrival time\tCPU time\nA\t0\t8\nB\t1\t2', late],
        ['Process\tArrival time\tProcessing time\nA\t0\t8\nB\t1\t2', late],
        ['Job\tTime required\nA\t8\nB\t2', two],
        ['A 8 B 2', two],
        ['A 1,000', [job('A', 1000)]],
        ['Prozess Dauer\nA - 8\nB - 2', two],
        [
          '| Job | Priority | Arrival | Burst (ms) |\n|--|--|--|--|\n| A | 1 | | 8 |\n| B | 2 | 1 | 2 |',
          late,
        ],
        ['A: 8ms, B: 2 ms\n', two],
        ['Process\tA\tB\nBurst\t8\t2\nArrival\t0\t1', late],
        ['[{"name": "A", "burst": 8}, {"name": "B", "burst": 2}]', two],
        ['A,8,0\r\nB,2,1', late],
        ['Web server 5', [job('Web server', 5)]],
        ['8, 2', [job('P1', 8), job('P2', 2)]],
      ],
    ],
    [
      'linkedRing',
      'operations',
      [
        ['push(4), push(5), pop()', pushes],
        ['push 4\tpush 5', pushes.slice(0, 2)],
        ['1. ring.push(4);\n2. ring.push(5);\n3. ring.pop();', pushes],
        [
          'Push 4 insert after 4 5',
          [
            ['push', 4],
            ['insertAfter', 4, 5],
          ],
        ],
        [JSON.stringify(pushes), pushes],
        [
          'push New York, push "pop"',
          [
            ['push', 'New York'],
            ['push', 'pop'],
          ],
        ],
      ],
    ],
  ])('of %s reads %s', (name, key, samples) => {
    const { input } = mount(name);
    for (const [text, value] of samples) {
      type(key, text);
      expect([text, texts('problem'), input()[key]]).toEqual([text, [], value]);
    }
  });

  test.each([
    ['ringBuffer', 'operations', 'push a', 'Entry 1 must be one of write, read, not "push".'],
    [
      'ringBuffer',
      'operations',
      'read, write',
      'The value of entry 2 must be a word or a number, but it is missing.',
    ],
    ['ringBuffer', 'operations', 'write 1 2', '"2" is one value too many.'],
    ['roundRobin', 'jobs', 'P1, P2', 'The burst of entry 1 must be a whole number'],
    ['roundRobin', 'jobs', 'A 1s, B 2ms', 'different units'],
    ['josephus', 'every', '3.000', 'not "3.000"'],
    ['josephus', 'every', '0', 'Every must be a whole number of at least 1, not 0.'],
    ['pointerTour', 'items', 'a, "b', 'never closed'],
  ])(
    'of %s explains %s typed as "%s", and keeps the text and the lesson',
    (name, key, text, reason) => {
      const { changed } = mount(name);
      const caption = texts('caption');
      type(key, text);
      expect(texts('problem')).toEqual([expect.stringContaining(reason)]);
      expect([field(key).value, field(key).ariaInvalid, texts('caption')]).toEqual([
        text,
        'true',
        caption,
      ]);
      expect(changed).not.toHaveBeenCalled();
    },
  );

  test('shows what it read, and what it chose', () => {
    mount('pointerTour');
    type('items', 'Ann, Ben and Cat');
    expect([texts('chip'), texts('note')]).toEqual([
      ['Ann', 'Ben', 'Cat'],
      [expect.stringContaining('"and"')],
    ]);
  });
});

test('the jobs table is edited by cell, and takes a pasted table or column', () => {
  const { input } = mount('roundRobin', { input: { jobs: [{ name: 'A', burst: 2 }] } });
  const edit = (label, value) => fireEvent.change(cell(label), { target: { value } });
  const paste = (label, text) =>
    fireEvent.paste(cell(label), { clipboardData: { getData: () => text } });
  edit('Burst of job 1', '');
  expect([cell('Burst of job 1').ariaInvalid, input()]).toEqual(['true', undefined]);
  edit('Burst of job 1', '6');
  edit('Name of job 1', 'Job 7, late');
  expect(input().jobs).toEqual([{ name: 'Job 7, late', burst: 6, arrival: 0 }]);
  paste('Name of job 1', 'Job\tArrival\tBurst\nX\t1\t2\nY\t3\t4');
  paste('Burst of job 2', '5\n9\n');
  fireEvent.click(cell('Remove job 1'));
  fireEvent.click(screen.getByText('Add a job'));
  expect(field('jobs').value).toBe('Y 5 3, P3 9 0, P4 1 0');
});

test('follows a new input, but not its own handed back', () => {
  function Page() {
    const [input, setInput] = useState({ people: 5 });
    return (
      <CListLesson name="josephus" input={input} onInputChange={setInput}>
        <button onClick={() => setInput({ people: 8, every: 2 })}>Eight</button>
      </CListLesson>
    );
  }
  render(<Page />);
  type('people', 'Ann,Ben,');
  expect(field('people').value).toBe('Ann,Ben,');
  press('restore');
  expect(field('people').value).toBe('5');
  fireEvent.click(screen.getByText('Eight'));
  expect([field('people').value, field('every').value]).toEqual(['8', '2']);
});

test('shows a bad input prop in its field, and refuses an unknown name', () => {
  mount('josephus', { input: { every: -1 } });
  expect([field('every').value, texts('problem')]).toEqual([
    '-1',
    [expect.stringContaining('not -1')],
  ]);
  expect(() => renderToString(<CListLesson name="toString" />)).toThrow('one of pointerTour');
});

test('takes labels for the form, the reader and the player', () => {
  const labels = {
    random: 'Zufall',
    next: 'Weiter',
    kept: 'Bleibt.',
    reader: { openQuote: 'Offen.' },
  };
  mount('pointerTour', { labels });
  type('items', '"a');
  expect([screen.getByText('Zufall').tagName, cell('Weiter').tagName, ...texts('problem')]).toEqual(
    ['BUTTON', 'BUTTON', 'Offen. Bleibt.'],
  );
});
