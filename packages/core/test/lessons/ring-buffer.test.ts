import { ringBuffer } from '@clist/core/lessons';
import { expect, test } from 'vitest';
import { onRandomInput, stepsOf, times } from './steps.ts';

test('the ring buffer agrees with a bounded queue', () => {
  onRandomInput((random, run) => {
    const capacity = 1 + random(5);
    const operations = times(random(40), (i) => (random(5) < 3 ? ['write', i] : ['read']));
    const [queue, output, overwritten] = [[], [], []];
    for (const [name, value] of operations) {
      if (name === 'read') output.push(...queue.splice(0, 1));
      else if (queue.push(value) > capacity) overwritten.push(queue.shift());
    }
    const { rows, list, pointers, stats } = run(ringBuffer({ capacity, operations })).at(-1);
    expect(rows).toEqual({ output, overwritten });
    expect(list.moveTo(pointers.read).take(stats.count)).toEqual(queue);
    expect(list.moveTo(pointers.read).forward(queue.length).ptr).toBe(pointers.write);
  });
});

test('a caption counts slots from 0, as the band does', () => {
  const lesson = ringBuffer();
  const named = stepsOf(lesson).flatMap(({ caption, list, pointers }) => {
    const slot = /slot (\d+)/.exec(caption)?.[1];
    const ptr = pointers[/^"(\w+)"/.exec(caption)?.[1]] ?? list.ptr;
    return slot ? [[slot, lesson.picture.positions[ptr - 1], `${ptr - 1}`]] : [];
  });
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((names) => new Set(names).size > 1)).toEqual([]);
});
