import { CList } from '../index.js';
import { asker } from './asker.js';
import { latest, nameOf, plural } from './display.js';
import type { LessonItem } from './input.js';
import type { Question, Step } from './lesson.js';
import { listing } from './listing.js';

/** One thing for `ringBuffer` to do. */
export type RingBufferOperation = readonly ['write', LessonItem] | readonly ['read'];

// A slot and the count change on one line, so that no step shows a count that the picture denies.
export const { code, lineOf } = listing(`
function ringBuffer({ capacity, operations }) {
  const output = [], overwritten = [];
  let read = 0, write = 0, count = 0;
  const slots = Array(capacity).fill('');
  function takeOldest(into) {
    into.push(slots[read]); slots[read] = ''; count--;
    read = (read + 1) % capacity;
  }
  for (const [name, value] of operations) {
    if (name === 'write') {
      if (count === capacity) takeOldest(overwritten);
      slots[write] = value; count++;
      write = (write + 1) % capacity;
    } else if (count > 0) takeOldest(output);
  }
  return { output, overwritten };
}`);

/** The steps of `ringBuffer`. Slots count from 0. */
export function* run(
  capacity: number,
  operations: RingBufferOperation[],
): Generator<Step<LessonItem>> {
  // The list's own pointer is on the slot in hand.
  let list = CList.from<LessonItem>(Array.from({ length: capacity }, () => ''));
  let read = 0;
  let write = 0;
  let count = 0;
  const output: LessonItem[] = [];
  const lost: LessonItem[] = [];
  const ask = asker();

  const step = (piece: string, caption: string, mark?: string, question?: Question) => ({
    list,
    caption,
    question,
    line: lineOf(piece),
    center: count === 0 ? 'empty' : count === capacity ? 'full' : `${count} of ${capacity}`,
    pointers: { read: read + 1, write: write + 1 },
    marks: mark ? { [list.ptr]: mark } : undefined,
    rows: { output: latest(output), overwritten: latest(lost) },
    stats: { count, overwritten: lost.length },
  });
  const movesTo = (slot: number) =>
    slot === 0 ? 'wraps to slot 0, to use the same memory again' : `moves on to slot ${slot}`;
  /** The value that is `age` places newer than the oldest. */
  const held = (age: number) => nameOf(list.moveTo(read + 1).at(age));

  function* takeOldest(into: LessonItem[], caption: string, mark: string, question?: Question) {
    list = list.moveTo(read + 1);
    into.push(list.head!);
    list = list.replace('');
    count--;
    yield step('count--', caption, mark, question);
    read = (read + 1) % capacity;
    const empty = count === 0 ? ' The pointers meet with a count of 0: the buffer is empty.' : '';
    yield step('read + 1', `"read" ${movesTo(read)}.${empty}`);
  }

  function* writeValue(value: LessonItem) {
    const name = nameOf(value);
    if (count === capacity) {
      const question = ask('lost', () => ({
        prompt: `The buffer is full, and ${name} is to be written. Which value will be lost?`,
        right: held(0),
        wrong: [name, held(-1), held(-read), held(1)],
        why: 'This buffer overwrites its oldest value, which is the one at "read".',
      }));
      const caption = `There is no room for ${name}. This buffer favours new values, so it drops the oldest, ${held(0)}, from slot ${read}.`;
      yield* takeOldest(lost, caption, 'bad', question);
    }
    list = list.moveTo(write + 1).replace(value);
    count++;
    yield step(
      'count++',
      `${name} goes into slot ${write}, and the count rises to ${count}.`,
      'good',
    );
    write = (write + 1) % capacity;
    const full =
      count === capacity
        ? ' The pointers meet, as they do when it is empty. Only the count tells that it is full.'
        : '';
    yield step('write + 1', `"write" ${movesTo(write)}.${full}`);
  }

  const readQuestion = () =>
    ask('read', () => ({
      prompt: 'A read comes next. Which value will it give?',
      right: held(0),
      wrong: [held(count - 1), held(1), held(count - 2)],
      why: 'Values leave in the order in which they came, whatever their slots.',
    })) ??
    ask('drain', () => ({
      prompt: `If all ${count} values were now read, on which slot would "read" stop?`,
      right: write,
      wrong: [(write + capacity - 1) % capacity, read, 0, capacity - 1],
      why: `(${read} + ${count}) % ${capacity} is ${write}: it catches up with "write".`,
    }));

  yield step(
    'const slots',
    `The buffer has ${plural(capacity, 'slot')}, counted from 0, and never grows. "write" marks the next slot to fill, and "read" the next to empty. The big arrow follows the slot in use.`,
  );
  for (const [name, value] of operations) {
    if (name === 'write') yield* writeValue(value);
    else if (count === 0) {
      yield step('count > 0', 'The count is 0, so there is nothing to read, and "read" stays.');
    } else {
      const caption = `A read takes the oldest value, ${held(0)}, from slot ${read}, and the count falls to ${count - 1}.`;
      yield* takeOldest(output, caption, 'active', count > 2 ? readQuestion() : undefined);
    }
  }
  yield step(
    'return',
    `Done: ${plural(output.length, 'value')} read, ${lost.length} overwritten and ${count} still held. No value ever moved from one slot to another.`,
  );
}
