import { clockReplacement } from '@clist/core/lessons';
import { describe, expect, test } from 'vitest';
import { end, onRandomInput, stepsOf, times } from './steps.ts';

describe('the clock', () => {
  test('has 8 faults on the textbook references', () => {
    expect(
      end(clockReplacement({ frames: 3, references: [2, 3, 2, 1, 5, 2, 4, 5, 3, 2, 5, 2] })).stats
        .faults,
    ).toBe(8);
  });

  test('agrees with a second-chance queue', () => {
    onRandomInput((random, run) => {
      const [frames, references] = [1 + random(5), times(random(40), () => random(8))];
      const queue = [];
      let faults = 0;
      for (const page of references) {
        const held = queue.find((entry) => entry.page === page);
        if (held) held.used = true;
        if (held) continue;
        faults++;
        while (queue.length === frames) {
          const oldest = queue.shift();
          if (oldest.used) queue.push({ ...oldest, used: false });
        }
        queue.push({ page, used: true });
      }
      const { stats, list, notes } = run(clockReplacement({ frames, references })).at(-1);
      expect(stats).toEqual({ faults, hits: references.length - faults });
      const held = list.map((page, offset) => ({
        page,
        used: notes[list.forward(offset).ptr] === 'bit 1',
      }));
      expect(held.toArray().filter(({ page }) => page !== '')).toEqual(queue);
    });
  });
});

test('a call that gives one field has the released default for the other', () => {
  const references = [2, 3, 2, 1, 5, 2, 4, 5, 3, 2, 5, 2];
  expect(clockReplacement({ references }).input).toEqual({ frames: 3, references });
  expect(clockReplacement({ frames: 4 }).input).toEqual({ frames: 4, references });
});

test('with no input, most steps have at least four pages', () => {
  const held = stepsOf(clockReplacement()).map(({ notes }) => Object.keys(notes).length);
  expect(held.filter((pages) => pages >= 4).length / held.length).toBeGreaterThan(0.6);
});
