import { josephus } from '@clist/core/lessons';
import { describe, expect, test } from 'vitest';
import { end, onRandomInput } from './steps.ts';

describe('Josephus', () => {
  test('41 and 3 leave 31', () => {
    const { stats, rows } = end(josephus({ people: 41, every: 3 }));
    expect([stats.survivor, rows.out.slice(0, 4), rows.out.at(-1)]).toEqual([
      31,
      [3, 6, 9, 12],
      16,
    ]);
  });

  test('takes names', () => {
    expect(end(josephus({ people: ['Ada', 'Bo', 'Cy'], every: 2 })).stats.survivor).toBe('Cy');
  });

  test('agrees with the recurrence', () => {
    onRandomInput((random, run) => {
      const [people, every] = [1 + random(70), 1 + random(90)];
      let survivor = 0;
      for (let n = 2; n <= people; n++) survivor = (survivor + every) % n;
      expect(run(josephus({ people, every })).at(-1).stats.survivor).toBe(survivor + 1);
    });
  });
});

test('a step among a million people holds a short row', () => {
  const [step] = josephus({ people: 1_000_000 }).steps().drop(400);
  expect([step.list.size, step.rows.out.length]).toEqual([999_800, 61]);
});
