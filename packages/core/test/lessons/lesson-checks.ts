// What the tests of the lessons with pictures share.
import { CList } from '@clist/core';
import { compileFunction } from 'node:vm';
import { expect } from 'vitest';
import { seeded } from '../random.ts';

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export function onRandomInput(check) {
  for (let seed = 1; seed <= 120; seed++) check(seeded(seed * 104729));
}

/** Runs a lesson's listing on its own input, with only `CList` to hand. */
export const runListing = (name, { code, input }) =>
  compileFunction(`'use strict'; ${code.join('\n')} return ${name};`, ['CList'])(CList)(
    structuredClone(input),
  );

function isSound({ prompt, choices, answer, why }) {
  const distinct = choices.length > 1 && new Set(choices).size === choices.length;
  return distinct && answer in choices && !/undefined|NaN/.test([prompt, why, ...choices].join());
}

/** A lesson's steps, each checked for its caption, its line and its question. */
export function stepsOf(lesson) {
  const steps = [...lesson.steps()];
  const faulty = steps.filter(
    ({ caption, line, question }) =>
      !/^\S.*\.$/.test(caption) ||
      /undefined|null|NaN|\b1 (link|item|step|lap|game|round|key|swap|seat)s/.test(caption) ||
      !lesson.code[line - 1] ||
      (question && !isSound(question)),
  );
  expect(faulty).toEqual([]);
  return steps;
}

/** The right choice of each step whose prompt matches. */
export const answersTo = (steps, prompt) =>
  steps
    .filter(({ question }) => question && prompt.test(question.prompt))
    .map(({ question }) => question.choices[question.answer]);

/** Checks that a lesson asks enough, that one place is not always right, and that its listing is narrow. */
export function expectToTeach(lesson) {
  const places = stepsOf(lesson).flatMap(({ question }) => question?.answer ?? []);
  expect(places.length).toBeGreaterThanOrEqual(3);
  expect(new Set(places).size).toBeGreaterThan(1);
  expect(lesson.code.filter((line) => line.length > 58)).toEqual([]);
}
