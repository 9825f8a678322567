import { nameOf } from '../display.js';
import type { LessonItem } from '../input.js';
import { askWhichFirst } from './questions.js';
import type { LinkedRingState } from './state.js';

const UNLINKED = 'Its link leads nowhere yet, and no link leads to it.';

/** The steps that put `value` in front. */
export function* push(ring: LinkedRingState, value: LessonItem) {
  const { head, tail } = ring;
  const node = ring.add(value);
  const { name } = node;
  yield ring.step('const node', `push makes a node for ${name}. ${UNLINKED}`, node);
  ring.link(node, head ?? node);
  yield ring.step(
    head ? 'node.next = head' : 'node.next = node',
    head
      ? `${name} will go in front, so its link is set to the present head, ${head.name}.`
      : `There is no other node, so ${name} links to itself: a ring of one.`,
    node,
  );
  if (tail) {
    ring.link(tail, node);
    const caption = `The tail, ${tail.name}, now links to ${name}, which brings it into the ring. Keeping a tail saves a walk to find the last node.`;
    yield ring.step('tail.next = node', caption, tail);
  } else {
    ring.tail = node;
    yield ring.step('tail = node', `As the only node, ${name} is the tail.`);
  }
  ring.head = node;
  ring.hold(node);
  yield ring.step(
    'head = node',
    `head is set to ${name}. A push takes four steps, however long the ring is.`,
  );
}

/** The steps that put `value` after the first `target`, in a ring that has a node. */
export function* insertAfter(ring: LinkedRingState, target: LessonItem, value: LessonItem) {
  const wanted = nameOf(target);
  let at = ring.head!;
  const verdict = () => `${at.name}, ${at.value === target ? 'a match' : 'no match'}`;
  yield ring.step(
    'let at',
    `To insert ${nameOf(value)} after ${wanted}, a search starts at the head: ${verdict()}.`,
  );
  while (at.value !== target) {
    at = at.next!;
    ring.hold(at);
    if (at === ring.head) {
      yield ring.step(
        'at === head',
        `The search is back at the head, so no node holds ${wanted}. Nothing is inserted.`,
      );
      return;
    }
    yield ring.step(' at = at.next', `The search for ${wanted} follows the link to ${verdict()}.`);
  }
  const added = ring.add(value, at);
  const { name } = added;
  yield ring.step('const added', `insertAfter makes a node for ${name}. ${UNLINKED}`, added);
  const question = askWhichFirst(ring, at, added);
  ring.link(added, at.next!);
  const copied = `First ${name} copies the link from ${at.name}, so both lead to ${at.next!.name}. The ring is still whole.`;
  yield ring.step('added.next =', copied, added, question);
  ring.link(at, added);
  yield ring.step(
    'at.next = added',
    `Now ${at.name} links to ${name}, which brings it into the ring.`,
    at,
  );
  if (at === ring.tail) {
    ring.tail = added;
    yield ring.step('tail = added', `${name} went in after the tail, so it is the new tail.`);
  }
  ring.hold(ring.head);
  yield ring.step(
    'return true',
    `The insertion set two links. The head is still ${ring.head!.name}.`,
  );
}
