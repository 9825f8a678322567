const NODE = `class Node {
  constructor(value) {
    this.value = value;
    this.next = null;
  }
}
`;

/** The programs in the lab's menu, by their titles. */
export const EXAMPLES: Record<string, string> = {
  'Build a ring': `let tail = null;

function append(value) {
  const node = { value, next: null };
  if (tail === null) {
    node.next = node;
  } else {
    node.next = tail.next;
    tail.next = node;
  }
  tail = node;
}

for (const value of [1, 2, 3, 4]) append(value);
const head = tail.next;
`,

  'Find the bug: prepend': `${NODE}
class CircularLinkedList {
  head = null;
  tail = null;

  prepend(value) {
    const node = new Node(value);
    if (this.head === null) {
      node.next = node;
      this.tail = node;
    } else {
      node.next = this.head;
    }
    this.head = node;
  }
}

const list = new CircularLinkedList();
list.prepend('c');
list.prepend('b');
list.prepend('a');
`,

  'Find the bug: a walk with no end': `const head = { value: 1, next: null };
head.next = { value: 2, next: { value: 3, next: head } };

let p = head;
while (p !== null) {
  console.log(p.value);
  p = p.next;
}
`,

  'A doubly linked ring, in TypeScript': `interface Link {
  value: string;
  next: Link;
  prev: Link;
}

function insertAfter(at: Link, value: string): Link {
  const link = { value, next: at.next, prev: at };
  at.next.prev = link;
  at.next = link;
  return link;
}

const head = { value: 'Ada' } as Link;
head.next = head.prev = head;
const bo = insertAfter(head, 'Bo');
insertAfter(insertAfter(bo, 'Cy'), 'Dee');

bo.prev.next = bo.next;
bo.next.prev = bo.prev;
`,

  'A queue in an array': `const slots = new Array(6);
let front = 0;
let rear = 0;

function enqueue(item) {
  slots[rear] = item;
  rear = (rear + 1) % slots.length;
}

function dequeue() {
  const item = slots[front];
  slots[front] = undefined;
  front = (front + 1) % slots.length;
  return item;
}

for (const item of 'abcd') enqueue(item);
console.log(dequeue(), dequeue());
for (const item of 'efg') enqueue(item);
`,

  'Counting out, with a CList': `let ring = CList.of('Ada', 'Bo', 'Cy', 'Dee', 'Eli', 'Fay');

while (ring.size > 2) {
  ring = ring.forward(2);
  console.log(ring.head, 'is out');
  ring = ring.remove();
}
`,
};
