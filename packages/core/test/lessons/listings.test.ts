import { runInNewContext } from 'node:vm';
import { CList } from '@clist/core';
import * as lessons from '@clist/core/lessons';
import { describe, expect, test } from 'vitest';
import { samplesOf } from './inputs.ts';
import { stepsOf, times } from './steps.ts';

const json = JSON.stringify;
const follow = (from, next, count) =>
  count && from ? [from, ...follow(next(from), next, count - 1)] : [];

/**
 * For each lesson: its `result`, from the last step; its `state`, an expression in the listing's own
 * variables; and that state as a step has `shown` it. A step shows the state just after its line, or
 * just after the next statement if the line is one of `pairs`.
 */
const LESSONS = {
  pointerTour: {
    result: ({ stats }) => stats.head,
    state: '[list, list.head, list.ptr, list.toArray()]',
    shown: ({ list, stats, rows }) => [list, stats.head, stats.ptr, rows.current],
  },
  equality: {
    result: ({ stats }) => ({ equal: stats.equal === 'yes', steps: stats.steps }),
    state: '[ring, right, steps]',
    shown: ({ list, other, stats }) => [list, other.toArray(), stats.steps],
  },
  zipper: {
    result: ({ rows }, steps) => ({
      ...rows,
      peeked: steps.filter((step) => step.marks).map((step) => step.list.head),
    }),
    state: '[visited.toReversed(), ahead.toReversed(), ahead.at(-1) ?? visited[0] ?? "none"]',
    pairs: /= \w+\.reverse/,
    shown: ({ rows, stats }) => [rows.visited, rows.ahead, stats.head],
  },
  linkedRing: {
    result: ({ rows }) => rows,
    state: `[head, tail].map((from) =>
      follow(from, (node) => node.next, 12).map((node) => node.value))`,
    shown: ({ list, links, pointers }) =>
      [pointers.head, pointers.tail].map((from) =>
        follow(from, (ptr) => links[ptr], 12).map((ptr) => list.moveTo(ptr).head),
      ),
  },
  josephus: {
    result: ({ stats }) => stats.survivor,
    state: '[circle, circle.size, `${circle.size} left`]',
    shown: ({ list, stats, center }) => [list, stats.left, center],
  },
  roundRobin: {
    result: ({ stats }) => stats.averageWait,
    state:
      '[queue.map((job) => job.name), queue.toOriginal().map((job) => `${job.left} left`), time, `time ${time}`, totalWait]',
    pairs: /time = toCome/,
    shown: ({ list, notes, stats, center }) => [
      list,
      Object.values(notes),
      stats.time,
      center,
      stats.totalWait,
    ],
  },
  clockReplacement: {
    result: ({ stats }) => stats.faults,
    state: '[pages.map((page) => page ?? ""), hand, bit, faults]',
    pairs: /bit\[hand\] = 0|pages\[hand\] =/,
    shown: ({ list, notes, stats }) => [
      list.toOriginal(),
      list.index,
      times(list.size, (i) => +(notes[i + 1] === 'bit 1')),
      stats.faults,
    ],
  },
  ringBuffer: {
    result: ({ rows }) => rows,
    state: '[slots.map((value) => value ?? ""), read, write, count, count]',
    pairs: /slots\[\w+\] =/,
    shown: ({ list, pointers, stats }) => [
      list.toOriginal(),
      pointers.read - 1,
      pointers.write - 1,
      stats.count,
      list.filter((value) => value !== '').size,
    ],
  },
  caesar: {
    result: ({ stats }) => stats.output,
    state: '[ring, output]',
    shown: ({ list, stats }) => [list, stats.output],
  },
  rotateArray: {
    result: ({ rows }) => rows.result,
    state: '[a]',
    shown: ({ rows }) => [rows.array],
    // A step that announces a reversal comes before it.
    ahead: /^ *reverse\(/,
  },
  floyd: {
    result: ({ stats: { meeting, entry } }) => ({ meeting, entry }),
    state: '[slow?.value, fast?.value]',
    shown: ({ pointers }) => [pointers.slow, pointers.fast],
  },
  consistentHashing: {
    result: ({ rows, stats }) => ({ owners: rows.owners, moved: stats.moved }),
    state: '[ring.toArray()]',
    shown: ({ list }) => [list.toOriginal()],
  },
  gasStation: {
    result: ({ stats }) => stats.start,
    state: '[tank, total]',
    pairs: /start = at/,
    shown: ({ stats }) => [stats.tank, stats.total],
  },
  tournament: {
    result: ({ stats }) => ({
      ...stats,
      schedule: expect.objectContaining({ length: stats.rounds }),
    }),
    // After the last round, the listing turns the ring once more than the picture does.
    state: '[Math.min(ring.travel, ring.size - 1), schedule.length]',
    shown: ({ list, stats }) => [list.travel, stats.rounds],
  },
};

/** The listing, with a probe after each statement, and before each that may leave early. */
function withProbes(code, { state, pairs, ahead }) {
  const probe = (line) => `probe(${line}, () => ${state})`;
  const lines = code.map((text, index) => {
    const own = probe(index + 1);
    if (/while \(/.test(text)) return text.replace('while (', `while (${own}, `);
    if (/for \(let/.test(text)) return text.replace('; ', `; ${own}, `);
    const before = /^ *(return|continue|if)\b/.test(text) || ahead?.test(text) ? `${own};` : '';
    const ends = /;( \/\/.*)?$/.test(text) && !pairs?.test(text);
    const paired = pairs?.test(code[index - 1]) ? `${probe(index)};` : '';
    return `${before}${text}\n${paired}${ends ? `${own};` : ''}`;
  });
  return lines.join('\n');
}

test('every lesson is here', () => {
  expect(Object.keys(LESSONS).sort()).toEqual(Object.keys(lessons).sort());
});

describe.each(Object.entries(LESSONS))('the listing of %s', (name, checks) => {
  const { result, shown } = checks;
  const samples = samplesOf(name);
  const [{ code, folded }] = samples;

  test('is a function of that name, with one statement a line in at most 56 columns', () => {
    expect(code[0]).toMatch(new RegExp(`^function ${name}\\(.*\\) \\{$`));
    const isPacked = (line) =>
      /;.*;|^ *(let|const) \w+ = [^([{]*, \w+ = /.test(line) && !/for \(/.test(line);
    expect(code.filter((line) => line.length > 56 || isPacked(line))).toEqual([]);
  });

  test('never lights a line that is folded, blank or a comment', () => {
    const lit = new Set(samples.flatMap(stepsOf).map(({ line }) => line));
    const isFolded = (line) => folded.some(([first, last]) => first <= line && line <= last);
    expect([...lit].filter((line) => isFolded(line) || /^ *(\/\/|$)/.test(code[line - 1]))).toEqual(
      [],
    );
  });

  test("gives the lesson's result", () => {
    const listed = runInNewContext(`'use strict'; ${code.join('\n')}; ${name}`, { CList });
    for (const lesson of samples) {
      const steps = stepsOf(lesson);
      expect(listed(lesson.input)).toEqual(result(steps.at(-1), steps));
    }
  });

  test('passes through each lit line in order, in the state that the step shows', () => {
    let trace;
    const probe = (line, read) => {
      try {
        trace.push(`${line}: ${json(read())}`);
      } catch (error) {
        // Early lines run before every variable is declared.
        if (error.name !== 'ReferenceError') throw error;
      }
    };
    const listed = runInNewContext(`${withProbes(code, checks)}; ${name}`, {
      CList,
      probe,
      follow,
    });
    for (const lesson of samples) {
      trace = [];
      listed(lesson.input);
      let at = 0;
      const strays = stepsOf(lesson).filter((step) => {
        const found = trace.indexOf(`${step.line}: ${json(shown(step))}`, at);
        at = Math.max(at, found);
        return found < 0;
      });
      expect(strays.map(({ line, caption }) => `${line}: ${caption}`)).toEqual([]);
    }
  });

  test('lights a line that changes something whenever the state on show changes', () => {
    const idle = samples.flatMap((lesson) =>
      stepsOf(lesson)
        .filter((step, i, all) => i > 0 && json(shown(step)) !== json(shown(all[i - 1])))
        .map(({ line }) => code[line - 1])
        .filter((text) => !/ \+?= |\+\+|\.(push|pop)\(|admitArrivals\(/.test(text)),
    );
    expect(idle).toEqual([]);
  });
});
