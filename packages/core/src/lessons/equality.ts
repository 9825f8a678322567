import { CList } from '../index.js';
import { plural } from './display.js';
import { checksFor, type LessonItem } from './input.js';
import type { Lesson, Step } from './lesson.js';

/** The input of `equality`. Each field has a default. */
export interface EqualityInput {
  left?: readonly LessonItem[];
  right?: readonly LessonItem[];
}

/** Marks the `agreed` items from the head as good, and the one after them as bad. */
function marksOf(list: CList<LessonItem>, agreed: number): Record<number, string> {
  const marks: Record<number, string> = {};
  for (let offset = 0; offset <= agreed && offset < list.size; offset++) {
    marks[list.forward(offset).ptr] = offset < agreed ? 'good' : 'bad';
  }
  return marks;
}

/** Two rings. One turns until they match or a lap is spent. The result is `stats.equal` and `stats.steps`. */
export function equality(input: EqualityInput = {}): Lesson<LessonItem> {
  const check = checksFor('equality');
  const given = check.fields('input', input, ['left', 'right']);
  const { left: givenLeft = [1, 2, 3, 4, 5, 6], right: givenRight = [5, 6, 1, 2, 3, 4] } = given;
  const left = check.list('left', givenLeft, check.item);
  const right = check.list('right', givenRight, check.item);

  return {
    title: 'Are two rings equal?',
    input: { left, right },
    picture: { names: ['left, which turns', 'right'], showOriginal: false },
    code: [
      'if (left.size !== right.size) return false;',
      'for (let k = 0; k < left.size; k++) {',
      '  if (sameOrder(left, right)) return true;',
      '  left = left.forward();',
      '}',
      'return left.size === 0;',
    ],
    *steps() {
      let list = CList.from(left);
      const other = CList.from(right);
      const step = (line: number, caption: string, equal = '?'): Step<LessonItem> => ({
        list,
        other,
        caption,
        line,
        center: '',
        stats: { steps: list.travel, equal },
      });

      yield step(
        1,
        'A ring has no start, so two rings are equal if turning one can make it read the same as the other.',
      );
      if (list.size !== other.size) {
        yield step(
          1,
          `Left has ${plural(list.size, 'item')} and right has ${other.size}. Turning never changes a size, so they cannot be equal.`,
          'no',
        );
        return;
      }
      while (list.travel < list.size) {
        const differs = list.toArray().findIndex((item, offset) => item !== right[offset]);
        const agreed = differs < 0 ? list.size : differs;
        const marks = { marks: marksOf(list, agreed), otherMarks: marksOf(other, agreed) };
        if (differs < 0) {
          yield {
            ...step(
              3,
              `After ${plural(list.travel, 'step')} every pair agrees, all the way round. They are the same ring, read from different places.`,
              'yes',
            ),
            ...marks,
          };
          return;
        }
        const pair = `${list.at(differs)} is not ${right[differs]}`;
        yield {
          ...step(
            3,
            agreed
              ? `The heads agree, but ${plural(agreed, 'place')} on, ${pair}. One difference rules this turn out.`
              : `The heads differ: ${pair}. There is no need to look further in this turn.`,
          ),
          ...marks,
        };
        list = list.forward();
        yield step(
          4,
          list.travel < list.size
            ? `Left turns one step, to try ${list.head} as its start.`
            : 'Left turns one step, and is back where it began.',
        );
      }
      yield list.size
        ? step(
            6,
            'A whole lap found no match, and more turns would only repeat it. The rings are not equal.',
            'no',
          )
        : step(6, 'Both rings are empty, so there is nothing to differ. They are equal.', 'yes');
    },
  };
}
