import { pointerTour } from '@clist/core/lessons';
import { expect, test } from 'vitest';
import { onRandomInput, times } from './steps.ts';

test('the pointer tour visits what index arithmetic does', () => {
  onRandomInput((random, run) => {
    const items = times(1 + random(9), (i) => `item${i}`);
    const n = items.length;
    const indexes = [0, 1 % n, n - 1, 0, n - 1, (n + 1) % n, Math.ceil(n / 2) - 1, 0];
    expect(run(pointerTour({ items })).map((step) => step.list.head)).toEqual(
      indexes.map((i) => items[i]),
    );
  });
});
