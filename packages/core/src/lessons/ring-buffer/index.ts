import { checksFor, type LessonItem } from '../input.js';
import type { Lesson } from '../lesson.js';
import { source } from './code.js';
import { run, type RingBufferOperation } from './steps.js';

export type { RingBufferOperation };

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
    ...source,
    steps: () => run(capacity, operations),
  };
}
