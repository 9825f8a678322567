import * as lessons from '@clist/core/lessons';
import { seeded } from '../random.ts';
import { times } from './steps.ts';

const pick = (random, options) => options[random(options.length)];
const numbers = (count) => times(count, (i) => i + 1);

/**
 * Random input for each lesson. Where a test must tell items apart by name, they all differ.
 * The digests of `pinned-steps.test.ts` depend on it.
 */
const INPUTS = {
  pointerTour: (random) => ({ items: numbers(1 + random(8)) }),
  equality(random) {
    const left = times(random(7), () => pick(random, [1, 2, 2, '1']));
    const turn = random(left.length);
    const turned = [...left.slice(turn), ...left.slice(0, turn)];
    return { left, right: pick(random, [turned, turned, turned.toReversed(), [1, 2]]) };
  },
  zipper: (random) => ({
    items: numbers(random(5)),
    operations: times(random(20), (i) =>
      pick(random, [['insert', 10 + i], ['peek'], ['next'], ['prev'], ['delete']]),
    ),
  }),
  linkedRing: (random) => ({
    operations: times(random(16), (i) =>
      pick(random, [
        ['push', i],
        ['push', i],
        ['push', i],
        ['insertAfter', random(i), i],
        ['insertAfter', random(i), i],
        ['delete', random(i)],
        ['pop'],
        ['walk'],
        ['walk', 1 + random(7)],
      ]),
    ),
  }),
  josephus: (random) => ({
    people: random(3) ? 1 + random(20) : times(1 + random(12), (i) => `name${i}`),
    every: 1 + random(12),
  }),
  roundRobin: (random) => ({
    jobs: times(1 + random(6), (i) => ({
      name: `J${i}`,
      burst: 1 + random(8),
      arrival: random(2) && random(20),
    })),
    quantum: 1 + random(4),
  }),
  clockReplacement: (random) => ({
    frames: 1 + random(5),
    references: times(random(20), () => random(8)),
  }),
  ringBuffer: (random) => ({
    capacity: 1 + random(5),
    operations: times(random(25), (i) => (random(5) < 3 ? ['write', i] : ['read'])),
  }),
  caesar: (random) => ({
    text: times(random(10), () =>
      pick(random, ['A', 'K', 'Z', 'b', 'y', ' ', '!', 'ß', 'ı', '😀']),
    ).join(''),
    shift: random(120) - 60,
  }),
  rotateArray: (random) => ({ items: numbers(random(10)), by: random(30) - 15 }),
  floyd(random) {
    const cycle = random(9);
    return { tail: random(8) + (cycle ? 0 : 1), cycle };
  },
  consistentHashing(random) {
    const servers = [...new Set([10, ...times(random(5), () => 10 * random(10))])];
    const join = pick(random, [undefined, 5 + 10 * random(10)]);
    return {
      servers: random(3) ? servers : [...servers, 'A'],
      keys: times(random(9), (i) => pick(random, [random(100), `key ${i}`])),
      join,
      leave: join && pick(random, [undefined, join, ...servers]),
    };
  },
  gasStation(random) {
    const size = 1 + random(8);
    return { gas: times(size, () => random(7)), cost: times(size, () => random(6)) };
  },
  tournament: (random) => ({
    players: random(2) ? 2 + random(9) : times(2 + random(9), (i) => `name${i}`),
  }),
};

/** The default lesson of that name, and 60 on seeded random input. */
export function samplesOf(name) {
  const random = seeded(2027);
  const make = { ...lessons }[name];
  return [make(), ...times(60, () => make(INPUTS[name](random)))];
}
