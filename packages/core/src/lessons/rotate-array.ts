import { CList } from '../index.js';
import { asker } from './asker.js';
import { MAX_ROW, opening, plural } from './display.js';
import { checksFor, type LessonItem } from './input.js';
import type { Lesson, Question, Step } from './lesson.js';
import { listing } from './listing.js';

/** The input of `rotateArray`. Each field has a default. */
export interface RotateArrayInput {
  items?: readonly LessonItem[];
  /** How many places to the right. A negative number goes left. */
  by?: number;
}

const { source, lineOf } = listing(`
function rotateArray({ items, by }) {
  const a = [...items];
  const n = a.length;
  const k = modulo(by, n);

  // A ring only moves its pointer.
  const ring = CList.from(items).backward(k);

  // An array has to move every item.
  reverse(0, n - 1);
  reverse(0, k - 1);
  reverse(k, n - 1);
  return a;

  function reverse(i, j) {
    while (i < j) {
      [a[i], a[j]] = [a[j], a[i]];
      i++;
      j--;
    }
  }
~
~ // Unlike %, this is never negative.
~ function modulo(x, n) {
~   return n === 0 ? 0 : ((x % n) + n) % n;
~ }
}`);

/** Marks for the indexes `from` to `to`, as far as a row shows them. */
function stretch(from: number, to: number, mark: string): Record<number, string> {
  const marks: Record<number, string> = {};
  for (let at = from; at <= to && at < MAX_ROW; at++) marks[at + 1] = mark;
  return marks;
}

function* run(items: LessonItem[], by: number): Generator<Step<LessonItem>> {
  const ask = asker();
  const array = [...items];
  const n = array.length;
  const k = n && ((by % n) + n) % n;
  let list = CList.from(items);
  let swaps = 0;
  const step = (piece: string, caption: string, marks = {}, question?: Question) => ({
    list,
    caption,
    line: lineOf(piece),
    question,
    center: '',
    rows: { array: opening(array) },
    rowMarks: { array: marks },
    stats: { swaps },
  });

  function* reverse(piece: string, from: number, to: number, aim: string, question?: Question) {
    const marks = stretch(from, to, 'active');
    const idle = from < to ? '' : ' With fewer than two items, there is nothing to swap.';
    yield step(piece, aim + idle, marks, question);
    for (let [i, j] = [from, to]; i < j; i++, j--) {
      [array[i], array[j]] = [array[j]!, array[i]!];
      swaps++;
      const done = j - i < 3 ? ' The stretch is now reversed.' : '';
      yield step(
        'a[i]',
        `Indexes ${i} and ${j} swap their items, ${array[j]} and ${array[i]}.${done}`,
        {
          ...marks,
          ...stretch(i, i, 'good'),
          ...stretch(j, j, 'good'),
        },
      );
    }
  }

  const same = n && k !== by ? ` With ${plural(n, 'item')}, that is the same as by ${k}.` : '';
  yield step(
    'const k',
    `Rotate the array right by ${by}, in place.${same} ${k ? `Its last ${plural(k, 'item')} must come to the front.` : 'It will end as it began.'}`,
    stretch(n - k, n - 1, 'active'),
  );
  if (n) {
    list = list.backward(k);
    yield step(
      'backward',
      `A ring moves no item: its pointer goes back ${plural(k, 'step')}, and it reads from ${list.head}. An array always reads from index 0, so it has more to do.`,
      stretch(n - k, n - 1, 'active'),
      ask('first', () => ({
        prompt: `Which item comes first after a rotation right by ${by}?`,
        right: list.head!,
        ofItems: true,
        wrong: [items[k]!, list.at(-1)!, list.at(1)!, items[0]!],
        why: 'What drops off the right end comes back in at the left, in the same order.',
      })),
    );
    yield* reverse(
      'reverse(0, n',
      0,
      n - 1,
      'First reverse the whole array, from both ends inwards.',
    );
    yield* reverse(
      'reverse(0, k',
      0,
      k - 1,
      k
        ? `What belongs at the front is there now, but backwards. Reverse the first ${plural(k, 'item')}.`
        : 'No item has to come to the front, so the second stretch is empty.',
      k
        ? ask('front', () => ({
            prompt: 'The array is reversed. How many items at the front must be reversed again?',
            right: k,
            wrong: [n - k, n, k - 1],
            why: `The last ${plural(k, 'item')} had to come to the front, and came in reverse order.`,
          }))
        : undefined,
    );
    const left = Math.floor((n - k) / 2);
    yield* reverse(
      'reverse(k',
      k,
      n - 1,
      `The rest is still backwards. Reverse the last ${plural(n - k, 'item')}.`,
      ask('swaps', () => ({
        prompt: `How many swaps will it take to reverse the last ${plural(n - k, 'item')}?`,
        right: left,
        wrong: [n - k, n - k - 1, left + 1],
        why: 'A swap places two items, and an item in the very middle stays where it is.',
      })),
    );
  }
  const last = step(
    'return',
    `After ${plural(swaps, 'swap')}, all in place, the array reads as the ring does from its pointer.`,
  );
  yield { ...last, rows: { ...last.rows, result: array } };
}

/** Three reversals rotate an array in place, where a ring moves a pointer. The result is `rows.result`. */
export function rotateArray(input: RotateArrayInput = {}): Lesson<LessonItem> {
  const check = checksFor('rotateArray');
  const given = check.fields('input', input, ['items', 'by']);
  const { items: givenItems = 'ABCDEFGH'.split(''), by: givenBy = 3 } = given;
  const items = check.list('items', givenItems, check.item);
  const by = check.integer('by', givenBy);
  return {
    title: 'Rotating an array by three reversals',
    input: { items, by },
    picture: { array: 'array', rotate: 'pointer', showOriginal: false, showRotation: false },
    ...source,
    steps: () => run(items, by),
  };
}
