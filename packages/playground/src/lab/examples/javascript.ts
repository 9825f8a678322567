const NODE = `class Node {
  constructor(value) {
    this.value = value;
    this.next = null;
  }
}
`;

export const javascript = {
  build: `let tail = null;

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

  menu: `let tail = null;

function add(value) {
  const node = { value, next: null };
  node.next = tail ? tail.next : node;
  if (tail) tail.next = node;
  tail = node;
}

function removeFirst() {
  const first = tail.next;
  if (first === tail) tail = null;
  else tail.next = first.next;
  return first.value;
}

for (const value of [10, 20, 30]) add(value);

while (true) {
  const choice = Number(prompt('1 add, 2 remove, 3 turn, 0 quit:'));
  if (choice === 1) add(Number(prompt('Value:')));
  else if (choice !== 2 && choice !== 3) break;
  else if (tail === null) console.log('The ring is empty');
  else if (choice === 2) console.log('Removed', removeFirst());
  else tail = tail.next;
}
`,

  prepend: `${NODE}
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

  walk: `const head = { value: 1, next: null };
head.next = { value: 2, next: { value: 3, next: head } };

let p = head;
while (p !== null) {
  console.log(p.value);
  p = p.next;
}
`,

  doubly: `interface Link {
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

  queue: `const slots = new Array(6);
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

  counting: `let ring = CList.of('Ada', 'Bo', 'Cy', 'Dee', 'Eli', 'Fay');

while (ring.size > 2) {
  ring = ring.forward(2);
  console.log(ring.head, 'is out');
  ring = ring.remove();
}
`,
};
