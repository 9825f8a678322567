import { checksFor, type LessonItem } from '../input.js';
import type { Lesson, Step } from '../lesson.js';
import { source } from './code.js';
import { insertAfter, push } from './insert.js';
import { pop, remove } from './remove.js';
import { LinkedRingState } from './state.js';
import { walk, walkerFor } from './walk.js';

/** One thing for `linkedRing` to do at the ends of the ring, or round it. */
export type LinkedRingOperation =
  readonly ['push', LessonItem] | readonly ['pop'] | readonly ['walk', number?];

/** One thing for `linkedRing` to do at the first node that holds a given item. */
export type LinkedRingEdit =
  readonly ['insertAfter', target: LessonItem, item: LessonItem] | readonly ['delete', LessonItem];

/**
 * The input of `linkedRing`. Each field has a default. `LinkedRingInput<LinkedRingEdit>` holds edits
 * as well as operations.
 */
export interface LinkedRingInput<Edit extends LinkedRingEdit = never> {
  operations?: readonly (LinkedRingOperation | Edit)[];
}

type Operations = (LinkedRingOperation | LinkedRingEdit)[];

const OPERATIONS: Operations = [
  ['push', 4],
  ['push', 2],
  ['push', 1],
  ['insertAfter', 2, 3],
  ['insertAfter', 4, 5],
  ['delete', 3],
  ['pop'],
  ['walk', 5],
];

function* run(operations: Operations): Generator<Step<LessonItem>> {
  const ring = new LinkedRingState();
  yield ring.step(
    'let tail',
    'In a linked ring each node links to the next, and the last, the tail, links back to the head. This one starts empty. The big arrow follows the node in hand.',
  );
  for (const [name, value, item] of operations) {
    if (name === 'push') yield* push(ring, value);
    else if (!ring.head) {
      const listed = name === 'delete' ? 'remove' : name === 'walk' ? walkerFor(value) : name;
      yield ring.step(
        `function ${listed}( … return`,
        `The ring is empty, so ${name} does nothing.`,
      );
    } else if (name === 'pop') yield* pop(ring);
    else if (name === 'walk') yield* walk(ring, value);
    else if (name === 'delete') yield* remove(ring, value);
    else yield* insertAfter(ring, value, item);
  }
}

/**
 * Nodes with `next` links, a head and a tail. `['walk', n]` reads `n` values from the head, or one
 * lap. `insertAfter` and `delete` act on the first match from the head, if there is one. The results
 * are `rows.popped` and `rows.walked`.
 */
export function linkedRing(input: LinkedRingInput<LinkedRingEdit> = {}): Lesson<LessonItem> {
  const check = checksFor('linkedRing');
  const { operations: given = OPERATIONS } = check.fields('input', input, ['operations']);
  const operations = check.operations(given, {
    push: check.item,
    pop: null,
    walk: (field, count) => (count == null ? undefined : check.integer(field, count, 1, 100)),
    insertAfter: [check.item, check.item],
    delete: check.item,
  });
  return {
    title: 'The linked ring',
    input: { operations },
    picture: { rotate: 'pointer', showOriginal: false, showRotation: false },
    ...source,
    steps: () => run(operations),
  };
}
