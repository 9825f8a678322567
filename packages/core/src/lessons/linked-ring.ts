import { CList } from '../index.js';
import { byPtr, latest } from './display.js';
import { checksFor, type LessonItem } from './input.js';
import type { Lesson, Step } from './lesson.js';

/** One thing for `linkedRing` to do. */
export type LinkedRingOperation =
  readonly ['push', LessonItem] | readonly ['pop'] | readonly ['walk', number?];

/** The input of `linkedRing`. Each field has a default. */
export interface LinkedRingInput {
  operations?: readonly LinkedRingOperation[];
}

interface Node {
  value: LessonItem;
  next?: Node;
}

const OPERATIONS: LinkedRingOperation[] = [
  ['push', 1],
  ['push', 2],
  ['push', 3],
  ['pop'],
  ['walk', 3],
];

const CODE = [
  'push: node = { value, next: null }',
  '  node.next = head ?? node',
  '  (tail ??= node).next = node',
  '  head = node',
  'pop:  node = head',
  '  tail.next = node.next',
  '  head = node.next',
  '  return node.value',
  'walk: node = head',
  '  node = node.next  // and so on',
];

function* run(operations: LinkedRingOperation[]): Generator<Step<LessonItem>> {
  let head: Node | undefined;
  let tail: Node | undefined;
  // Where the nodes are drawn. Its pointer is on the node in hand.
  let drawn = CList.of<Node>();
  const popped: LessonItem[] = [];
  const walked: LessonItem[] = [];

  function step(line: number | undefined, caption: string, rewired?: Node): Step<LessonItem> {
    const nodes = drawn.toOriginal();
    const ptrs = new Map(nodes.map((node, index) => [node, index + 1]));
    return {
      list: drawn.map((node) => node.value),
      caption,
      line,
      center: nodes.length ? '' : undefined,
      links: byPtr(nodes.map(({ next }) => (next && ptrs.get(next)) ?? null)),
      pointers: { ...(head && { head: ptrs.get(head)! }), ...(tail && { tail: ptrs.get(tail)! }) },
      marks: rewired && { [ptrs.get(rewired)!]: 'active' },
      rows: { popped: latest(popped), walked: latest(walked) },
      stats: { nodes: nodes.length },
    };
  }

  function* push(value: LessonItem) {
    const node: Node = { value };
    drawn = drawn.insertBefore(node);
    yield step(
      1,
      `push makes a node for ${value}. Its link leads nowhere yet, and no link leads to it.`,
      node,
    );
    node.next = head ?? node;
    yield step(
      2,
      head
        ? `${value} will go in front, so its link is set to the present head, ${head.value}.`
        : `There is no other node, so ${value} links to itself: a ring of one.`,
      node,
    );
    if (tail) {
      tail.next = node;
      yield step(
        3,
        `The tail, ${tail.value}, now links to ${value}, which closes the ring round it. Keeping a tail saves walking a lap to find this node.`,
        tail,
      );
    } else {
      tail = node;
      yield step(3, `As the only node, ${value} is the tail.`);
    }
    head = node;
    drawn = drawn.reset();
    yield step(4, `head moves to ${value}. No other node had to shift, however long the ring is.`);
  }

  function* pop(node: Node) {
    yield step(5, `pop takes the head, ${node.value}. It is gone once nothing leads to it.`, node);
    if (node.next === node) {
      head = tail = undefined;
      yield step(7, `${node.value} was the only node, so head and tail are cleared.`);
    } else {
      tail!.next = node.next;
      yield step(
        6,
        `The tail's link now skips ${node.value} and leads to ${node.next!.value}, so the ring stays closed.`,
        tail,
      );
      head = node.next;
      drawn = drawn.forward();
      yield step(7, `head moves on to ${head!.value}. Nothing leads to ${node.value} any more.`);
    }
    drawn = drawn.filter((other) => other !== node);
    popped.push(node.value);
    yield step(8, `pop returns ${node.value}, and its node can be freed.`);
  }

  function* walk(node: Node, count: number) {
    walked.push(node.value);
    yield step(9, `A walk starts at the head, and reads ${node.value}.`);
    for (let read = 1; read < count; read++) {
      node = node.next!;
      drawn = drawn.forward();
      walked.push(node.value);
      yield step(
        10,
        node === head
          ? `The tail's link leads back to the head, ${node.value}. No link is empty, so a walk must count to know when to stop.`
          : `The link leads on to ${node.value}. A node knows only the one after it.`,
      );
    }
    if (node === head) return;
    drawn = drawn.reset();
    yield step(
      undefined,
      `The walk is over. It changed no link, so the head is still ${head!.value}.`,
    );
  }

  yield step(
    undefined,
    'In a linked ring each node links to the next, and the last, the tail, links back to the head. This one starts empty.',
  );
  for (const [name, argument] of operations) {
    if (name === 'push') yield* push(argument);
    else if (!head) yield step(undefined, `The ring is empty, so there is nothing to ${name}.`);
    else yield* name === 'pop' ? pop(head) : walk(head, argument ?? drawn.size);
  }
}

/**
 * Nodes with `next` links, a head and a tail. `['walk', n]` reads `n` values from the head, or one
 * lap. The results are `rows.popped` and `rows.walked`.
 */
export function linkedRing(input: LinkedRingInput = {}): Lesson<LessonItem> {
  const check = checksFor('linkedRing');
  const { operations: given = OPERATIONS } = check.fields('input', input, ['operations']);
  const operations = check.operations(given, {
    push: check.item,
    pop: null,
    walk: (field, count) => (count == null ? undefined : check.integer(field, count, 1, 100)),
  });
  return {
    title: 'The linked ring',
    input: { operations },
    picture: { rotate: 'pointer', showOriginal: false, showRotation: false },
    code: CODE,
    steps: () => run(operations),
  };
}
