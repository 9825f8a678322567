import { CList } from '../index.js';
import { latest, plural } from './display.js';
import { checksFor, type LessonItem } from './input.js';
import type { Lesson, Step } from './lesson.js';

/** One thing for `ringBuffer` to do. */
export type RingBufferOperation = readonly ['write', LessonItem] | readonly ['read'];

/** The input of `ringBuffer`. Each field has a default. */
export interface RingBufferInput {
  capacity?: number;
  operations?: readonly RingBufferOperation[];
}

const OPERATIONS: RingBufferOperation[] = [
  ['write', 'a'],
  ['write', 'b'],
  ['read'],
  ['write', 'c'],
  ['write', 'd'],
  ['write', 'e'],
  ['write', 'f'],
  ['read'],
  ['read'],
  ['read'],
  ['read'],
  ['read'],
];

const CODE = [
  'write: if (count === capacity) {',
  '    read = (read + 1) % capacity; count--;',
  '  }',
  '  slots[write] = value; count++;',
  '  write = (write + 1) % capacity;',
  'read:  if (count === 0) return nothing;',
  '  value = slots[read]; count--;',
  '  read = (read + 1) % capacity;',
];

function* run(capacity: number, operations: RingBufferOperation[]): Generator<Step<LessonItem>> {
  // The list's own pointer is on the slot in hand.
  let list = CList.from<LessonItem>(Array.from({ length: capacity }, () => ''));
  let read = 0;
  let write = 0;
  let count = 0;
  const output: LessonItem[] = [];
  const lost: LessonItem[] = [];

  const step = (line: number | undefined, caption: string, mark?: string): Step<LessonItem> => ({
    list,
    caption,
    line,
    center: count === 0 ? 'empty' : count === capacity ? 'full' : `${count} of ${capacity}`,
    pointers: { read: read + 1, write: write + 1 },
    marks: mark ? { [list.ptr]: mark } : undefined,
    rows: { output: latest(output), overwritten: latest(lost) },
    stats: { count, overwritten: lost.length },
  });
  const after = (slot: number) =>
    slot === 0 ? 'wraps to slot 0, to use the same memory again' : `moves on to slot ${slot}`;

  yield step(
    undefined,
    `The buffer has ${plural(capacity, 'slot')} and never grows. "write" marks the next slot to fill, and "read" the oldest value. The big arrow goes to the slot in use.`,
  );
  for (const [name, value] of operations) {
    if (name === 'write') {
      list = list.moveTo(write + 1);
      if (count === capacity) {
        lost.push(list.head!);
        read = (read + 1) % capacity;
        yield step(
          2,
          `There is no room for ${value}. This buffer favours new values, so "read" skips the oldest, ${list.head}, which is lost.`,
          'bad',
        );
      } else count++;
      list = list.replace(value);
      write = (write + 1) % capacity;
      const full =
        count === capacity
          ? ' The pointers now meet, as they do when it is empty. Only the count tells that it is full.'
          : '';
      yield step(
        4,
        `${value} goes into slot ${list.index}, and "write" ${after(write)}.${full}`,
        'good',
      );
    } else if (count === 0) {
      yield step(6, 'The count is 0, so there is nothing to read. "read" must not pass "write".');
    } else {
      list = list.moveTo(read + 1);
      output.push(list.head!);
      list = list.replace('');
      read = (read + 1) % capacity;
      count--;
      const empty = count === 0 ? ' The pointers meet with a count of 0, so it is empty.' : '';
      yield step(
        7,
        `${output.at(-1)} is the oldest value, so it is read first. "read" ${after(read)}.${empty}`,
        'active',
      );
    }
  }
}

/** A fixed buffer with read and write pointers. The results are `rows.output` and `rows.overwritten`. */
export function ringBuffer(input: RingBufferInput = {}): Lesson<LessonItem> {
  const check = checksFor('ringBuffer');
  const given = check.fields('input', input, ['capacity', 'operations']);
  const { capacity: givenCapacity = 4, operations: givenOperations = OPERATIONS } = given;
  const capacity = check.integer('capacity', givenCapacity, 1, 1000);
  const operations = check.operations(givenOperations, { write: check.item, read: null });
  const positions = Array.from({ length: capacity }, (_, slot) => `${slot}`);
  return {
    title: 'The ring buffer',
    input: { capacity, operations },
    picture: { rotate: 'pointer', showRotation: false, positions },
    code: CODE,
    steps: () => run(capacity, operations),
  };
}
