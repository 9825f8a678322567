import { floyd } from '@clist/core/lessons';
import { expect, test } from 'vitest';
import {
  answersTo,
  expectToTeach,
  onRandomInput,
  runListing,
  stepsOf,
  times,
} from './lesson-checks.ts';

test('agrees with a walk that remembers every node, as does its listing', () => {
  const shapes = times(90, (i) => [i % 9, Math.floor(i / 9)]).slice(1);
  onRandomInput((random) => shapes.push([1 + random(40), random(40)]));
  for (const [tail, cycle] of shapes) {
    const nodes = times(tail + cycle, (i) => ({ id: i + 1 }));
    nodes.forEach((node, i) => (node.next = nodes[i + 1] ?? nodes[tail]));
    const walk = [];
    for (let node = nodes[0]; node && walk.length < 200; node = node.next) walk.push(node.id);
    const met = walk.findIndex((id, t) => t > 0 && id === walk[2 * t]);
    const result = {
      meeting: walk[met] ?? 'none',
      entry: walk.find((id, t) => walk.indexOf(id) < t) ?? 'none',
    };
    const lesson = floyd({ tail, cycle });
    const steps = stepsOf(lesson);
    expect(steps.at(-1).stats).toMatchObject(result);
    expect(runListing('floyd', lesson)).toEqual(result);

    const racing = steps.filter(({ line }) => lesson.code[line - 1].includes('fast.next?.next'));
    expect(racing.map(({ pointers }) => [pointers.slow, pointers.fast])).toEqual(
      racing.map((_, i) => [walk[i + 1], walk[2 * i + 2]]),
    );
    for (const step of racing) {
      for (const answer of answersTo([step], /more moves/)) {
        expect(answer).toBe(met - step.stats.moves + 1);
      }
    }
    for (const answer of answersTo(steps, /first meet/)) expect(answer).toBe(result.entry);
  }
});

test('by default meets away from the entry, and asks about it', () => {
  expect(stepsOf(floyd()).at(-1).stats).toMatchObject({ meeting: 8, entry: 5 });
  expect(answersTo(stepsOf(floyd()), /./)).toEqual([3, 'No: it lands on slow', 5]);
  expectToTeach(floyd());
});

test.each([
  [{ tail: -1 }, 'tail'],
  [{ tail: 0, cycle: 0 }, 'tail'],
  [{ cycle: 1.5 }, 'cycle'],
  [{ cycle: 1001 }, 'cycle'],
])('refuses %j', (input, field) => {
  expect(() => floyd(input)).toThrow(`floyd: expected ${field} to be`);
});
