import { CList } from '../index.js';
import { opening, plural } from './display.js';
import { checksFor, type LessonItem } from './input.js';
import type { Lesson, Step } from './lesson.js';

/** The input of `pointerTour`. Each field has a default. */
export interface PointerTourInput {
  items?: readonly LessonItem[];
}

/** The original and the current list, the pointer, and wrapping. */
export function pointerTour(input: PointerTourInput = {}): Lesson<LessonItem> {
  const check = checksFor('pointerTour');
  const { items: given = ['a', 'b', 'c', 'd', 'e'] } = check.fields('input', input, ['items']);
  const items = check.list('items', given, check.item, 1);
  const { length: size } = items;
  const toLast = Math.max(0, size - 2);
  const middle = Math.ceil(size / 2);

  return {
    title: 'A tour of the pointer',
    input: { items },
    code: [
      'let list = CList.from(items);',
      'list = list.forward();',
      `list = list.forward(${toLast});`,
      'list = list.forward();',
      'list = list.backward();',
      `list = list.forward(${size + 2});`,
      `list = list.moveTo(${middle});`,
      'list = list.reset();',
    ],
    *steps() {
      let list = CList.from(items);
      const step = (line: number, caption: string): Step<LessonItem> => ({
        list,
        caption,
        line,
        stats: { head: list.head!, ptr: list.ptr },
        rows: { original: opening(items), current: opening(list.toArray()) },
      });

      yield step(
        1,
        `The band is the original list, and never moves. The arrow is the pointer. It starts at position 1, so the head is ${list.head}.`,
      );
      list = list.forward();
      yield step(
        2,
        size > 1
          ? `One step forward makes ${list.head} the head. The current list is one lap from the head, so ${items[0]} now comes last.`
          : `${list.head} is the only item, so it follows itself: a step forward is a whole lap.`,
      );
      list = list.forward(toLast);
      yield step(
        3,
        `After ${plural(toLast, 'more step')} the pointer is at ${list.ptr}, the last position. No item was moved or copied: only the pointer changed.`,
      );
      list = list.forward();
      yield step(
        4,
        `An array would end here. A circular list has no end, so the pointer wraps to 1 and ${list.head} is the head again.`,
      );
      list = list.backward();
      yield step(
        5,
        `It wraps the other way too: the item before the first is the last, ${list.head}.`,
      );
      list = list.forward(size + 2);
      yield step(
        6,
        `A lap of ${plural(size, 'step')} changes nothing, so ${size + 2} steps end where 2 would: at ${list.head}.`,
      );
      list = list.moveTo(middle);
      yield step(
        7,
        `moveTo counts from the start of the original list, not from the head, so position ${middle} is always ${list.head}.`,
      );
      list = list.reset();
      yield step(
        8,
        'reset puts the pointer back at 1, where the current list is the original list.',
      );
    },
  };
}
