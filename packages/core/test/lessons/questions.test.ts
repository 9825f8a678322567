import { caesar } from '@clist/core/lessons';
import { describe, expect, test } from 'vitest';
import { samplesOf } from './inputs.ts';
import { end, stepsOf, times } from './steps.ts';

const encipher = (text, shift) => end(caesar({ text, shift })).stats.output;
const turnsThatMatch = ({ left, right }) =>
  times(left.length, (k) => k).filter((k) =>
    right.every((item, i) => item === left[(i + k) % left.length]),
  );
const linkOf = ({ list, links }, ptr) =>
  `${list.moveTo(ptr).head} → ${list.moveTo(links[ptr]).head}`;
const markedOf = (step) => Number(Object.keys(step.marks)[0]);

/**
 * For each kind of prompt, the answer as the run itself bears it out. `before` is the step on show,
 * `later` starts with the step that asks, and `named` holds what the pattern captured.
 */
const ANSWERS = {
  pointerTour: [
    [/come last/, ({ later }) => later[0].rows.current.at(-1)],
    [/after (\d+) steps/, ({ before, named }) => before.list.at(+named[0])],
    [/moveTo\((\d+)/, ({ input, named }) => input.items[named[0] - 1]],
  ],
  equality: [
    [/How many steps/, ({ input }) => turnsThatMatch(input)[0] ?? 'They never match'],
    [/how many starts/, ({ input }) => input.left.length],
    [/fewest backward/, ({ input }) => input.left.length - turnsThatMatch(input).at(-1)],
  ],
  zipper: [
    [/just before it/, ({ before }) => before.list.toArray().at(-1)],
    [/its bottom/, ({ later }) => later[0].rows.ahead.at(-1)],
    [/"visited" hold/, ({ later }) => later[1].rows.visited.length],
  ],
  linkedRing: [
    [
      /take out (\d+)/,
      ({ before: { list }, named }) => list.seek((value) => value === +named[0]).at(-1),
    ],
    [/set first/, ({ later }) => linkOf(later[0], markedOf(later[0]))],
    [/read (\d+) values/, ({ later, named }) => later[named[0] - 1].rows.walked.at(-1)],
  ],
  josephus: [
    [/Who is out/, ({ later }) => later[1].rows.out.at(-1)],
    [/second one/, ({ later }) => later[3].rows.out.at(-1)],
    [/survivor/, ({ later }) => later.at(-1).stats.survivor],
  ],
  roundRobin: [
    [
      /will (\w+), at the back/,
      ({ later, named }) =>
        later.map((step) => step.timeline.at(-1)).find((span) => span.label === named[0]).start,
    ],
    [
      /finish first/,
      ({ before, later }) =>
        later.find(
          ({ marks, list }) => marks?.[list.ptr] === 'good' && before.list.includes(list.head),
        ).list.head,
    ],
    [/How long/, ({ before, later }) => later[0].stats.totalWait - before.stats.totalWait],
  ],
  clockReplacement: [
    [
      /replace/,
      ({ before, later }) =>
        before.list
          .toArray()
          .find(
            (page) =>
              !later.find((step) => step.marks?.[step.list.ptr] === 'bad').list.includes(page),
          ),
    ],
  ],
  ringBuffer: [
    [/could be written/, ({ before }) => before.list.filter((value) => value === '').size],
    [/a read give/, ({ later: [, , , done] }) => done.list.moveTo(done.pointers.read).head],
    [
      /all (\d+) values/,
      ({ before, named }) => before.list.moveTo(before.pointers.read).forward(+named[0]).index,
    ],
  ],
  caesar: [
    [/will (\w) become/, ({ input, named }) => encipher(named[0], input.shift)],
    [
      /back into/,
      ({ input, later }) =>
        later[0].question.choices.filter(
          (shift) => encipher(later[0].stats.output, shift) === input.text,
        ),
    ],
  ],
};

describe.each(Object.entries(ANSWERS))('the questions of %s', (name, answers) => {
  const samples = samplesOf(name);

  test('are at least three by default, with answers in different places', () => {
    const places = stepsOf(samples[0]).flatMap(({ question }) => question?.answer ?? []);
    expect(places.length).toBeGreaterThanOrEqual(3);
    expect(new Set(places).size).toBeGreaterThan(1);
  });

  test('have the right answer among distinct choices, which is not always the next item', () => {
    const notNext = new Set();
    for (const lesson of samples) {
      const steps = stepsOf(lesson);
      for (const [at, { question }] of steps.entries()) {
        if (!question) continue;
        const { prompt, choices, answer, why } = question;
        const [pattern, answerOf] = answers.find(([kind]) => kind.test(prompt));
        const [before, later, named] = [
          steps[at - 1],
          steps.slice(at),
          pattern.exec(prompt).slice(1),
        ];
        const expected = answerOf({ input: lesson.input, before, later, named });
        expect(`${prompt} ${choices[answer]}`).toBe(`${prompt} ${expected}`);
        expect(new Set(choices.map(String)).size).toBe(Math.max(2, choices.length));
        expect(`${prompt} ${why} ${choices}`).not.toMatch(/undefined|NaN/);
        if (`${choices[answer]}` !== `${before.list.at(1)}`) notNext.add(pattern);
      }
    }
    expect(notNext.size).toBe(answers.length);
  });
});
