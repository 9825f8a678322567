import { equality } from '@clist/core/lessons';
import { describe, expect, test } from 'vitest';
import { captionsOf, end, onRandomInput, times } from './steps.ts';

describe('equality', () => {
  test('1…6 and 5 6 1 2 3 4 match after 4 steps', () => {
    const last = end(equality({ left: [1, 2, 3, 4, 5, 6], right: [5, 6, 1, 2, 3, 4] }));
    expect(last.stats).toEqual({ steps: 4, equal: 'yes' });
    expect(last.list.toArray()).toEqual(last.other.toArray());
  });

  test('agrees with a search in the doubled text', () => {
    onRandomInput((random, run) => {
      const left = times(random(5), () => random(2));
      const right = times(random(6) ? left.length : random(5), () => random(2));
      const at =
        left.length === right.length ? left.join('').repeat(2).indexOf(right.join('')) : -1;
      const spent = left.length === right.length ? left.length : 0;
      expect(run(equality({ left, right })).at(-1).stats).toEqual(
        at < 0 ? { steps: spent, equal: 'no' } : { steps: at, equal: 'yes' },
      );
    });
  });
});

test('a number and a text that look alike are told apart', () => {
  expect(captionsOf(equality({ left: [1], right: ['1'] }))[1]).toContain(
    'the number 1 is not the text "1"',
  );
});
