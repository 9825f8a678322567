import { CList } from '../../index.js';
import { asker } from '../asker.js';
import { MAX_ROW, nameOf, opening, plural } from '../display.js';
import type { LessonItem } from '../input.js';
import type { Question, Step } from '../lesson.js';
import { lineOf } from './code.js';

/** One thing for `zipper` to do. */
export type ZipperOperation =
  readonly ['insert', LessonItem] | readonly ['peek' | 'next' | 'prev' | 'delete'];

const topFirst = (stack: LessonItem[]) => opening(stack.slice(-MAX_ROW - 1).reverse());

/** The steps of `zipper`. */
export function* run(
  items: LessonItem[],
  operations: ZipperOperation[],
): Generator<Step<LessonItem>> {
  // The ring is kept apart from the stacks, to show that they agree.
  let list = CList.from(items);
  let visited: LessonItem[] = [];
  let ahead = items.toReversed();
  let reversals = 0;
  const ask = asker();
  const at = (offset: number) => nameOf(list.at(offset));
  const step = (piece: string, caption: string, question?: Question): Step<LessonItem> => ({
    list,
    caption,
    question,
    line: lineOf(piece),
    rows: { visited: topFirst(visited), ahead: topFirst(ahead) },
    stats: { head: list.head ?? 'none', reversals },
  });

  function* insert(item: LessonItem) {
    ahead.push(item);
    list = list.insert(item);
    yield step(
      'ahead.push(item)',
      `insert pushes ${at(0)} onto "ahead", so it is the new head. Nothing else has to move.`,
      ask('insert', () => ({
        prompt: `${at(0)} is to be inserted. Which item will then come just before it in the ring?`,
        right: at(-1),
        ofItems: true,
        wrong: [at(1), at(2), at(-2)].filter((name) => name !== at(0)),
        why: `${at(0)} goes on top of the old head, and so in front of it.`,
      })),
    );
  }

  function* prev() {
    if (visited.length === 0) {
      [visited, ahead] = [ahead.reverse(), []];
      reversals++;
      yield step(
        'visited = ahead',
        'prev needs the item before the head, but "visited" is empty. That item is at the bottom of "ahead", so the whole stack is turned over into "visited".',
        ask('prev', () => ({
          prompt: 'prev comes next. Once it is done, how many items will "visited" hold?',
          right: list.size - 1,
          wrong: [0, 1, list.size],
          why: 'All of "ahead" is turned over into "visited", and then one item moves back.',
        })),
      );
    }
    ahead.push(visited.pop()!);
    list = list.backward();
    yield step(
      'visited.pop()',
      `prev moves ${at(0)} from the top of "visited" back onto "ahead", where it is the head.`,
    );
  }

  function* leave(name: 'next' | 'delete') {
    const head = ahead.pop()!;
    if (name === 'next') visited.push(head);
    list = name === 'next' ? list.forward() : list.remove();
    yield step(
      name === 'next' ? 'visited.push' : 'function remove … ahead.pop',
      name === 'next'
        ? `next moves ${nameOf(head)} over to "visited", with one pop and one push.`
        : `delete pops ${nameOf(head)} and drops it. ${list.size ? `The item after it, ${at(0)}, is the new head.` : 'That was the only item.'}`,
    );
    if (ahead.length > 0 || visited.length === 0) return;
    [ahead, visited] = [visited.reverse(), []];
    reversals++;
    yield step(
      'ahead = visited',
      `"ahead" ran out: this is the wrap. Turning "visited" over refills it, with ${at(0)} on top. That takes ${plural(ahead.length, 'move')}, but going forward it happens only once a lap.`,
      ask('wrap', () => ({
        prompt: '"ahead" is empty, and must be refilled. Which item will be at its bottom?',
        right: at(-1),
        ofItems: true,
        wrong: [at(0), at(1), at(-2)],
        why: '"visited" is turned over, so its top, the item passed last, ends at the bottom.',
      })),
    );
  }

  yield step(
    'let visited',
    'Two stacks can hold a ring. "ahead" holds the items from the head to the end of the list, with the head on top. "visited" holds those before the head, the nearest on top.',
  );
  for (const [name, item] of operations) {
    if (name === 'insert') yield* insert(item);
    else if (list.size === 0) {
      const guard = `function ${name === 'delete' ? 'remove' : name} … return`;
      yield step(guard, `Both stacks are empty, so ${name} has nothing to work on.`);
    } else if (name === 'peek') {
      const caption = `peek gives ${at(0)}. Every operation leaves the head on top of "ahead", so there is no search.`;
      yield { ...step('ahead.at(-1)', caption), marks: { [list.ptr]: 'active' } };
    } else yield* name === 'prev' ? prev() : leave(name);
  }
}
