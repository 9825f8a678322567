import { CList } from '@clist/core';
import * as lessons from '@clist/core/lessons';
import { describe, expect, test } from 'vitest';
import { seeded } from './random.ts';

const {
  caesar,
  clockReplacement,
  equality,
  josephus,
  linkedRing,
  pointerTour,
  ringBuffer,
  roundRobin,
  zipper,
} = lessons;

const stepsOf = (lesson) => [...lesson.steps()];
const end = (lesson) => stepsOf(lesson).at(-1);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Runs `check` on 150 seeded cases. It also gets `run`, which checks that each step is well formed. */
function onRandomInput(check) {
  for (let seed = 1; seed <= 150; seed++) check(seeded(seed * 7919), wellFormedSteps);
}

function wellFormedSteps(lesson) {
  const steps = stepsOf(lesson);
  const faults = steps.filter(({ list, caption, line = 1, marks, notes, pointers, links }) => {
    const ptrs = [
      ...Object.keys({ ...marks, ...notes, ...links }),
      ...Object.values({ ...pointers }),
    ];
    return (
      !(list instanceof CList) ||
      !/^\S.*[.?]$/s.test(caption) ||
      /undefined|NaN|\[object/.test(caption) ||
      !lesson.code[line - 1] ||
      ptrs.some((ptr) => !(ptr >= 1 && ptr <= list.size))
    );
  });
  expect(faults).toEqual([]);
  return steps;
}

describe.each(Object.entries(lessons))('%s', (_, make) => {
  test('has a default for all of its input', () => {
    expect(wellFormedSteps(make()).length).toBeGreaterThan(5);
    expect(make({}).input).toEqual(make().input);
  });

  test('gives the same steps on each run, and from its own input as JSON', () => {
    const lesson = make();
    const first = JSON.stringify(stepsOf(lesson));
    expect(JSON.stringify(stepsOf(lesson))).toBe(first);
    expect(JSON.stringify(stepsOf(make(JSON.parse(JSON.stringify(lesson.input)))))).toBe(first);
  });

  test('never changes a step that it has given', () => {
    const asGiven = Array.from(make().steps(), (step) => JSON.stringify(step));
    expect(stepsOf(make()).map((step) => JSON.stringify(step))).toEqual(asGiven);
  });
});

test('the pointer tour visits what index arithmetic does', () => {
  onRandomInput((random, run) => {
    const items = times(1 + random(9), (i) => `item${i}`);
    const n = items.length;
    const indexes = [0, 1 % n, n - 1, 0, n - 1, (n + 1) % n, Math.ceil(n / 2) - 1, 0];
    expect(run(pointerTour({ items })).map((step) => step.list.head)).toEqual(
      indexes.map((i) => items[i]),
    );
  });
});

describe('equality', () => {
  test('1…6 and 5 6 1 2 3 4 match after 4 steps', () => {
    const last = end(equality({ left: [1, 2, 3, 4, 5, 6], right: [5, 6, 1, 2, 3, 4] }));
    expect(last.stats).toEqual({ steps: 4, equal: 'yes' });
    expect(last.list.toArray()).toEqual(last.other.toArray());
  });

  test('agrees with a search in the doubled text', () => {
    onRandomInput((random, run) => {
      const left = times(random(5), () => random(2));
      const right = times(random(6) ? left.length : random(5), () => random(2));
      const at =
        left.length === right.length ? left.join('').repeat(2).indexOf(right.join('')) : -1;
      const spent = left.length === right.length ? left.length : 0;
      expect(run(equality({ left, right })).at(-1).stats).toEqual(
        at < 0 ? { steps: spent, equal: 'no' } : { steps: at, equal: 'yes' },
      );
    });
  });
});

test("the zipper's two stacks agree with the ring at each step, and with a queue at the end", () => {
  onRandomInput((random, run) => {
    const items = times(random(5), (i) => i);
    const operations = times(
      random(30),
      (i) => [['insert', 10 + i], ['peek'], ['next'], ['prev'], ['delete']][random(5)],
    );
    const steps = run(zipper({ items, operations }));
    for (const { rows, list } of steps)
      expect([...rows.ahead, ...rows.visited.toReversed()]).toEqual(list.toArray());

    const queue = [...items];
    for (const [name, item] of operations) {
      if (name === 'insert') queue.unshift(item);
      if (name === 'delete') queue.shift();
      if (name === 'next') queue.push(...queue.splice(0, 1));
      if (name === 'prev') queue.unshift(...queue.splice(-1));
    }
    expect(steps.at(-1).rows.ahead[0]).toBe(queue[0]);
    expect(steps.at(-1).list.toArray()).toEqual(queue);
  });
});

describe('the linked ring', () => {
  test('after pushing 1, 2, 3 pops 3, and a walk gives 2, 1, 2', () => {
    const operations = [['push', 1], ['push', 2], ['push', 3], ['pop'], ['walk', 3]];
    expect(end(linkedRing({ operations })).rows).toEqual({ popped: [3], walked: [2, 1, 2] });
  });

  test('agrees with a stack, ends as a closed ring, and rewires one link at a time', () => {
    onRandomInput((random, run) => {
      const operations = times(
        random(14),
        (i) => [['push', i], ['push', i], ['pop'], ['walk', 1 + random(4)]][random(4)],
      );
      const [stack, popped, walked] = [[], [], []];
      for (const [name, value] of operations) {
        if (name === 'push') stack.unshift(value);
        else if (name === 'pop') popped.push(...stack.splice(0, 1));
        else if (stack.length) walked.push(...times(value, (i) => stack[i % stack.length]));
      }
      const steps = run(linkedRing({ operations }));
      const last = steps.at(-1);
      expect([last.list.toArray(), last.rows]).toEqual([stack, { popped, walked }]);
      expect(Object.values(last.links)).toEqual(stack.map((_, i) => ((i + 1) % stack.length) + 1));

      const wiring = steps.map(
        ({ list, links }) =>
          new Map(list.toOriginal().map((value, i, all) => [value, all[links[i + 1] - 1]])),
      );
      const changes = wiring
        .slice(1)
        .map((now, i) => [...now].filter(([from, to]) => wiring[i].get(from) !== to).length);
      expect(Math.max(0, ...changes)).toBeLessThanOrEqual(1);
    });
  });
});

describe('Josephus', () => {
  test('41 and 3 leave 31', () => {
    const { stats, rows } = end(josephus({ people: 41, every: 3 }));
    expect([stats.survivor, rows.out.slice(0, 4), rows.out.at(-1)]).toEqual([
      31,
      [3, 6, 9, 12],
      16,
    ]);
  });

  test('takes names', () => {
    expect(end(josephus({ people: ['Ada', 'Bo', 'Cy'], every: 2 })).stats.survivor).toBe('Cy');
  });

  test('agrees with the recurrence', () => {
    onRandomInput((random, run) => {
      const [people, every] = [1 + random(70), 1 + random(90)];
      let survivor = 0;
      for (let n = 2; n <= people; n++) survivor = (survivor + every) % n;
      expect(run(josephus({ people, every })).at(-1).stats.survivor).toBe(survivor + 1);
    });
  });
});

describe('round robin', () => {
  test('bursts of 24, 3 and 3 with a quantum of 4 wait 17/3', () => {
    const jobs = [24, 3, 3].map((burst, i) => ({ name: `P${i}`, burst }));
    expect(end(roundRobin({ jobs, quantum: 4 })).stats.averageWait).toBe(17 / 3);
  });

  test('an arrival queues ahead of the job pre-empted at the same instant', () => {
    const jobs = [
      { name: 'A', burst: 4 },
      { name: 'B', burst: 1, arrival: 2 },
    ];
    expect(end(roundRobin({ jobs, quantum: 2 })).timeline.map((span) => span.label)).toEqual([
      'A',
      'B',
      'A',
    ]);
  });

  test('agrees with a simulation of each tick', () => {
    onRandomInput((random, run) => {
      const jobs = times(1 + random(5), (i) => ({
        name: `J${i}`,
        burst: 1 + random(8),
        arrival: random(3) && random(20),
      }));
      const quantum = 1 + random(4);
      const [queue, ran] = [[], []];
      let [running, used, waited] = [undefined, 0, 0];
      for (let time = 0; time < 70; time++) {
        queue.push(...jobs.filter((job) => job.arrival === time).map((job) => ({ ...job })));
        if (running?.burst && used === quantum) queue.push(running);
        if (!running?.burst || used === quantum) [running, used] = [queue.shift(), 0];
        waited += queue.length;
        if (!running) continue;
        running.burst--;
        used++;
        ran.push(`${time} ${running.name}`);
      }
      const { stats, timeline } = run(roundRobin({ jobs, quantum })).at(-1);
      expect(stats.averageWait).toBe(waited / jobs.length);
      expect(
        timeline.flatMap(({ label, start, end }) =>
          times(end - start, (i) => `${start + i} ${label}`),
        ),
      ).toEqual(ran);
    });
  });
});

describe('the clock', () => {
  test('has 8 faults on the textbook references', () => {
    expect(
      end(clockReplacement({ frames: 3, references: [2, 3, 2, 1, 5, 2, 4, 5, 3, 2, 5, 2] })).stats
        .faults,
    ).toBe(8);
  });

  test('agrees with a second-chance queue', () => {
    onRandomInput((random, run) => {
      const [frames, references] = [1 + random(5), times(random(40), () => random(8))];
      const queue = [];
      let faults = 0;
      for (const page of references) {
        const held = queue.find((entry) => entry.page === page);
        if (held) held.used = true;
        if (held) continue;
        faults++;
        while (queue.length === frames) {
          const oldest = queue.shift();
          if (oldest.used) queue.push({ ...oldest, used: false });
        }
        queue.push({ page, used: true });
      }
      const { stats, list, notes } = run(clockReplacement({ frames, references })).at(-1);
      expect(stats).toEqual({ faults, hits: references.length - faults });
      const held = list.map((page, offset) => ({
        page,
        used: notes[list.forward(offset).ptr] === 'bit 1',
      }));
      expect(held.toArray().filter(({ page }) => page !== '')).toEqual(queue);
    });
  });
});

test('the ring buffer agrees with a bounded queue', () => {
  onRandomInput((random, run) => {
    const capacity = 1 + random(5);
    const operations = times(random(40), (i) => (random(5) < 3 ? ['write', i] : ['read']));
    const [queue, output, overwritten] = [[], [], []];
    for (const [name, value] of operations) {
      if (name === 'read') output.push(...queue.splice(0, 1));
      else if (queue.push(value) > capacity) overwritten.push(queue.shift());
    }
    const { rows, list, pointers, stats } = run(ringBuffer({ capacity, operations })).at(-1);
    expect(rows).toEqual({ output, overwritten });
    expect(list.moveTo(pointers.read).take(stats.count)).toEqual(queue);
    expect(list.moveTo(pointers.read).forward(queue.length).ptr).toBe(pointers.write);
  });
});

describe('Caesar', () => {
  test('keeps case and other characters', () => {
    expect(end(caesar({ text: 'Hello, World!', shift: 3 })).stats.output).toBe('Khoor, Zruog!');
  });

  test('agrees with arithmetic on character codes', () => {
    onRandomInput((random, run) => {
      const text = times(
        random(20),
        () => ['é', 'ß', 'ı', '😀', '\n'][random(20)] ?? String.fromCharCode(32 + random(95)),
      ).join('');
      const shift = random(200) - 100;
      const expected = text.replace(/[a-zA-Z]/g, (letter) => {
        const base = letter < 'a' ? 65 : 97;
        return String.fromCharCode(base + ((letter.charCodeAt(0) - base + shift + 260) % 26));
      });
      expect(run(caesar({ text, shift })).at(-1).stats.output).toBe(expected);
    });
  });
});

test.each([
  [() => pointerTour({ items: [] }), RangeError, 'the length of items'],
  [() => pointerTour({ items: [{}] }), TypeError, 'items[0]'],
  [() => pointerTour(null), TypeError, 'input'],
  [() => equality({ right: 'abc' }), TypeError, 'right'],
  [() => zipper({ operations: [['jump']] }), RangeError, 'operations[0][0]'],
  [() => zipper({ operations: [['toString']] }), RangeError, 'operations[0][0]'],
  [() => zipper({ operations: ['next'] }), TypeError, 'operations[0]'],
  [() => zipper({ operations: [['next', 2]] }), TypeError, 'operations[0]'],
  [() => linkedRing({ operations: [['pop'], ['push']] }), TypeError, 'operations[1][1]'],
  [() => linkedRing({ operations: [['walk', 0]] }), RangeError, 'operations[0][1]'],
  [() => josephus({ people: 0 }), RangeError, 'people'],
  [() => josephus({ every: 1.5 }), RangeError, 'every'],
  [() => josephus({ every: '3' }), TypeError, 'every'],
  [() => josephus({ peple: 5 }), TypeError, 'each field of input'],
  [() => roundRobin({ quantum: 0 }), RangeError, 'quantum'],
  [
    () => roundRobin({ jobs: [{ name: 'A', burst: 1, arrival: -1 }] }),
    RangeError,
    'jobs[0].arrival',
  ],
  [
    () => roundRobin({ jobs: times(2, () => ({ name: 'A', burst: 1 })) }),
    RangeError,
    'jobs[1].name',
  ],
  [() => clockReplacement({ frames: NaN }), RangeError, 'frames'],
  [() => clockReplacement({ references: [1, null] }), TypeError, 'references[1]'],
  [() => ringBuffer({ capacity: Infinity }), RangeError, 'capacity'],
  [() => caesar({ text: 5 }), TypeError, 'text'],
  [() => caesar({ shift: null }), TypeError, 'shift'],
])('bad input is refused at the call, by name (%#)', (call, kind, field) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(`expected ${field} to be`);
});

test('a lesson keeps its own copy of the input', () => {
  const items = ['a', 'b'];
  const lesson = pointerTour({ items });
  items.push('c');
  expect(end(lesson).list.size).toBe(2);
});
