import { CList } from '../../index.js';
import { nameOf, plural } from '../display.js';
import { equalityQuestions } from './questions.js';
import { checksFor, type LessonItem } from '../input.js';
import type { Lesson, Step } from '../lesson.js';
import { source, lineOf } from './code.js';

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

function differenceOf(a: LessonItem, b: LessonItem): string {
  // The two look alike in the picture, so the caption must say what sets them apart.
  const name = (item: LessonItem) =>
    `${a}` === `${b}`
      ? `the ${typeof item === 'number' ? 'number' : 'text'} ${nameOf(item)}`
      : nameOf(item);
  return `${name(a)} is not ${name(b)}`;
}

function* run(left: LessonItem[], right: LessonItem[]): Generator<Step<LessonItem>> {
  let list = CList.from(left);
  const other = CList.from(right);
  const ask = equalityQuestions(list, other);
  const step = (piece: string, caption: string, equal = '?'): Step<LessonItem> => ({
    list,
    other,
    caption,
    line: lineOf(piece),
    center: '',
    stats: { steps: list.travel, equal },
  });

  yield step(
    'CList.from',
    'Two rings are equal if turning one can make it read the same as the other. Where each starts does not matter.',
  );
  if (list.size !== other.size) {
    yield step(
      'equal: false',
      `Left has ${plural(list.size, 'item')} and right has ${other.size}. Turning never changes a size, so they cannot be equal.`,
      'no',
    );
    return;
  }
  while (list.travel < list.size) {
    const differs = right.findIndex((item, offset) => item !== list.at(offset));
    const agreed = differs < 0 ? list.size : differs;
    const marks = { marks: marksOf(list, agreed), otherMarks: marksOf(other, agreed) };
    if (differs < 0) {
      const when = list.travel ? `After ${plural(list.travel, 'step')}` : 'With no turn at all,';
      const caption = `${when} every pair agrees, all the way round. The rings are equal.`;
      yield {
        ...step('equal: true', caption, 'yes'),
        ...marks,
        question: ask.backward(list.travel),
      };
      return;
    }
    const pair = differenceOf(list.at(differs)!, right[differs]!);
    const caption = agreed
      ? `The heads agree, but ${plural(agreed, 'place')} on, ${pair}. One difference rules this start out.`
      : `The heads differ: ${pair}. That rules this start out, with no need to look further.`;
    yield { ...step('readsAs', caption), ...marks, question: ask.steps() };
    list = list.forward();
    yield {
      ...step(
        'forward()',
        list.travel < list.size
          ? `Left turns one step, to try ${nameOf(list.head)} as its start.`
          : 'Left turns one step, and is back where it began.',
      ),
      question: ask.starts(),
    };
  }
  yield list.size
    ? step(
        'size === 0',
        'A whole lap found no match, and more turns would only repeat it. The rings are not equal.',
        'no',
      )
    : step('size === 0', 'Both rings are empty, so nothing differs. They are equal.', 'yes');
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
    ...source,
    steps: () => run(left, right),
  };
}
