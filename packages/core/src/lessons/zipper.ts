import { CList } from '../index.js';
import { opening, plural } from './display.js';
import { checksFor, type LessonItem } from './input.js';
import type { Lesson, Step } from './lesson.js';

/** One thing for `zipper` to do. */
export type ZipperOperation =
  readonly ['insert', LessonItem] | readonly ['peek' | 'next' | 'prev' | 'delete'];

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

const CODE = [
  'insert: ahead.push(item)',
  'peek:   ahead.top',
  'next:   visited.push(ahead.pop())',
  'delete: ahead.pop()',
  '  then, if ahead is empty:',
  '    ahead = reverse(visited)',
  'prev:   if visited is empty:',
  '    visited = reverse(ahead)',
  '  ahead.push(visited.pop())',
];

function* run(items: LessonItem[], operations: ZipperOperation[]): Generator<Step<LessonItem>> {
  // The top of a stack is the end of its array. The ring is kept apart, to show that they agree.
  let visited: LessonItem[] = [];
  let ahead = items.toReversed();
  let list = CList.from(items);
  let reversals = 0;
  const step = (line: number | undefined, caption: string): Step<LessonItem> => ({
    list,
    caption,
    line,
    rows: { visited: opening(visited.toReversed()), ahead: opening(ahead.toReversed()) },
    stats: { head: ahead.at(-1) ?? visited[0] ?? 'none', reversals },
  });

  yield step(
    undefined,
    'Two stacks can hold a ring. "ahead" has the head on top and the rest of the lap below. "visited" has the items already passed, the latest on top.',
  );
  for (const [name, item] of operations) {
    const head = ahead.at(-1);
    if (name === 'insert') {
      ahead.push(item);
      list = list.insert(item);
      yield step(
        1,
        `insert pushes ${item} onto "ahead", so it is the new head. Nothing else has to move.`,
      );
    } else if (head === undefined) {
      yield step(undefined, `Both stacks are empty, so ${name} has nothing to work on.`);
    } else if (name === 'peek') {
      yield {
        ...step(
          2,
          `peek gives ${head}. The head is always on top of "ahead", so there is no search.`,
        ),
        marks: { [list.ptr]: 'active' },
      };
    } else if (name === 'prev') {
      if (visited.length === 0) {
        [visited, ahead] = [ahead.reverse(), []];
        reversals++;
        yield step(
          8,
          `prev needs the item before the head, but "visited" is empty. That item is at the bottom of "ahead", so the whole stack is turned over into "visited".`,
        );
      }
      ahead.push(visited.pop()!);
      list = list.backward();
      yield step(
        9,
        `prev moves ${ahead.at(-1)} from the top of "visited" back onto "ahead", where it is the head.`,
      );
    } else {
      ahead.pop();
      if (name === 'next') visited.push(head);
      list = name === 'next' ? list.forward() : list.remove();
      yield name === 'next'
        ? step(
            3,
            `next moves ${head} over to "visited". One pop and one push, however long the list is.`,
          )
        : step(
            4,
            `delete pops ${head} and drops it. ${list.size ? 'The item after it takes its place as the head.' : 'That was the last item.'}`,
          );
      if (ahead.length === 0 && visited.length > 0) {
        [ahead, visited] = [visited.reverse(), []];
        reversals++;
        yield step(
          6,
          `"ahead" is empty: this is the wrap. Turning "visited" over brings ${ahead.at(-1)} to the top. That takes ${plural(ahead.length, 'move')}, but going forward it happens only once a lap.`,
        );
      }
    }
  }
}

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
    code: CODE,
    steps: () => run(items, operations),
  };
}
