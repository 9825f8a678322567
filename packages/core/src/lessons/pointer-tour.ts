import { CList } from '../index.js';
import { asker } from './asker.js';
import { nameOf, opening, plural } from './display.js';
import { checksFor, type LessonItem } from './input.js';
import type { Lesson, Question, Step } from './lesson.js';
import { listing } from './listing.js';

/** The input of `pointerTour`. Each field has a default. */
export interface PointerTourInput {
  items?: readonly LessonItem[];
}

const { source, lineOf } = listing(`
function pointerTour({ items }) {
  const size = items.length;
  let list = CList.from(items);
  list = list.forward();
  list = list.forward(Math.max(0, size - 2));
  list = list.forward(1);
  list = list.backward();
  list = list.forward(size + 2);
  list = list.moveTo(Math.ceil(size / 2));
  list = list.reset();
  return list.head;
}`);

function* run(items: LessonItem[]): Generator<Step<LessonItem>> {
  const size = items.length;
  const ask = asker();
  let list = CList.from(items);
  const at = (offset: number) => nameOf(list.at(offset));
  const step = (piece: string, caption: string, question?: Question): Step<LessonItem> => ({
    list,
    caption,
    question,
    line: lineOf(piece),
    stats: { head: list.head!, ptr: list.ptr },
    rows: { original: opening(items), current: opening(list.toArray()) },
  });

  yield step(
    'CList.from',
    `The band is the original list, and never moves. Each item carries its position in it. The arrow is the pointer. It starts at #1, so the head is ${at(0)}.`,
  );
  list = list.forward();
  yield step(
    'forward()',
    size > 1
      ? `One step forward makes ${at(0)} the head. The current list is one lap from the head, so ${at(-1)} now comes last.`
      : `${at(0)} is the only item, so it follows itself: a step forward is a whole lap.`,
    ask('last', () => ({
      prompt: 'After one step forward, which item will come last in the current list?',
      right: at(-1),
      ofItems: true,
      wrong: [at(-2), at(0), at(-3)],
      why: 'The current list is one lap from the head, so the old head goes to the end.',
    })),
  );
  list = list.forward(Math.max(0, size - 2));
  yield step(
    'size - 2',
    size > 2
      ? `After ${plural(size - 2, 'more step')} the pointer is at #${size}, the last position. The picture turns, but in memory no item moves: only the pointer changes.`
      : `The pointer is already at #${size}, the last position, so 0 steps take it there.`,
  );
  list = list.forward(1);
  yield step(
    'forward(1)',
    `An array would end here. A circular list has no end, so the pointer wraps to #1, where the head is ${at(0)}.`,
  );
  list = list.backward();
  yield step(
    'backward()',
    `It wraps the other way too: the item before the first is the last, ${at(0)}.`,
  );
  list = list.forward(size + 2);
  yield step(
    'size + 2',
    `A lap of ${plural(size, 'step')} ends where it began, so ${size + 2} steps end where 2 would: at ${at(0)}.`,
    ask('lap', () => ({
      prompt: `Which item will be the head after ${size + 2} steps forward?`,
      right: at(0),
      ofItems: true,
      wrong: [at(-1), at(-2), at(1)],
      why: `${size + 2} steps are one whole lap and 2 more.`,
    })),
  );
  const middle = Math.ceil(size / 2);
  const fromHead = [at(middle), at(middle - 1)];
  list = list.moveTo(middle);
  yield step(
    'moveTo',
    `moveTo counts from the start of the band, not from the head, so moveTo(${middle}) finds ${at(0)} wherever the pointer was.`,
    ask('moveTo', () => ({
      prompt: `Which item will be the head after moveTo(${middle})?`,
      right: at(0),
      ofItems: true,
      wrong: [...fromHead, at(-1)],
      why: `moveTo(${middle}) goes to the item that carries #${middle}.`,
    })),
  );
  list = list.reset();
  yield step(
    'reset()',
    'reset puts the pointer back at #1, where the current list reads the same as the band.',
  );
}

/** The original and the current list, the pointer, and wrapping. */
export function pointerTour(input: PointerTourInput = {}): Lesson<LessonItem> {
  const check = checksFor('pointerTour');
  const { items: given = ['a', 'b', 'c', 'd', 'e'] } = check.fields('input', input, ['items']);
  const items = check.list('items', given, check.item, 1);
  return { title: 'A tour of the pointer', input: { items }, ...source, steps: () => run(items) };
}
