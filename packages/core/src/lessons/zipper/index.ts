import { checksFor, type LessonItem } from '../input.js';
import type { Lesson } from '../lesson.js';
import { source } from './code.js';
import { run, type ZipperOperation } from './steps.js';

export type { ZipperOperation };

/** The input of `zipper`. Each field has a default. */
export interface ZipperInput {
  items?: readonly LessonItem[];
  operations?: readonly ZipperOperation[];
}

const OPERATIONS: ZipperOperation[] = [
  ['peek'],
  ['next'],
  ['next'],
  ['insert', 'x'],
  ['next'],
  ['delete'],
  ['next'],
  ['prev'],
  ['prev'],
];

/** A circular list as two stacks, `rows.visited` and `rows.ahead`, each with its top first. */
export function zipper(input: ZipperInput = {}): Lesson<LessonItem> {
  const check = checksFor('zipper');
  const given = check.fields('input', input, ['items', 'operations']);
  const { items: givenItems = ['a', 'b', 'c', 'd'], operations: givenOperations = OPERATIONS } =
    given;
  const items = check.list('items', givenItems, check.item);
  const operations = check.operations(givenOperations, {
    insert: check.item,
    peek: null,
    next: null,
    prev: null,
    delete: null,
  });
  return {
    title: 'The zipper: a ring as two stacks',
    input: { items, operations },
    picture: { stacks: ['visited', 'ahead'], showOriginal: false },
    ...source,
    steps: () => run(items, operations),
  };
}
