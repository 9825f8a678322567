import { CList } from '../../index.js';
import { latest, nameOf, plural } from '../display.js';
import type { LessonItem } from '../input.js';
import type { Question, Step } from '../lesson.js';
import { lineOf } from './code.js';
import { ringBufferQuestions } from './questions.js';

/** One thing for `ringBuffer` to do. */
export type RingBufferOperation = readonly ['write', LessonItem] | readonly ['read'];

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
  const ask = ringBufferQuestions();
  const state = () => ({ fromRead: list.moveTo(read + 1), write, count });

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
  const oldest = () => nameOf(list.moveTo(read + 1).head);

  function* takeOldest(into: LessonItem[], caption: string, mark: string, question?: Question) {
    list = list.moveTo(read + 1);
    into.push(list.head!);
    list = list.replace('');
    count--;
    yield step('slots[read] = null', caption, mark, question);
    read = (read + 1) % capacity;
    const empty = count === 0 ? ' The pointers meet with a count of 0: the buffer is empty.' : '';
    yield step('read + 1', `"read" ${movesTo(read)}.${empty}`);
  }

  function* writeValue(value: LessonItem) {
    const name = nameOf(value);
    if (count === capacity) {
      const question = ask.overwrite(state(), name);
      const caption = `There is no room for ${name}. This buffer favours new values, so it drops the oldest, ${oldest()}, from slot ${read}.`;
      yield* takeOldest(lost, caption, 'bad', question);
    }
    const room = ask.room(state());
    list = list.moveTo(write + 1).replace(value);
    count++;
    yield step(
      'slots[write]',
      `${name} goes into slot ${write}, and the count rises to ${count}.`,
      'good',
      room,
    );
    write = (write + 1) % capacity;
    const full =
      count === capacity
        ? ' The pointers meet, as they do when it is empty. Only the count tells that it is full.'
        : '';
    yield step('write + 1', `"write" ${movesTo(write)}.${full}`);
  }

  yield step(
    'let count',
    `The buffer has ${plural(capacity, 'slot')}, counted from 0, and never grows. "write" marks the next slot to fill, and "read" the next to empty. The big arrow follows the slot in use.`,
  );
  for (const [name, value] of operations) {
    if (name === 'write') yield* writeValue(value);
    else if (count === 0) {
      yield step('count === 0', 'The count is 0, so there is nothing to read, and "read" stays.');
    } else {
      const caption = `A read takes the oldest value, ${oldest()}, from slot ${read}, and the count falls to ${count - 1}.`;
      yield* takeOldest(output, caption, 'active', ask.drain(state()));
    }
  }
  yield step(
    'return {',
    `Done: ${plural(output.length, 'value')} read, ${lost.length} overwritten and ${count} still held. No value ever moved from one slot to another.`,
  );
}
