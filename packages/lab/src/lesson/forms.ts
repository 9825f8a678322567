import * as lessons from '@clist/core/lessons';
import { jobs } from './jobs.js';
import * as kinds from './kinds.js';
import type { LessonInputs, LessonName } from './names.js';
import { operations } from './operations.js';
import { between, letters, NAMES, oneOf, PHRASES, someOf, times } from './random.js';
import { references } from './references.js';

/** A lesson, the kind of each of its fields, and input to try it on. */
export interface Form<I = Record<string, unknown>> {
  make(input?: I): lessons.Lesson<unknown>;
  fields: Record<keyof I, kinds.Kind>;
  random(): I;
}

const { countOrNames, items, number, numbers, optionalPlace, places, words } = kinds;

export const FORMS: { [N in LessonName]: Form<LessonInputs[N]> } = {
  pointerTour: {
    make: lessons.pointerTour,
    fields: { items },
    random: () => ({ items: letters(between(4, 8)) }),
  },
  equality: {
    make: lessons.equality,
    fields: { left: items, right: items },
    random() {
      const left = times(between(5, 7), () => between(1, 5));
      const cut = between(1, left.length - 1);
      const turned = [...left.slice(cut), ...left.slice(0, cut)];
      return { left, right: oneOf([turned, turned, turned.toReversed()]) };
    },
  },
  zipper: {
    make: lessons.zipper,
    fields: { items, operations: operations({ insert: 1, peek: 0, next: 0, prev: 0, delete: 0 }) },
    random: () => ({
      items: letters(between(4, 6)),
      operations: times(8, (at) =>
        oneOf<lessons.ZipperOperation>([
          ['next'],
          ['next'],
          ['prev'],
          at % 3 ? ['insert', at] : ['delete'],
        ]),
      ),
    }),
  },
  linkedRing: {
    make: lessons.linkedRing,
    fields: { operations: operations({ push: 1, pop: 0, walk: 1, insertAfter: 2, delete: 1 }) },
    random() {
      const [added, ...values] = someOf(
        times(9, (at) => at + 1),
        between(4, 5),
      );
      const pushes = values.map((value) => ['push', value] as const);
      const [target, deleted] = [oneOf(values), oneOf(values)];
      return {
        operations: [...pushes, ['insertAfter', target, added!], ['delete', deleted], ['pop']],
      };
    },
  },
  josephus: {
    make: lessons.josephus,
    fields: { people: countOrNames, every: number },
    random: () => ({ people: between(6, 16), every: between(2, 5) }),
  },
  roundRobin: {
    make: lessons.roundRobin,
    fields: { jobs, quantum: number },
    random: () => ({
      jobs: times(between(3, 5), (at) => ({
        name: `P${at + 1}`,
        burst: between(2, 9),
        arrival: between(0, at * 2),
      })),
      quantum: between(2, 4),
    }),
  },
  clockReplacement: {
    make: lessons.clockReplacement,
    fields: { frames: number, references },
    random: () => ({ frames: between(3, 5), references: times(14, () => between(1, 7)) }),
  },
  ringBuffer: {
    make: lessons.ringBuffer,
    fields: { capacity: number, operations: operations({ write: 1, read: 0 }) },
    random: () => ({
      capacity: between(3, 6),
      operations: letters(12).map((letter) => (between(0, 2) ? ['write', letter] : ['read'])),
    }),
  },
  caesar: {
    make: lessons.caesar,
    fields: { text: words, shift: number },
    random: () => ({ text: oneOf(PHRASES), shift: between(1, 13) * oneOf([1, -1]) }),
  },
  rotateArray: {
    make: lessons.rotateArray,
    fields: { items, by: number },
    random: () => ({ items: letters(between(6, 9)).toSorted(), by: between(1, 5) }),
  },
  floyd: {
    make: lessons.floyd,
    fields: { tail: number, cycle: number },
    random: () => ({ tail: between(1, 5), cycle: between(3, 9) }),
  },
  consistentHashing: {
    make: lessons.consistentHashing,
    fields: {
      space: number,
      servers: places,
      keys: places,
      join: optionalPlace,
      leave: optionalPlace,
    },
    random() {
      const [join, ...taken] = someOf(
        times(20, (at) => at * 5),
        12,
      );
      const sorted = (some: number[]) => some.toSorted((a, b) => a - b);
      return { space: 100, servers: sorted(taken.slice(0, 3)), keys: sorted(taken.slice(3)), join };
    },
  },
  gasStation: {
    make: lessons.gasStation,
    fields: { gas: numbers, cost: numbers },
    random() {
      // The same amounts in another order, so that a lap is just possible.
      const gas = times(between(5, 8), () => between(1, 7));
      return { gas, cost: someOf(gas, gas.length) };
    },
  },
  tournament: {
    make: lessons.tournament,
    fields: { players: countOrNames },
    random: () => ({ players: someOf(NAMES, between(4, 8)) }),
  },
};
