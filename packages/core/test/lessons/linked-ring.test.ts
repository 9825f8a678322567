import { linkedRing } from '@clist/core/lessons';
import { describe, expect, test } from 'vitest';
import { end, onRandomInput, stepsOf, times } from './steps.ts';

describe('the linked ring', () => {
  test('after pushing 1, 2, 3 pops 3, and a walk gives 2, 1, 2', () => {
    const operations = [['push', 1], ['push', 2], ['push', 3], ['pop'], ['walk', 3]];
    expect(end(linkedRing({ operations })).rows).toEqual({ popped: [3], walked: [2, 1, 2] });
  });

  test('agrees with a stack, ends as a closed ring, and rewires one link at a time', () => {
    onRandomInput((random, run) => {
      const operations = times(
        random(14),
        (i) => [['push', i], ['push', i], ['pop'], ['walk', 1 + random(4)]][random(4)],
      );
      const [stack, popped, walked] = [[], [], []];
      for (const [name, value] of operations) {
        if (name === 'push') stack.unshift(value);
        else if (name === 'pop') popped.push(...stack.splice(0, 1));
        else if (stack.length) walked.push(...times(value, (i) => stack[i % stack.length]));
      }
      const steps = run(linkedRing({ operations }));
      const last = steps.at(-1);
      expect([last.list.toArray(), last.rows]).toEqual([stack, { popped, walked }]);
      expect(Object.values(last.links)).toEqual(stack.map((_, i) => ((i + 1) % stack.length) + 1));

      const wiring = steps.map(
        ({ list, links }) =>
          new Map(list.toOriginal().map((value, i, all) => [value, all[links[i + 1] - 1]])),
      );
      const changes = wiring
        .slice(1)
        .map((now, i) => [...now].filter(([from, to]) => wiring[i].get(from) !== to).length);
      expect(Math.max(0, ...changes)).toBeLessThanOrEqual(1);
    });
  });
});

test('insertAfter and delete agree with an array, with repeats and with values that are missing', () => {
  onRandomInput((random, run) => {
    const operations = times(random(16), () => {
      const [a, b] = [random(4), random(4)];
      return [
        ['push', a],
        ['insertAfter', a, b],
        ['insertAfter', a, b],
        ['delete', a],
        ['pop'],
        ['walk'],
      ][random(6)];
    });
    const [array, popped, walked] = [[], [], []];
    for (const [name, a, b] of operations) {
      const at = array.indexOf(a);
      if (name === 'push') array.unshift(a);
      if (name === 'pop') popped.push(...array.splice(0, 1));
      if (name === 'walk') walked.push(...array);
      if (name === 'insertAfter' && at >= 0) array.splice(at + 1, 0, b);
      if (name === 'delete' && at >= 0) array.splice(at, 1);
    }
    const { list, rows, links, pointers } = run(linkedRing({ operations })).at(-1);
    expect([list.toArray(), rows]).toEqual([array, { popped, walked }]);
    expect(Object.values(links)).toEqual(array.map((_, i) => ((i + 1) % array.length) + 1));
    expect(pointers).toEqual(array.length ? { head: 1, tail: array.length } : {});
  });
});

test('an insertion and a deletion change one link a step, on a line that sets one', () => {
  const operations = [
    ['push', 'c'],
    ['push', 'a'],
    ['insertAfter', 'a', 'b'],
    ['delete', 'c'],
  ];
  const lesson = linkedRing({ operations });
  let before = [];
  const changes = stepsOf(lesson).flatMap(({ list, links, line }) => {
    const values = list.toOriginal();
    const now = values.flatMap((value, i) =>
      links[i + 1] ? [value + values[links[i + 1] - 1]] : [],
    );
    const made = now.filter((link) => !before.includes(link));
    before = now;
    return made.length ? [[...made, lesson.code[line - 1].trim()]] : [];
  });
  expect(changes.slice(3)).toEqual([
    ['bc', 'added.next = at.next;'],
    ['ab', 'at.next = added;'],
    ['ba', 'before.next = gone.next;'],
  ]);
});

test('a lap stops by coming back to the head', () => {
  const { caption } = end(linkedRing({ operations: [['push', 1], ['push', 2], ['walk']] }));
  expect(caption).toContain('coming back is the sign to stop');
});
