import { runInNewContext } from 'node:vm';
import { CList } from '@clist/core';
import { describe, expect, test } from 'vitest';
import { samplesOf } from './inputs.ts';
import { stepsOf } from './steps.ts';

const json = JSON.stringify;
const follow = (from, next, count) =>
  count && from ? [from, ...follow(next(from), next, count - 1)] : [];

/**
 * For each lesson: its `result`, from the last step; its `state`, an expression in the listing's own
 * variables; and that state as a step has `shown` it.
 */
const LESSONS = {
  pointerTour: {
    result: ({ stats }) => stats.head,
    state: '[list, list.head, list.ptr, list.toArray()]',
    shown: ({ list, stats, rows }) => [list, stats.head, stats.ptr, rows.current],
  },
  equality: {
    result: ({ stats }) => ({ equal: stats.equal === 'yes', steps: stats.steps }),
    state: '[ring, right, ring.travel]',
    shown: ({ list, other, stats }) => [list, other.toArray(), stats.steps],
  },
  zipper: {
    result: ({ rows }, steps) => ({
      ...rows,
      peeked: steps.filter((step) => step.marks).map((step) => step.list.head),
    }),
    state: '[visited.toReversed(), ahead.toReversed(), ahead.at(-1) ?? visited[0] ?? "none"]',
    shown: ({ rows, stats }) => [rows.visited, rows.ahead, stats.head],
  },
  linkedRing: {
    result: ({ rows }) => rows,
    state: `[popped, walked, ...[head, tail].map((from) =>
      follow(from, (node) => node.next, 12).map((node) => node.value))]`,
    shown: ({ rows, list, links, pointers }) => [
      rows.popped,
      rows.walked,
      ...[pointers.head, pointers.tail].map((from) =>
        follow(from, (ptr) => links[ptr], 12).map((ptr) => list.moveTo(ptr).head),
      ),
    ],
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
    state: '[hand.map((page) => page ?? ""), Object.values(bit).map((b) => `bit ${b}`), faults]',
    shown: ({ list, notes, stats }) => [list, Object.values(notes), stats.faults],
  },
  ringBuffer: {
    result: ({ rows }) => rows,
    state: '[slots, read, write, count, count, { output, overwritten }, overwritten.length]',
    shown: ({ list, pointers, stats, rows }) => [
      list.toOriginal(),
      pointers.read - 1,
      pointers.write - 1,
      stats.count,
      list.filter((value) => value !== '').size,
      rows,
      stats.overwritten,
    ],
  },
  caesar: {
    result: ({ stats }) => stats.output,
    state: '[ring, output]',
    shown: ({ list, stats }) => [list, stats.output],
  },
};

/** The listing, with a probe after each statement, and before each that may leave early. */
function withProbes(code, state) {
  const lines = code.map((text, index) => {
    const probe = `probe(${index + 1}, () => ${state});`;
    const before = /\b(return|continue|if)\b/.test(text) && index > 0 ? probe : '';
    const after = /;( \/\/.*)?$/.test(text) ? probe : '';
    if (text.includes('while (')) return text.replace('while (', `while (${probe.slice(0, -1)}, `);
    if (text.includes('} else')) return `${text}\n${after}`;
    // The end of a statement of several lines is also the end of its earlier lines.
    if (/^ *:/.test(text)) return `${text}\nprobe(${index}, () => ${state});${after}`;
    return `${before}${text}\n${after}`;
  });
  return lines.join('\n');
}

describe.each(Object.entries(LESSONS))('the listing of %s', (name, { result, state, shown }) => {
  const samples = samplesOf(name);
  const [{ code }] = samples;

  test('is a function of that name, in at most 56 columns', () => {
    expect(code[0]).toMatch(new RegExp(`^function ${name}\\(\\{ .* \\}\\) \\{$`));
    expect(code.filter((line) => line.length > 56)).toEqual([]);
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
    const listed = runInNewContext(`${withProbes(code, state)}; ${name}`, { CList, probe, follow });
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
        .filter((text) => !/ \+?= |\+\+|\.(push|pop)\(|admit\(/.test(text)),
    );
    expect(idle).toEqual([]);
  });
});
