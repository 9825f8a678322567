/* Each case's answer is worked out here on plain arrays. */
import type { Case, Exercise, MethodCall } from './exercise.js';

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);
const tens = (count: number) => upTo(count).map((n) => 10 * n);

const NODES =
  '// A node is { value, next }. The last leads back to the head.\n// An empty ring is null. new Node(value) makes a node.\n';
const starterFor = (signature: string) => `${NODES}function ${signature} {\n  \n}\n`;

const countNodes = (): Exercise => ({
  title: 'Count the nodes',
  task: 'Return how many nodes the ring has, and leave it as it is.',
  name: 'countNodes',
  starter: starterFor('countNodes(head)'),
  cases: [[], [10], [10, 20], [10, 10], [10, 20, 30], [10, 20, 10, 0], tens(9)].map((ring) => ({
    args: [{ ring }],
    expect: { value: ring.length },
    keepsRing: true,
  })),
});

const insertion = (ring: number[], value: number): Case => ({
  args: [{ ring }, value],
  expect: { ring: [...ring, value].sort((a, b) => a - b) },
});

const insertSorted = (): Exercise => ({
  title: 'Insert in order',
  task: 'The values rise from the head. Insert a node so that they still do, and return the node with the least value.',
  name: 'insertSorted',
  starter: starterFor('insertSorted(head, value)'),
  cases: [
    insertion([], 10),
    ...[20, 5, 10].map((value) => insertion([10], value)),
    ...[15, 30, 5].map((value) => insertion([10, 20], value)),
    insertion([10, 10], 10),
    ...[25, 20, 30, 0, 100].map((value) => insertion([10, 20, 30], value)),
    insertion(tens(7), 55),
  ],
});

function deletion(ring: number[], value: number): Case {
  const from = upTo(ring.length).filter((ptr) => ptr !== ring.indexOf(value) + 1);
  return { args: [{ ring }, value], expect: { ring: from.map((ptr) => ring[ptr - 1]!), from } };
}

const deleteValue = (): Exercise => ({
  title: 'Delete a value',
  task: 'Unlink the first node that holds the value, if any does, and return the head. If the head goes, the node after it is the head.',
  name: 'deleteValue',
  starter: starterFor('deleteValue(head, value)'),
  cases: [
    deletion([], 10),
    ...[10, 99].map((value) => deletion([10], value)),
    ...[20, 10, 99].map((value) => deletion([10, 20], value)),
    deletion([10, 10], 10),
    ...[20, 30, 10, 99].map((value) => deletion([10, 20, 30], value)),
    deletion([10, 0, 30, 0], 0),
    deletion(tens(7), 60),
  ],
});

const reverse = (): Exercise => ({
  title: 'Reverse the ring',
  task: 'Turn every link round, and return the node that was last.',
  name: 'reverse',
  starter: starterFor('reverse(head)'),
  cases: [[], [10], [10, 20], [10, 20, 30], [10, 20, 10, 30], tens(7)].map((ring) => ({
    args: [{ ring }],
    expect: { ring: ring.toReversed(), from: upTo(ring.length).reverse() },
  })),
});

/** In `script`, a digit is enqueued and a dash dequeues. */
function queueCase(capacity: number, script: string): Case {
  const held: number[] = [];
  const calls = script.split('').map((sign): MethodCall => {
    const state =
      held.length === capacity
        ? 'is full'
        : held.length
          ? `holds ${held.length} of ${capacity}`
          : 'is empty';
    const because = `the queue ${state}`;
    if (sign === '-') {
      return held.length
        ? {
            method: 'dequeue',
            expect: { value: held.shift()! },
            because: 'that has waited longest',
          }
        : { method: 'dequeue', expect: {}, because };
    }
    const fits = held.length < capacity;
    if (fits) held.push(+sign);
    return {
      method: 'enqueue',
      args: [+sign],
      expect: fits ? { not: false } : { value: false },
      because,
    };
  });
  // One slot may be kept empty, to tell full from empty.
  return { args: [capacity], calls, slots: capacity + 1 };
}

const circularQueue = (): Exercise => ({
  title: 'A circular queue',
  task: 'Keep a queue in an array of fixed size. enqueue gives false when it is full, and dequeue gives undefined when it is empty.',
  name: 'CircularQueue',
  starter:
    'class CircularQueue {\n  constructor(capacity) {\n    \n  }\n\n  // Returns false if the queue is full, and otherwise true.\n  enqueue(item) {\n    \n  }\n\n  // Returns the oldest item, or undefined if the queue is empty.\n  dequeue() {\n    \n  }\n}\n',
  cases: [
    ...['-', '1-', '12-', '1--', '0-', '1-2-3-'].map((script) => queueCase(1, script)),
    ...['12--', '123--', '12-3--', '-1--23--'].map((script) => queueCase(2, script)),
    queueCase(3, '1234-56--78----'),
    queueCase(4, '12-345--6789----1--'),
  ],
});

function survival(people: number, every: number): Case {
  const index = upTo(people).reduce((at, size) => (at + every) % size, 0);
  return { args: [people, every], expect: { value: index + 1 } };
}

const survivor = (): Exercise => ({
  title: 'The survivor',
  task: 'People stand in a ring, numbered from 1. They count off from the first, and whoever reaches "every" steps out. Return the number of the last one left.',
  name: 'survivor',
  starter: 'function survivor(people, every) {\n  \n}\n',
  cases: [
    ...[1, 2].flatMap((people) => [1, 2, 3].map((every) => survival(people, every))),
    ...[3, 4, 5].flatMap((people) => [2, 3].map((every) => survival(people, every))),
    survival(4, 1),
    survival(6, 8),
    survival(13, 4),
  ],
});

const make = () => ({
  countNodes: countNodes(),
  insertSorted: insertSorted(),
  deleteValue: deleteValue(),
  reverse: reverse(),
  circularQueue: circularQueue(),
  survivor: survivor(),
});

/** The built-in exercises. */
export const exercises = /* @__PURE__ */ make();
