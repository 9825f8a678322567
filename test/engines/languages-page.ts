// A page with every language. `run` and `judge` give what a test needs of a trace, as plain data.
import { c, cpp } from '@clist/c';
import { check, exerciseIn, exercises, javascript, trace } from '@clist/lab';
import { python } from '@clist/python';

const languages = { javascript, python, c, cpp };
const named = (name = 'python', at) => (at ? languages[name].at(at) : languages[name]);
const exerciseOf = (exercise) => exercises[exercise] ?? exercise;

const isRed = ({ marks, otherMarks, chords = [], arcs = [] }) =>
  [...Object.values({ ...marks }), ...Object.values({ ...otherMarks })].includes('bad') ||
  [...chords, ...arcs].some(({ mark }) => mark === 'bad');

export async function run(code, { language, at, ...options } = {}) {
  const progress = [];
  const began = performance.now();
  const onProgress = (one) => progress.push(one);
  const lesson = await trace(code, { ...options, language: named(language, at), onProgress });
  const ms = performance.now() - began;
  const steps = [...lesson.steps()];
  const terminal = lesson.terminal();
  return {
    ms,
    progress,
    error: lesson.error,
    waiting: lesson.waiting,
    terminal,
    lastLine: steps.at(-1)?.line,
    printed: terminal.flatMap(({ text, kind }) => (kind === 'typed' ? [] : text)).join(''),
    captions: steps.map(({ caption }) => caption),
    red: steps.filter(isRed).map(({ line, caption }) => `${line}: ${caption}`),
    rings: steps.map(({ list }) => list.toOriginal().join(' ')),
    calls: steps.map(({ calls = [] }) => calls.map(({ name }) => name).join(' ')),
  };
}

async function judge(exercise, code, language) {
  const { passed, message } = await check(exerciseOf(exercise), code, {
    language: named(language),
  });
  return { passed, message };
}

Object.assign(window, {
  run,
  judge,
  trace,
  python,
  exerciseIn: (exercise, language) => exerciseIn(exerciseOf(exercise), named(language)),
});
