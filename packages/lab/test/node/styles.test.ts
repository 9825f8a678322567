import { trace } from '@clist/lab';
import { expect, test, vi } from 'vitest';

vi.setConfig({ testTimeout: 30_000 });

async function redIn(code) {
  const lesson = await trace(code);
  expect(lesson.error).toBeUndefined();
  const red = [...lesson.steps()].flatMap(({ list, marks = {} }) =>
    list.toOriginal().filter((_, at) => marks[at + 1] === 'bad'),
  );
  return [...new Set(red)];
}

const MAKE = `function ring(text) {
  const nodes = [...text].map((value) => ({ value, next: null }));
  nodes.forEach((node, at) => (node.next = nodes[(at + 1) % nodes.length]));
  return nodes[0];
}\n`;

test.each([
  {
    style: 'setters and getters',
    code: (line) => `class Node {
        constructor(value) { this.value = value; this.next = this; }
        getNext() { return this.next; }
        setNext(next) { this.next = next; }
      }
      const head = new Node('a'), b = new Node('b'), c = new Node('c');
      head.setNext(b); b.setNext(head); c.setNext(null);
      head.getNext().setNext(c); head.getNext(); ${line}`,
    right: 'c.setNext(head);',
    wrong: '',
    culprit: 'c',
  },
  {
    style: 'a closure',
    code: (line) => `${MAKE}function create() {
        let head = ring('ab'), tail = head.next;
        return { prepend(value) { head = { value, next: head }; ${line} } };
      }
      const list = create(); list.prepend('x'); console.log(1);`,
    right: 'tail.next = head;',
    wrong: '',
    culprit: 'b',
  },
  {
    style: 'a main by another name',
    code: (line) => `${MAKE}function shift(l) { l.head = l.head.next; ${line} }
      function add(l) { l.tail = l.tail.next = { value: 'x', next: l.head }; }
      function runDemo() {
        const list = { head: ring('abc') }; list.tail = list.head.next.next;
        shift(list); add(list);
      }
      runDemo();`,
    right: 'l.tail.next = l.head;',
    wrong: '',
    culprit: 'c',
  },
  {
    style: 'a variable that calls hand back',
    code: (
      line,
    ) => `${MAKE}function push(old) { const node = { value: 'x', next: old }; ${line} return node; }
      let letters = ring('ab'); letters = push(letters);`,
    right: 'old.next.next = node;',
    wrong: '',
    culprit: 'b',
  },
  {
    style: 'one field, by any name',
    code: (line) => `${MAKE}const player = { song: ring('abc') };
      function drop(p) { p.song.next.next.next = p.song.next; ${line} }
      drop(player);`,
    right: 'p.song = p.song.next;',
    wrong: '',
    culprit: 'a',
  },
  {
    style: 'a ring that is cut, and later closed',
    code: (to) => `${MAKE}const head = ring('abc');
      function cut(p) { p.next.next.next = null; }
      function close(p) { const end = p.next.next; end.next = ${to}; }
      cut(head); close(head); console.log(head.next.value);`,
    right: 'p',
    wrong: 'p.next',
    culprit: 'a',
  },
  {
    style: 'a removal that another call follows at once',
    code: (to) => `${MAKE}let last = ring('abc');
      function shift() { const first = last.next; last.next = ${to}; return first.value; }
      function peek() { const { value } = last; return value; }
      console.log(shift(), peek());`,
    right: 'first.next',
    wrong: 'null',
    culprit: 'a',
  },
])('$style: only the bug is red', async ({ code, right, wrong, culprit }) => {
  expect([await redIn(code(right)), await redIn(code(wrong))]).toEqual([[], [culprit]]);
});

test('a field may keep a deleted node after the ring is let go', async () => {
  const code = `${MAKE}const log = { removed: null };
    function main() { const at = ring('abc'); log.removed = at.next; at.next = at.next.next; }
    main();`;
  expect(await redIn(code)).toEqual([]);
});

test('a game that stops early may leave behind where it began', async () => {
  const code = `${MAKE}const game = { begin: ring('abcd') };
    function play({ begin: { next } }) {
      const at = next.next.next;
      for (let out = 0; out < 2; out++) at.next = at.next.next;
    }
    play(game);`;
  expect(await redIn(code)).toEqual([]);
});

test('an index that is masked is an arrow', async () => {
  const lesson = await trace('const slots = [0, 0]; let n = 0; while (n < 3) slots[n++ & 1] = n;');
  expect([...lesson.steps()].at(-1).pointers).toEqual({ n: 2 });
});
