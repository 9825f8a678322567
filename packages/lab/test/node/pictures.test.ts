import { exerciseIn, exercises, javascript, restoreTrace, trace } from '@clist/lab';
import { describe, expect, test, vi } from 'vitest';
import { programs } from '../programs/index.ts';

vi.setConfig({ testTimeout: 30_000 });

const stepsOf = async (code) => [...(await trace(code)).steps()];
const lastOf = async (code) => (await stepsOf(code)).at(-1);
const isRed = ({ marks = {} }) => Object.values(marks).includes('bad');
const alarms = (steps) =>
  steps
    .filter((step) => isRed(step) || /broken|past the last/.test(step.caption))
    .map(({ caption }) => caption);
const labels = ({ list }) => list.toOriginal().join('');

const MAKE = `function ring(text) {
  const nodes = [...text].map((value) => ({ value, next: null }));
  nodes.forEach((node, at) => (node.next = nodes[(at + 1) % nodes.length]));
  return nodes[0];
}\n`;
const ABC = `${MAKE}let head = ring('abc');\n`;
const LIST = `${MAKE}const list = { head: ring('abcd'), tail: null };\nlist.tail = list.head.next.next.next;\n`;

describe('red means a bug', () => {
  test.each([
    ...Object.entries(programs).filter(([name]) => name.startsWith('right-')),
    [
      'a loop that closes the ring only after its last turn',
      `${MAKE}const head = ring('a'); let end = head; for (const value of 'bc') { end = end.next = { value, next: null }; console.log(value); } end.next = head;`,
    ],
    [
      'the same with a callback',
      `${MAKE}const head = ring('a'); let end = head; [1, 2].forEach((value) => { end = end.next = { value, next: null }; }); end.next = head;`,
    ],
    [
      'a reversal at the top level',
      `${ABC}let prev = null, at = head; do { const next = at.next; at.next = prev; prev = at; at = next; } while (at !== head); head.next = prev; head = prev;`,
    ],
    [
      'a caller that finishes the job',
      `${LIST}function shift(l) { l.head = l.head.next; } shift(list); list.tail.next = list.head; console.log(1);`,
    ],
    [
      'a ring that is cut open by a call, and then walked',
      `${LIST}function cut(l) { l.tail.next = null; } function show(p) { for (; p; p = p.next) console.log(p.value); } cut(list); show(list.head);`,
    ],
    [
      'a game that leaves head behind',
      `${ABC}let at = head.next.next; while (at.next !== at) at = at.next = at.next.next; at.next = null; console.log(at.value, head.value);`,
    ],
    [
      "a game that leaves a list's head behind",
      `${LIST}function play(l) { let at = l.tail; while (at.next !== at) at = at.next = at.next.next; return at.value; } console.log(play(list));`,
    ],
    [
      'a first that is no longer used',
      `${MAKE}const first = ring('ab'); let last = first.next; function push(end) { end.next = { value: 'c', next: end.next }; return end; } last = push(last); last = push(last);`,
    ],
    [
      'a list that is cleared link by link',
      `${LIST}function clear(l) { for (let p = l.head; p; ) { const next = p.next; p.next = null; p = next; } l.head = l.tail = null; } clear(list); console.log(1);`,
    ],
    [
      'a loop that is made to be found',
      `${ABC}head.next.next.next = head.next; function hasCycle(p) { return !!p; } hasCycle(head); hasCycle(head);`,
    ],
    [
      'a dummy before the head',
      `${ABC}function find(value) { const dummy = { value: 0 }; dummy.next = head; return dummy.next.value === value; } find('a');`,
    ],
    [
      'the cursors of a ring of blank nodes',
      `${MAKE}const q = { head: ring('...'), tail: null }; q.tail = q.head.next.next; function put(x) { q.tail = q.tail.next; q.tail.value = x; } put(1); put(2);`,
    ],
    [
      'an array that is filled as it wraps',
      'const slots = []; let rear = -1; for (const x of "abcd") { rear = (rear + 1) % 3; slots[rear] = x; }',
    ],
    [
      'an index that is wrapped a line later',
      'const slots = [0, 0]; let rear = 0; for (const x of "abc") { slots[rear] = x; rear++; if (rear === 2) rear = 0; }',
    ],
    [
      'a list that takes over another',
      `${LIST}const more = { head: ring('x') }; more.tail = more.head; function join(a, b) { a.tail.next = b.head; b.tail.next = a.head; a.tail = b.tail; } join(list, more); console.log(1);`,
    ],
    [
      'a head that is given a plain list',
      `${ABC}function show(p) { console.log(p.value); } show(head); head = { value: 1, next: null }; show(head); show(head);`,
    ],
    [
      'a ring that is spoilt for a test',
      `${ABC}function isCircular(p) { return !!p; } head.next.next = null; console.log(isCircular(head));`,
    ],
    [
      'a rotation that closes a list and cuts it again',
      'const head = { value: 1, next: { value: 2, next: { value: 3, next: null } } }; function turn(p) { p.next.next.next = p; const q = p.next; p.next = null; return q; } const turned = turn(head); console.log(turned.value);',
    ],
  ])('no alarm at any step of %s', async (_, code) => {
    const lesson = await trace(code);
    const steps = [...lesson.steps()];
    expect([lesson.error, alarms(steps), steps.at(-1).list.size > 0]).toEqual([
      undefined,
      [],
      true,
    ]);
  });

  test.each([
    [
      'an append that is not linked back',
      `${LIST}function add(l) { l.tail = l.tail.next = { value: 'e', next: null }; } add(list);`,
      'e',
    ],
    [
      'a removal that ends the list with null',
      `${LIST}function pop(l) { l.tail = l.head.next.next; l.tail.next = null; } pop(list);`,
      'c',
    ],
    [
      'a head that stays on the deleted node',
      `${LIST}function shift(l) { l.tail.next = l.head.next; } shift(list);`,
      'a',
    ],
    [
      'a fault that the next call happens to heal',
      `${LIST}function shift(l) { l.head = l.head.next; } function mend(l) { l.tail.next = l.head; } shift(list); mend(list);`,
      'd',
    ],
    [
      'a cut that the program trips over',
      `${ABC}head.next.next = null; let p = head; do p = p.next; while (p !== head);`,
      'b',
    ],
    [
      'a ring that was never closed',
      'const head = { value: 1, next: { value: 2, next: null } };\nconsole.log(head.next.next.value);',
      2,
    ],
    [
      'a node that is never linked in',
      `${ABC}function add(value) { const node = { value }; node.next = head; } add('x');`,
      'x',
    ],
    [
      'a bug under other names',
      'const lista = { actual: { dato: 1 } }; lista.actual.sig = lista.actual; function poner(l) { l.actual = { dato: 2, sig: l.actual }; } poner(lista);',
      1,
    ],
    [
      'an append of a node that began as a ring',
      `${MAKE}const one = ring('ab'); function add(end) { const node = ring('c'); node.next = null; end.next = node; } add(one.next);`,
      'c',
    ],
    [
      'a bug inside main',
      `${MAKE}function main() { const head = ring('abc'); head.next.next.next = head.next; console.log(head.next.value); } main();`,
      'a',
    ],
  ])('%s is red', async (_, code, culprit) => {
    const { list, marks } = (await stepsOf(code)).findLast(isRed) ?? {};
    expect(list?.toOriginal().filter((__, at) => marks[at + 1] === 'bad')).toEqual([culprit]);
  });

  test('work in progress says what it waits for', async () => {
    const steps = await stepsOf(
      `${ABC}const fresh = { value: 'd', next: null };\nhead.next.next.next = fresh;\nfresh.next = head;`,
    );
    expect(steps.slice(-2).map(({ caption, center }) => [caption, center])).toEqual([
      ['head.next.next.next now points to d. The ring is open until d is linked back.', 'open'],
      ['fresh.next now points to a. The ring is closed again.', ''],
    ]);
  });

  test('the last live picture stays when the outermost call returns', async () => {
    const last = await lastOf(
      `${MAKE}function main() { const head = ring('abc'); }\nmain();\nconsole.log(1);`,
    );
    expect([labels(last), last.marks, last.center, last.pointers]).toEqual([
      'abc',
      {},
      '',
      { head: 1 },
    ]);
  });

  test('a list that is emptied does not stay', async () => {
    const last = await lastOf(`${ABC}function clear() { return null; } head = clear(head);`);
    expect([last.marks, last.center]).toEqual([{ 1: 'muted', 2: 'muted', 3: 'muted' }, 'empty']);
  });
});

describe('what is there is drawn', () => {
  test.each([
    [
      'const x = { dato: 1 }, y = { dato: 2 }; x.siguiente = y; y.siguiente = x;',
      { 1: 2, 2: 1 },
      {},
    ],
    ['const x = { dato: 1 }, y = { dato: 2 }; x.siguiente = y;', { 1: 2 }, {}],
    [
      'const [a, b, c] = [1, 2, 3].map((n) => ({ left: null, n, right: null })); a.right = c.left = b; b.right = a.left = c; c.right = b.left = a;',
      { 1: 2, 2: 3, 3: 1 },
      { 1: 3, 2: 1, 3: 2 },
    ],
    [
      'class Seat { constructor(n) { this.n = n; } } const a = new Seat(1), b = new Seat(2); a.u = a.v = b; b.u = b.v = a;',
      { 1: 2, 2: 1 },
      { 1: 2, 2: 1 },
    ],
  ])('links by any name: %s', async (code, links, backLinks) => {
    const last = await lastOf(code);
    expect([last.links, last.backLinks, labels(last).slice(0, 2)]).toEqual([
      links,
      backLinks,
      '12',
    ]);
  });

  test('an object that only holds another is no node, and the lab says why it draws nothing', async () => {
    const { picture, note } = await trace("const order = { id: 1, buyer: { name: 'A' } };");
    expect([picture, note]).toEqual([undefined, expect.stringMatching(/^Nothing is drawn/)]);
  });

  test('methods that are never called get a hint', async () => {
    const last = await lastOf(
      'function Wheel() {}\nWheel.prototype.spin = function () { return 1; };',
    );
    expect(last.caption).toMatch(/^Nothing ran/);
  });

  test('two rings are two circles, and after a merge one, in link order', async () => {
    const steps = await stepsOf(
      `${MAKE}const one = ring('abc'), two = ring('xy');\n[one.next, two.next] = [two.next, one.next];`,
    );
    expect(
      steps
        .slice(-2)
        .map((step) => [labels(step), step.circles.map(({ size }) => size), step.links]),
    ).toEqual([
      ['abcxy', [3, 2], { 1: 2, 2: 3, 3: 1, 4: 5, 5: 4 }],
      ['ayxbc', [5], { 1: 2, 2: 3, 3: 4, 4: 5, 5: 1 }],
    ]);
  });

  test('a split ends as two circles, and a reversal is one throughout', async () => {
    const counts = async (name) =>
      (await stepsOf(programs[name])).map(({ circles }) => circles?.length ?? 1);
    expect([
      (await counts('right-split')).at(-1),
      Math.max(...(await counts('right-reverse'))),
    ]).toEqual([2, 1]);
  });

  test('a lasso has its stem outside the circle', async () => {
    const last = await lastOf(
      "const [head, b, c, d] = [...'abcd'].map((value) => ({ value }));\nhead.next = b; b.next = c; c.next = d; d.next = c;",
    );
    expect([labels(last), last.circles, isRed(last)]).toEqual([
      'abcd',
      [{ size: 4, tail: 2, center: 'loops at c' }],
      false,
    ]);
  });

  test('a long run draws the nodes that are alive, not the first that there were', async () => {
    const last = await lastOf(
      `${ABC}for (let value = 0; value < 60; value++) head.next = { value, next: head.next.next };`,
    );
    const alive = last.list.toOriginal().filter((_, at) => last.marks[at + 1] !== 'muted');
    expect([alive, last.list.size]).toEqual([['a', 59, 'c'], 7]);
  });

  test('the array that is spliced is drawn, with its cursor, and another can be picked', async () => {
    const lesson = await trace(`const tally = [0, 0], table = [...'abcde'];
      let seat = 0;
      while (table.length > 3) { seat = (seat + 1) % table.length; const side = seat % 2; tally[side]++; table.splice(seat, 1); }`);
    const [first, picked] = [lesson, restoreTrace(lesson.saved, { array: 'tally' })].map((one) =>
      [...one.steps()].at(-1),
    );
    expect([lesson.arrays, labels(first), first.pointers, labels(picked)]).toEqual([
      ['table', 'tally'],
      'ace',
      { seat: 3 },
      '11',
    ]);
  });

  test('the array that is drawn is the one that has the name now', async () => {
    const last = await lastOf(
      'let ahead = [1, 2], behind = [3]; let i = 0; ahead[i % 2] = 5; ahead = behind; behind = [];',
    );
    expect([labels(last), last.center]).toEqual(['3', 'ahead']);
  });

  test('an array that is turned comes before one that only grows', async () => {
    const { array } = await trace(
      'const out = [], q = [1, 2, 3]; while (q.length > 1) { q.push(q.shift()); out.push(q.shift()); }',
    );
    expect(array).toBe('q');
  });

  test('of too many arrows, the head and those that move are kept', async () => {
    const { pointers } = await lastOf(
      `${ABC}const a = head, b = a, c = a, d = a, e = a, f = a, g = a; let walker = head; walker = walker.next;`,
    );
    expect(pointers).toMatchObject({ head: 1, walker: 2 });
  });

  test("a step lists its calls, and a caller's pointers stay, muted", async () => {
    const steps = await stepsOf(
      `${ABC}function size(at) {\n  return at.next === head ? 1 : 1 + size(at.next);\n}\nsize(head);`,
    );
    const deepest = steps.find(({ caption }) => caption === 'Returns 1.');
    expect(deepest.calls).toEqual(
      ['a', 'b', 'c'].map((value) => ({ name: 'size', line: 8, variables: { at: `→ ${value}` } })),
    );
    expect([deepest.pointers, deepest.pointerMarks]).toEqual([
      { at: 3, 'at′': 2, 'at″': 1, head: 1 },
      { 'at′': 'muted', 'at″': 'muted' },
    ]);
    expect(steps.at(-1).calls).toEqual([]);
  });
});

test('a language that has no engine is named', async () => {
  const java =
    'public class Ring {\n  public static void main(String[] args) {\n    System.out.println(1);\n  }\n}';
  expect((await trace(java)).error.message).toMatch(
    /^This looks like Java, which is not supported/,
  );
});

test("a teacher's starters win over a language's own", () => {
  const exercise = { ...exercises.reverse, starters: { other: 'mine' } };
  const starterIn = (name) => exerciseIn(exercise, { ...javascript, name }).starter;
  expect([starterIn('other'), starterIn('javascript')]).toEqual([
    'mine',
    exercises.reverse.starter,
  ]);
  expect(() => exerciseIn({ ...exercise, starters: { c: 1 } }, javascript)).toThrow(
    'the starters of an exercise',
  );
});
