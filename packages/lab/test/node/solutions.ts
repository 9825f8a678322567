// What learners hand in for each built-in exercise: right in several ways, and with the usual bugs.
const LAST = 'let last = head; while (last.next !== head) last = last.next;';
const SINGLE = 'if (!head) { node.next = node; return node; }';
const SEEK = 'let p = head; while (p.next !== head && p.next.value < value) p = p.next;';

const count = (body) => `function countNodes(head) { ${body} }`;
const insert = (body) =>
  `function insertSorted(head, value) { const node = { value, next: null }; ${body} }`;
const remove = (body) => `function deleteValue(head, value) { if (!head) return null; ${body} }`;
const reverse = (body) => `function reverse(head) { if (!head) return null; ${body} }`;
const queue = ({
  full = 'this.size === this.slots.length',
  wrap = '% this.slots.length',
  empty = 'if (!this.size) return;',
} = {}) => `class CircularQueue {
  front = 0; size = 0;
  constructor(capacity) { this.slots = new Array(capacity); }
  enqueue(item) { if (${full}) return false; this.slots[(this.front + this.size++) % this.slots.length] = item; return true; }
  dequeue() { ${empty} const item = this.slots[this.front]; this.front = (this.front + 1) ${wrap}; this.size--; return item; }
}`;

const ONLY = 'if (head.next === head) return head.value === value ? null : head;';
const UNLINK =
  'for (let p = head; p.next !== head; p = p.next) if (p.next.value === value) { p.next = p.next.next; break; } return head;';
const HEAD = `if (head.value === value) { ${LAST} return (last.next = head.next); }`;
const TURN =
  'let p = head; do { const next = p.next; p.next = prev; prev = p; p = next; } while (p !== head);';
const OUT = (start, step) => `function survivor(people, every) {
  const left = Array.from({ length: people }, (_, i) => i + ${start});
  for (let at = 0; left.length > 1; left.splice(at, 1)) at = (at + ${step}) % left.length;
  return left[0];
}`;

export const RIGHT = {
  countNodes: [
    count(
      'if (!head) return 0; let n = 0, p = head; do { n++; p = p.next; } while (p !== head); return n;',
    ),
    count(
      'const seen = new Set(); for (; head && !seen.has(head); head = head.next) seen.add(head); return seen.size;',
    ),
    'type N = { next: N };\nexport const countNodes = (h: N | null, p = h): number => !p ? 0 : p.next === h ? 1 : 1 + countNodes(h, p.next)',
  ],
  insertSorted: [
    insert(
      `${SINGLE} if (value < head.value) { ${LAST} last.next = node; node.next = head; return node; } ${SEEK} node.next = p.next; p.next = node; return head;`,
    ),
    insert(
      `${SINGLE} ${SEEK} node.next = p.next; p.next = node; if (value < p.value) [p.value, node.value] = [value, p.value]; return head;`,
    ),
    `class Node { constructor(value) { this.value = value; this.next = this; } }
    function insertSorted(head, value) {
      const all = [new Node(value)];
      for (let p = head; p && !all.includes(p); p = p.next) all.push(p);
      all.sort((a, b) => a.value - b.value).forEach((n, i) => (n.next = all[(i + 1) % all.length]));
      return all[0];
    }
    let head = insertSorted(null, 1), it = console.log(head.value); // My own test`,
  ],
  deleteValue: [
    remove(`${ONLY} ${HEAD} ${UNLINK}`),
    remove(
      `${LAST} let p = head; do { if (p.value === value) { if (p === last) return null; last.next = p.next; p.next = null; return p === head ? last.next : head; } last = p; p = p.next; } while (p !== head); return head;`,
    ),
  ],
  reverse: [
    reverse(`let prev = null; ${TURN} head.next = prev; return prev;`),
    reverse(
      'const turn = (p) => { const { next } = p, last = next === head ? p : turn(next); next.next = p; return last; }; return turn(head);',
    ),
  ],
  circularQueue: [
    queue(),
    `class CircularQueue { #slots; #front = 0; #rear = 0;
      constructor(k) { this.#slots = new Int32Array(k + 1); }
      enqueue(x) { const next = (this.#rear + 1) % this.#slots.length; if (next === this.#front) return false; this.#slots[this.#rear] = x; this.#rear = next; }
      dequeue() { if (this.#front === this.#rear) return; const x = this.#slots[this.#front++]; this.#front %= this.#slots.length; return x; } }`,
    'function CircularQueue(k) { const a = []; let r = 0, w = 0; this.enqueue = (x) => w - r < k && (a[w++ % k] = x, true); this.dequeue = () => (r < w ? a[r++ % k] : undefined); }',
  ],
  survivor: [
    OUT(1, 'every - 1'),
    'const survivor = (n, k) => (n === 1 ? 1 : ((survivor(n - 1, k) + k - 1) % n) + 1);',
    'function survivor(n, k) { let l = CList.fromRange(1, n); while (l.size > 1) l = l.forward(k - 1).remove(); return l.head; }',
  ],
};

/** For each exercise, by the name of the bug. */
export const WRONG = {
  countNodes: {
    'no empty case': count(
      'let n = 1; for (let p = head.next; p !== head; p = p.next) n++; return n;',
    ),
    'until null': count('let n = 0; for (let p = head; p !== null; p = p.next) n++; return n;'),
    'one short': count(
      'let n = 0; for (let p = head; p && p.next !== head; p = p.next) n++; return n;',
    ),
    'compares values': count(
      'if (!head) return 0; let n = 1; for (let p = head.next; p.value !== head.value; p = p.next) n++; return n;',
    ),
    'cuts the ring': count(
      'let n = 0; while (head?.next) { const p = head; head = p.next; p.next = null; n++; } return n;',
    ),
    'another name': 'function count() {}',
    'never gets there': `${count('')}\nawait new Promise(() => {});`,
  },
  insertSorted: {
    'first node left open': insert('return node;'),
    'another field':
      'function insertSorted(head, item) { const node = { item }; return (node.next = node); }',
    'never before the head': insert(
      `${SINGLE} ${SEEK} node.next = p.next; p.next = node; return head;`,
    ),
    'last not relinked': insert(
      `${SINGLE} if (value < head.value) { node.next = head; return node; } ${SEEK} node.next = p.next; p.next = node; return head;`,
    ),
    'links in the wrong order': insert(
      `${SINGLE} ${SEEK} p.next = node; node.next = p.next; return head;`,
    ),
  },
  deleteValue: {
    'no one-node case': remove(`${HEAD} ${UNLINK}`),
    'last not relinked': remove(`${ONLY} if (head.value === value) return head.next; ${UNLINK}`),
    'old head returned': remove(
      `${ONLY} if (head.value === value) { ${LAST} last.next = head.next; return head; } ${UNLINK}`,
    ),
    'nothing unlinked': remove(`${ONLY} return head;`),
    'absent value': remove(
      `${ONLY} ${HEAD} let p = head; while (p.next.value !== value) p = p.next; p.next = p.next.next; return head;`,
    ),
    'copies the next value': remove(
      `${ONLY} if (head.value === value) { head.value = head.next.value; head.next = head.next.next; return head; } ${UNLINK}`,
    ),
    'every match': remove(
      `${ONLY} ${HEAD} for (let p = head; p.next !== head; ) if (p.next.value === value) p.next = p.next.next; else p = p.next; return head;`,
    ),
  },
  reverse: {
    'not closed again': reverse(`let prev = null; ${TURN} return prev;`),
    'old head returned': reverse(`let prev = null; ${TURN} head.next = prev; return head;`),
    'no return': reverse(`let prev = null; ${TURN} head.next = prev;`),
    'links not turned': reverse(`${LAST} return last;`),
    'a copy': reverse('const node = { value: head.value }; return (node.next = node);'),
  },
  circularQueue: {
    'full too late': queue({ full: 'this.size > this.slots.length' }),
    'full too soon': queue({ full: 'this.size === this.slots.length - 1' }),
    'front not wrapped': queue({ wrap: '' }),
    'no empty case': queue({ empty: '' }),
    'zero is taken for empty': queue({
      empty: 'if (!this.size || !this.slots[this.front]) return;',
    }),
    'never wraps':
      'function CircularQueue(k) { const a = new Array(k); let r = 0, w = 0; this.enqueue = (x) => w - r < k && (a[w++] = x, true); this.dequeue = () => (r < w ? a[r++] : undefined); }',
    'push and shift':
      'function CircularQueue(k) { const a = []; this.enqueue = (x) => a.length < k && a.push(x); this.dequeue = () => a.shift(); }',
    'a missing method': 'class CircularQueue { enqueue() {} }',
    'a failing constructor': 'class CircularQueue { constructor() { this.slots.length = 1; } }',
  },
  survivor: {
    'counted from 0': OUT(0, 'every - 1'),
    'one step too far': OUT(1, 'every'),
  },
};
