import { CList } from '../index.js';
import { asker } from './asker.js';
import { plural } from './display.js';
import { checksFor } from './input.js';
import type { Lesson, Step } from './lesson.js';
import { listing } from './listing.js';

/** The input of `floyd`. Each field has a default. */
export interface FloydInput {
  /** How many nodes lead into the cycle. */
  tail?: number;
  /** How many nodes the cycle has. With 0 the list ends. */
  cycle?: number;
}

const { source, lineOf } = listing(`
function floyd({ tail, cycle }) {
  const head = buildList(tail, cycle);
  let slow = head;
  let fast = head;

  // Is there a loop?
  do {
    slow = slow.next;
    fast = fast.next?.next;
    if (!fast) {
      return { meeting: 'none', entry: 'none' };
    }
  } while (slow !== fast);
  const meeting = slow.value;

  // Where does it begin?
  slow = head;
  while (slow !== fast) {
    slow = slow.next;
    fast = fast.next;
  }
  const entry = slow.value;
  return { meeting, entry };
~
~ // Nodes 1, 2, 3 and so on, as a lasso.
~ function buildList(tail, cycle) {
~   const first = { value: 1, next: null };
~   let last = first;
~   let entry = tail === 0 ? first : null;
~   for (let i = 2; i <= tail + cycle; i++) {
~     last.next = { value: i, next: null };
~     last = last.next;
~     if (i === tail + 1) entry = last;
~   }
~   last.next = entry;
~   return first;
~ }
}`);

function* run(tail: number, cycle: number): Generator<Step<number>> {
  const ask = asker();
  const list = CList.fromRange(1, tail + cycle);
  const next = (node: number | null) =>
    node && (node < list.size ? node + 1 : cycle ? tail + 1 : null);
  let slow: number | null = 1;
  let fast: number | null = 1;
  const stats: Record<string, string | number> = { moves: 0, meeting: '?', entry: '?' };
  const step = (piece: string, caption: string, more?: Partial<Step<number>>): Step<number> => ({
    list,
    caption,
    line: lineOf(piece),
    pointers: { ...(slow && { slow }), ...(fast && { fast }) },
    center: cycle ? '' : 'no loop',
    stats: { ...stats },
    ...more,
  });

  yield step(
    'let fast',
    'Does this list loop? A program sees only one link at a time. So it starts two pointers on node 1: slow, the tortoise, and fast, the hare.',
  );
  let moves = 0;
  let gap = 0;
  do {
    const gapBefore = gap;
    [slow, fast] = [next(slow), next(next(fast))];
    stats.moves = ++moves;
    if (!slow || !fast) {
      yield step('?.next', 'Fast tries to follow two links, and runs off the end of the list.');
      Object.assign(stats, { meeting: 'none', entry: 'none' });
      yield step("'none'", 'A list with a loop has no end to run off, so this one has no loop.', {
        question: ask('end', () => ({
          prompt: 'Fast has reached null. What does that show?',
          right: 'There is no loop',
          wrong: ['Fast jumped over the loop', 'Nothing, until slow gets there too'],
          why: 'Fast follows every link, two in a move. Once in a loop it could never leave.',
        })),
      });
      return;
    }
    const moved = `Slow follows one link, to ${slow}, and fast two, to ${fast}.`;
    gap = slow > tail ? (slow - fast + cycle) % cycle : 0;
    if (gap) {
      yield step('?.next', `${moved} Round the loop, fast is ${plural(gap, 'link')} behind slow.`, {
        arcs: [{ from: fast, to: slow, mark: 'active', arrow: true }],
        center: `gap ${gap}`,
        question:
          moves === Math.max(1, tail) + 1
            ? ask('gap', () => ({
                prompt: `Fast is ${gapBefore} links behind slow. How many more moves until they meet?`,
                right: gapBefore,
                wrong: [Math.ceil(gapBefore / 2), 2 * gapBefore, cycle],
                why: 'Each move adds one link to the gap and takes two away, so it shrinks by 1.',
              }))
            : undefined,
      });
    } else if (slow === fast) {
      yield step('?.next', `${moved} They meet, which can only happen in a loop.`, {
        center: 'gap 0',
        marks: { [slow]: 'active' },
        question: gapBefore
          ? ask('jump', () => ({
              prompt:
                'Fast is one link behind slow, and takes two at a time. Can it jump over slow?',
              right: 'No: it lands on slow',
              wrong: ['Yes: they meet a lap later', 'Only if the loop has an odd length'],
              why: 'Slow moves too, so fast gains exactly one link. The gap cannot skip 0.',
            }))
          : undefined,
      });
    } else {
      const where = fast > tail ? ' Fast is in the loop, and will circle until slow comes.' : '';
      yield step('?.next', moved + where);
    }
  } while (slow !== fast);

  const meeting: number = slow;
  const marks = { [meeting]: 'active' };
  stats.meeting = meeting;
  yield step(
    'const meeting',
    `Fast has followed ${plural(moves, 'link')} more than slow to reach the same node, so that is a whole number of laps: ${plural(moves / cycle, 'lap')} of ${cycle}.`,
    { marks },
  );
  slow = 1;
  yield step(
    'const meeting … slow = head',
    `Where does the loop begin? Slow starts again on node 1, and fast stays on ${meeting}. Fast is now whole laps ahead, so from here both go at the same pace.`,
    { marks },
  );
  for (let walked = 1; slow !== fast; walked++) {
    [slow, fast] = [next(slow)!, next(fast)!];
    stats.moves = ++moves;
    yield step('fast.next;', `Each follows one link: slow to ${slow}, and fast to ${fast}.`, {
      marks,
      question:
        walked === 1
          ? ask('entry', () => ({
              prompt: 'Both now follow one link at a time. On which node will they first meet?',
              right: tail + 1,
              ofItems: true,
              wrong: [meeting, tail, list.size],
              why: 'Whole laps make no difference inside the loop, so they meet as slow enters it.',
            }))
          : undefined,
    });
  }
  stats.entry = slow;
  yield step(
    'const entry',
    `Pointers that are whole laps apart coincide as soon as both are in the loop. So node ${slow} is its entry, found with just two pointers.`,
    { marks: { ...marks, [slow]: 'good' } },
  );
}

/** The tortoise and the hare find a list's loop. The result is `stats.meeting` and `stats.entry`. */
export function floyd(input: FloydInput = {}): Lesson<number> {
  const check = checksFor('floyd');
  const given = check.fields('input', input, ['tail', 'cycle']);
  const { tail: givenTail = 4, cycle: givenCycle = 7 } = given;
  const cycle = check.integer('cycle', givenCycle, 0, 1000);
  const tail = check.integer('tail', givenTail, cycle ? 0 : 1, 1000);
  return {
    title: 'The tortoise and the hare',
    input: { tail, cycle },
    picture: { tail, showPointer: false, showOriginal: false, showRotation: false },
    ...source,
    steps: () => run(tail, cycle),
  };
}
