import { trace } from '@clist/lab';
import { expect, test, vi } from 'vitest';
import { programs } from '../programs/index.ts';

vi.setConfig({ testTimeout: 30_000 });

const runs = new Map();
async function run(name) {
  if (!runs.has(name)) {
    const lesson = await trace(programs[name]);
    runs.set(name, { ...lesson, steps: [...lesson.steps()] });
  }
  return runs.get(name);
}

/** A step's ring in words: `a>b` is a link, `!` a node to blame and `~` a muted one. Then the arrows. */
function picture({ list, links, marks, pointers }) {
  const label = (ptr) => (ptr ? `${list.toOriginal()[ptr - 1]}` || '_' : 'null');
  const nodes = list.toOriginal().map((_, at) => {
    const sign = { bad: '!', muted: '~' }[marks[at + 1]] ?? '';
    return sign + label(at + 1) + (links ? `>${label(links[at + 1])}` : '');
  });
  const arrows = Object.entries(pointers).map(([name, ptr]) => `${name}=${label(ptr)}`);
  return `${nodes.join(' ')} | ${arrows.join(' ')}`.trim();
}

/** What each prints, and its last picture. */
const RIGHT = {
  class: ['20 -> 30', '~10>20 20>30 30>20 | head=20 tail=30'],
  literals: ['X A', 'C>A A>X X>B B>A | c=C b=B a=A'],
  doubly: ['3 4', '1>3 2>3 3>4 4>1 | head=1 two=2'],
  sentinel: ['a', '_>b ~a>null b>_ | dummy=_'],
  queue: ['5;true false', '8 6 7 | front=6 rear=6'],
  join: ['1 2', '1>3 3>2 2>4 4>1 | odd=3 even=4 all=4'],
  split: ['1 4', '1>2 2>3 3>1 4>5 5>6 6>4 | head=1 temp=6'],
  recursion: ['15', '4>5 5>6 6>4 |'],
  typescript: ['do;re;mi', 'do>re re>mi mi>do | tail=mi'],
  private: ['Intro', 'Intro>Blue Blue>Outro Outro>Intro | current=Intro'],
  josephus: ['3', '1>3 ~2>3 3>3 ~4>5 ~5>3 | first=1 p=3'],
  reverse: ['3 2', '1>3 2>1 3>2 | head=3'],
  emptied: ['7', '7>null | gone=7'],
  sorted: ['20', '10>20 20>30 30>40 40>10 | head=10'],
  'new-head': ['2', '1>2 2>3 3>2 | last=3 head=1 newHead=2'],
};

/** What the step with the bug says, and its centre and picture. */
const WRONG = {
  'tail-not-relinked': [
    'head now points to 2. Now tail leads to 1, not to head.',
    'ends apart',
    '1>2 2>3 !3>1 | head=2 tail=3',
  ],
  prepend: [
    'head now points to 1. The ring is broken: 3 leads to 2, and nothing leads back to head.',
    'broken',
    '1>2 2>3 !3>2 | node=1 head=1 tail=3',
  ],
  'until-null': [
    'The loop on line 7 was still going at the limit of 10,000 steps. Most likely it never ends.',
    '',
    expect.stringContaining('1>2 2>3 3>1 | p='),
  ],
  'one-node': ['this.head still points to 42.', '', '42>42 | head=42 last=42'],
  full: ['queue[0] is now "d", in place of "a".', 'queue', 'd b c | front=d rear=d'],
  'no-modulo': ['read is now 3. That takes read past the last slot.', 'data', '1 2 3 | write=1'],
  'lost-prev': [
    'at.next now points to 2. The ring is broken backwards: 2 leads to 3, but the prev of 3 is not 2.',
    'prev is off',
    '1>2 2>3 !3>1 | node=2 at=1 head=1 tail=3',
  ],
  order: [
    'p.next now points to X. The ring is broken: after X comes nothing. Nothing reaches B and C any more.',
    'broken',
    'A>X !X>null ~B>C ~C>A | fresh=X p=A start=A',
  ],
  'never-closed': ['cur is now null.', 'open', '1>2 2>3 3>null | head=1'],
  recursion: [
    'The calls went too deep for the stack. Most likely the recursion never ends: on a ring, next is never null.',
    '',
    expect.stringContaining('1>2 2>1'),
  ],
  join: [
    'left.next.next now points to 3. The ring is broken: 4 leads to 3, and nothing leads back to 1.',
    'broken',
    '1>2 2>3 3>4 !4>3 | left=1 right=3',
  ],
  split: [
    'middle.next now points to 1. The ring is broken: 4 leads to 1, and nothing leads back to headB.',
    'broken',
    '1>2 2>1 3>4 !4>1 | headA=1 middle=2 headB=3',
  ],
  'skips-one': [
    'last.next now points to d. Nothing reaches a any more.',
    '',
    'c>d d>b ~a>b b>c | last=c node=d',
  ],
};

test.each(Object.keys(programs).filter((name) => name.startsWith('right-')))(
  '%s ends unbroken',
  async (name) => {
    const { output, error, steps } = await run(name);
    expect([output.join(';'), picture(steps.at(-1))]).toEqual(RIGHT[name.slice(6)]);
    expect(error).toBeUndefined();
    expect(steps.at(-1).center).toMatch(/^(|empty|items)$/);
  },
);

test.each(Object.keys(programs).filter((name) => name.startsWith('wrong-')))(
  '%s is plain at its step',
  async (name) => {
    const [caption, ...shown] = WRONG[name.slice(6)];
    const step = (await run(name)).steps.find((one) => one.caption === caption);
    expect(step && [step.center, picture(step)]).toEqual(shown);
  },
);

test.each(Object.keys(programs).filter((name) => !/queue|full|modulo|join|right-split/.test(name)))(
  'the nodes of %s keep their angles',
  async (name) => {
    const { steps } = await run(name);
    const seats = ({ list, angles }) =>
      list.toOriginal().map((label, at) => [angles[at + 1], label]);
    const last = new Map(seats(steps.at(-1)));
    // A node has no label until its constructor gives it one.
    const moved = steps
      .flatMap(seats)
      .filter(([angle, label]) => !last.has(angle) || (label !== '' && last.get(angle) !== label));
    expect([last.size > 0, moved]).toEqual([true, []]);
  },
);

test('the last step says again what is wrong', async () => {
  const { steps } = await run('wrong-tail-not-relinked');
  expect(steps.at(-1).caption).toBe('Prints "1". Now tail leads to 1, not to head.');
});

test('a name that is left on a deleted node does not make the ring look broken', async () => {
  const { steps } = await run('right-josephus');
  expect(steps.filter(({ center }) => center === 'broken')).toEqual([]);
});

test("a list keeps its arrows while a node's constructor runs", async () => {
  const { steps } = await run('right-sorted');
  const step = steps.find(({ caption }) => caption === 'this.value is now 30.');
  expect(picture(step)).toMatch(/\| head=10 this=30$/);
});

test('an error says since when the ring has been wrong', async () => {
  const lesson = await trace(
    'let head = { value: 1 };\nhead.next = head;\nhead = { value: 0, next: head };\nlet n = 0;\nnull.x;',
  );
  expect([...lesson.steps()].at(-1).caption).toMatch(
    /of null\. The ring has been wrong since step 3, on line 3\.$/,
  );
});
