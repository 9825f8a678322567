import type { CList } from '../../index.js';
import { asker } from '../asker.js';
import { plural } from '../display.js';
import type { LessonItem } from '../input.js';

/** The questions of one run of `equality`, on the rings as they were given. */
export function equalityQuestions(left: CList<LessonItem>, right: CList<LessonItem>) {
  const ask = asker();
  const { size } = left;
  const never = 'They never match';
  return {
    steps: () =>
      ask('steps', () => {
        const steps = left.offsetTo(right);
        return {
          prompt: 'How many steps forward make the left ring read the same as the right one?',
          right: steps ?? never,
          wrong: steps === undefined ? [1, size] : [size - steps, never, steps + 1, steps - 1],
          why:
            steps === undefined
              ? 'From each start in left, some pair differs.'
              : `Read from ${plural(steps, 'place')} past its head, left is the same as right.`,
        };
      }),
    starts: () =>
      ask('starts', () => ({
        prompt: `If two rings of ${size} are not equal, how many starts does this code try?`,
        right: size,
        wrong: [size - 1, size * size, 2 * size],
        why: 'Each item is tried as the start once. After a lap, the starts repeat.',
      })),
    /** `steps` forward made the first match. */
    backward: (steps: number) =>
      steps === 0
        ? undefined
        : ask('backward', () => {
            const period = left.period();
            return {
              prompt: `Left has turned ${plural(steps, 'step')} forward. What is the fewest backward that would have made it read this way?`,
              right: period - steps,
              wrong: [steps, period - steps + 1, size],
              why: `Left reads the same every ${period} steps, and ${period} − ${steps} is ${period - steps}.`,
            };
          }),
  };
}
