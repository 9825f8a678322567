import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import * as stories from '../../stories/lessons.stories.tsx';

function type(story, field, value) {
  render(Reflect.get(stories, story).render());
  fireEvent.change(screen.getByLabelText(field), { target: { value } });
  fireEvent.click(screen.getByRole('button', { name: 'Last step' }));
  const text = (selector) => document.querySelector(selector).textContent;
  return { problem: text('.problem'), stats: text('[data-part=stats]') };
}

test.each([
  ['Josephus', 'people', 'Ada, Bo, Cy', 'survivorBo'],
  ['RoundRobin', 'jobs', 'Web server 5, DB 3 2', 'average wait2.5'],
  ['RingBuffer', 'operations', 'Write a', 'count1'],
  ['Caesar', 'shift', '-3', 'outputEbiil, Tloia!'],
])('%s runs on %s typed as "%s"', (story, field, value, result) => {
  expect(type(story, field, value)).toEqual({
    problem: '',
    stats: expect.stringContaining(result),
  });
});

test.each([
  ['RingBuffer', 'operations', 'push a', 'Operation 1 must be one of write, read, not "push".'],
  [
    'RingBuffer',
    'operations',
    'read, write',
    'The value of operation 2 must be a word or a number, but it is missing.',
  ],
  ['RingBuffer', 'operations', 'write a write b', 'Put commas between them.'],
  ['RoundRobin', 'jobs', 'P1, P2', '"P1" needs a burst'],
  [
    'RoundRobin',
    'jobs',
    'A 1, A 2',
    'The name of job 2 must be one that no other job has, not "A".',
  ],
  ['Josephus', 'every', '0', 'Every must be a whole number of at least 1, not 0.'],
])('%s explains %s typed as "%s"', (story, field, value, reason) => {
  expect(type(story, field, value).problem).toContain(reason);
});
