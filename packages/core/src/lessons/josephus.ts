import { CList } from '../index.js';
import { latest, plural } from './display.js';
import { checksFor, type LessonItem } from './input.js';
import type { Lesson, Step } from './lesson.js';

/** The input of `josephus`. Each field has a default. */
export interface JosephusInput {
  /** How many, or their names. */
  people?: number | readonly LessonItem[];
  /** The count that puts a person out. */
  every?: number;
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
    code: [
      'let circle = CList.from(people);',
      'while (circle.size > 1) {',
      '  circle = circle.forward(every - 1);',
      '  circle = circle.remove();',
      '}',
      'return circle.head;',
    ],
    *steps() {
      let list: CList<LessonItem> = Array.isArray(people)
        ? CList.from(people)
        : CList.fromRange(1, people);
      const out: LessonItem[] = [];
      const step = (line: number, caption: string, mark?: string): Step<LessonItem> => ({
        list,
        caption,
        line,
        center: `${list.size} left`,
        marks: mark ? { [list.ptr]: mark } : undefined,
        rows: { out: latest(out) },
        stats: { left: list.size, ...(mark === 'good' && { survivor: list.head! }) },
      });

      const who = (person?: LessonItem) =>
        typeof person === 'number' ? `person ${person}` : person;

      yield step(
        1,
        `A circle of ${list.size} counts from 1 to ${every}, starting with ${who(list.head)}. Whoever says ${every} is out, and the next starts again. Who will be left?`,
      );
      while (list.size > 1) {
        const first = who(list.head);
        const laps =
          every > list.size ? ' It is longer than the circle, so it goes round again.' : '';
        list = list.forward(every - 1);
        yield step(
          3,
          `The count begins with ${first}, so reaching ${every} takes ${plural(every - 1, 'step')}, and ends on ${who(list.head)}.${laps}`,
          'bad',
        );
        out.push(list.head!);
        list = list.remove();
        yield step(
          4,
          `With ${who(out.at(-1))} out, the circle closes, so later counts skip the gap. The pointer falls on ${who(list.head)}.`,
        );
      }
      yield step(6, `No one else is left to count, so ${who(list.head)} is the survivor.`, 'good');
    },
  };
}
