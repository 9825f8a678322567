import { zipper } from '@clist/core/lessons';
import { expect, test } from 'vitest';
import { onRandomInput, times } from './steps.ts';

test("the zipper's two stacks agree with the ring at each step, and with a queue at the end", () => {
  onRandomInput((random, run) => {
    const items = times(random(5), (i) => i);
    const operations = times(
      random(30),
      (i) => [['insert', 10 + i], ['peek'], ['next'], ['prev'], ['delete']][random(5)],
    );
    const steps = run(zipper({ items, operations }));
    for (const { rows, list } of steps)
      expect([...rows.ahead, ...rows.visited.toReversed()]).toEqual(list.toArray());

    const queue = [...items];
    for (const [name, item] of operations) {
      if (name === 'insert') queue.unshift(item);
      if (name === 'delete') queue.shift();
      if (name === 'next') queue.push(...queue.splice(0, 1));
      if (name === 'prev') queue.unshift(...queue.splice(-1));
    }
    expect(steps.at(-1).rows.ahead[0]).toBe(queue[0]);
    expect(steps.at(-1).list.toArray()).toEqual(queue);
  });
});
