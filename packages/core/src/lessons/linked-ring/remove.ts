import { nameOf } from '../display.js';
import type { LessonItem } from '../input.js';
import type { Question } from '../lesson.js';
import { askWhoseLink } from './questions.js';
import type { LinkedRingState, Node } from './state.js';

function* unlinkAfter(ring: LinkedRingState, before: Node, question?: Question) {
  const gone = before.next!;
  if (gone === before) {
    ring.head = ring.tail = undefined;
    yield ring.step(
      'head = tail = null',
      `${gone.name} is the only node, so head and tail are cleared.`,
    );
  } else {
    ring.link(before, gone.next!);
    const caption = `The link from ${before.name} now skips ${gone.name} and leads to ${gone.next!.name}, so the ring stays closed.`;
    yield ring.step('before.next = gone', caption, before, question);
  }
  if (gone === ring.head) {
    ring.head = gone.next!;
    ring.hold(ring.head);
    yield ring.step(
      'head = gone',
      `${gone.name} was the head, so head moves on to ${ring.head.name}.`,
    );
  }
  if (gone === ring.tail) {
    ring.tail = before;
    yield ring.step(
      'tail = before',
      `${gone.name} was the tail, so tail moves back to ${before.name}.`,
    );
  }
  ring.drop(gone);
}

/** The steps that take out the head, of a ring that has one. */
export function* pop(ring: LinkedRingState) {
  const node = ring.head!;
  yield ring.step('const value', `pop takes the head, ${node.name}.`, node);
  yield* unlinkAfter(ring, ring.tail!, askWhoseLink(ring, 'pop', 0));
  ring.popped.push(node.value);
  yield ring.step(
    'return value',
    `pop returns ${node.name}. Its node can no longer be reached, so it can be freed.`,
  );
}

/** The steps that take out the first `value`, in a ring that has a node. */
export function* remove(ring: LinkedRingState, value: LessonItem) {
  const wanted = nameOf(value);
  let prev = ring.tail!;
  const verdict = () =>
    `It links to ${prev.next!.name}, ${prev.next!.value === value ? 'a match' : 'no match'}.`;
  ring.hold(prev);
  yield ring.step(
    'let prev',
    `Deleting ${wanted} needs the node before it, so the search looks one link ahead, from the tail. ${verdict()}`,
    prev.next,
    askWhoseLink(ring, 'delete', ring.offsetOf(value)),
  );
  while (prev.next!.value !== value) {
    prev = prev.next!;
    ring.hold(prev);
    if (prev === ring.tail) {
      yield ring.step(
        'prev = prev.next',
        `The search is back at the tail, so no node holds ${wanted}.`,
      );
      ring.hold(ring.head);
      yield ring.step(
        'prev === tail',
        `Nothing was deleted, and the head is still ${ring.head!.name}.`,
      );
      return;
    }
    yield ring.step(
      'prev = prev.next',
      `The search moves on to ${prev.name}. ${verdict()}`,
      prev.next,
    );
  }
  yield* unlinkAfter(ring, prev);
  yield ring.step(
    'function remove … return true',
    `The node for ${wanted} can no longer be reached, so it can be freed.`,
  );
}
