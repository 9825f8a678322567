import { CList } from '../index.js';
import { asker, type Ask } from './asker.js';
import { latest, nameOf, plural } from './display.js';
import { checksFor, type LessonItem } from './input.js';
import type { Lesson, Question, Step } from './lesson.js';
import { listing } from './listing.js';

/** The input of `josephus`. Each field has a default. */
export interface JosephusInput {
  /** How many, or their names. */
  people?: number | readonly LessonItem[];
  /** The count that puts a person out. */
  every?: number;
}

const { source, lineOf } = listing(`
function josephus({ people, every }) {
  let circle = seat(people);
  while (circle.size > 1) {
    // The head itself says 1.
    circle = circle.forward(every - 1);
    circle = circle.remove();
  }
  return circle.head;
~
~ function seat(people) {
~   if (Array.isArray(people)) {
~     return CList.from(people);
~   }
~   return CList.fromRange(1, people);
~ }
}`);

const who = (person?: LessonItem) =>
  typeof person === 'number' ? `person ${person}` : nameOf(person);

/** A question for the count that begins at the head, in a circle that began with `total`. */
function questionFor(ask: Ask, circle: CList<LessonItem>, every: number, total: number) {
  const count = (from: CList<LessonItem>) => from.forward(every - 1);
  const around = (from: CList<LessonItem>) => [1, -1, 2].map((offset) => nameOf(from.at(offset)));
  const begins = `The count to ${every} begins with ${who(circle.head)}.`;
  const first = count(circle);

  if (circle.size === total) return undefined;
  if (circle.size === Math.min(4, total - 2)) {
    return ask('survivor', () => {
      const order: string[] = [];
      let rest = circle;
      for (; rest.size > 1; rest = count(rest).remove()) order.push(who(count(rest).head));
      return {
        prompt: `${begins} Who will be the survivor?`,
        right: nameOf(rest.head),
        ofItems: true,
        wrong: circle.toArray().map(nameOf),
        why: `Out, in order: ${order.join(', ')}.`,
      };
    });
  }
  if (circle.size > 4 && circle.size === Math.ceil(total / 2)) {
    const second = count(first.remove());
    return ask('second', () => ({
      prompt: `${begins} One person goes out, and then another. Who is that second one?`,
      right: nameOf(second.head),
      ofItems: true,
      wrong: [nameOf(first.head), ...around(second)],
      why: `With ${who(first.head)} out, the next count begins with ${who(first.at(1))}.`,
    }));
  }
  if (circle.index + every <= circle.size) return undefined;
  return ask('wrap', () => ({
    prompt: `${begins} Who is out?`,
    right: nameOf(first.head),
    ofItems: true,
    wrong: around(first),
    why: 'The one who begins says 1, and the count carries on round the circle.',
  }));
}

function* run(people: number | LessonItem[], every: number): Generator<Step<LessonItem>> {
  let list: CList<LessonItem> = Array.isArray(people)
    ? CList.from(people)
    : CList.fromRange(1, people);
  const total = list.size;
  const ask = asker();
  const out: LessonItem[] = [];
  let rows = { out: latest(out) };
  const step = (
    piece: string,
    caption: string,
    mark?: string,
    question?: Question,
  ): Step<LessonItem> => ({
    list,
    caption,
    question,
    rows,
    line: lineOf(piece),
    center: `${list.size} left`,
    marks: mark ? { [list.ptr]: mark } : undefined,
    stats: { left: list.size, ...(mark === 'good' && { survivor: list.head! }) },
  });

  yield step(
    'let circle',
    total === 1
      ? `The circle holds only ${who(list.head)}, so no count is needed.`
      : `A circle of ${total} counts to ${every}, starting with ${who(list.head)}. Whoever says ${every} is out, and the next starts again from 1. Who will be left?`,
  );
  while (list.size > 1) {
    const first = who(list.head);
    const question = questionFor(ask, list, every, total);
    const laps = every > list.size ? ' It is longer than the circle, so it goes round again.' : '';
    list = list.forward(every - 1);
    yield step(
      'forward',
      every === 1
        ? `A count to 1 ends where it begins, on ${first}.`
        : `The count begins with ${first}, so reaching ${every} takes ${plural(every - 1, 'step')}, and ends on ${who(list.head)}.${laps}`,
      'bad',
      question,
    );
    out.push(list.head!);
    rows = { out: latest(out) };
    list = list.remove();
    yield step(
      'remove',
      `With ${who(out.at(-1))} out, the circle closes up, and the pointer falls on ${who(list.head)}.`,
    );
  }
  yield step('return', `No one else is left, so ${who(list.head)} is the survivor.`, 'good');
}

/** People in a circle are counted out until one is left. The result is `stats.survivor`. */
export function josephus(input: JosephusInput = {}): Lesson<LessonItem> {
  const check = checksFor('josephus');
  const given = check.fields('input', input, ['people', 'every']);
  const { people: givenPeople = 41, every: givenEvery = 3 } = given;
  const people = Array.isArray(givenPeople)
    ? check.list('people', givenPeople, check.item, 1)
    : check.integer('people', givenPeople, 1, 1_000_000);
  const every = check.integer('every', givenEvery, 1);

  return {
    title: 'The Josephus problem',
    input: { people, every },
    picture: { rotate: 'pointer', showOriginal: false, showRotation: false },
    ...source,
    steps: () => run(people, every),
  };
}
