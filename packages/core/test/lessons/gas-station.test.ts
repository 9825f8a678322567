import { gasStation } from '@clist/core/lessons';
import { expect, test } from 'vitest';
import {
  answersTo,
  expectToTeach,
  onRandomInput,
  runListing,
  stepsOf,
  times,
} from './lesson-checks.ts';

function firstStart(gas, cost) {
  const laps = (from) => {
    let tank = 0;
    return gas.every((_, i) => {
      const at = (from + i) % gas.length;
      return (tank += gas[at] - cost[at]) >= 0;
    });
  };
  return gas.findIndex((_, from) => laps(from)) + 1 || 'none';
}

test('agrees with trying every start, as do its listing, its marks and its answers', () => {
  onRandomInput((random) => {
    const gas = times(1 + random(9), () => random(7));
    const cost = gas.map(() => random(6));
    const start = firstStart(gas, cost);
    const lesson = gasStation({ gas, cost });
    const steps = stepsOf(lesson);
    expect([steps.at(-1).stats.start, runListing('gasStation', lesson)]).toEqual([start, start]);
    expect(steps.filter(({ marks }) => marks[start] === 'muted')).toEqual([]);
    for (const step of steps) {
      for (const answer of answersTo([step], /tank be/)) expect(answer).toBe(step.stats.tank);
      for (const answer of answersTo([step], /worth/)) expect(answer).toBe(step.stats.start);
      for (const answer of answersTo([step], /finish/)) {
        expect(answer.startsWith('No')).toBe(start === 'none');
      }
    }
  });
});

test('by default skips several stations at once, and asks about it', () => {
  expect([...new Set(stepsOf(gasStation()).map(({ stats }) => stats.start))]).toEqual([1, 4, 5]);
  expectToTeach(gasStation());
});

test('keeps each step small on a long road', () => {
  const steps = stepsOf(gasStation({ gas: times(300, () => 0), cost: times(300, () => 1) }));
  const sizes = steps.flatMap(({ notes, marks }) => [notes, marks].map(Object.keys));
  expect(Math.max(...sizes.map((keys) => keys.length))).toBe(120);
});

test.each([
  [{ gas: [], cost: [] }, 'the length of gas'],
  [{ gas: [1, -1], cost: [1, 1] }, 'gas[1]'],
  [{ gas: [1], cost: ['1'] }, 'cost[0]'],
  [{ gas: [1, 2], cost: [1] }, 'cost'],
])('refuses %j', (input, field) => {
  expect(() => gasStation(input)).toThrow(`gasStation: expected ${field} to be`);
});
