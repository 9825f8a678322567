import { callOf, listed, methodText, ringName } from '../exercises/case-text.js';
import type { Harness } from '../trace/language.js';
import { TRACER, type Extra } from './protocol.js';

const extra: Extra = { isExercise: true };

export const harness: Harness = {
  adapt: (exercise) => exercise,
  alone: (_, code) => ({ code, extra }),

  withCase(exercise, trial, code) {
    const { rings, text } = callOf(exercise, trial, { new: 'new ' });
    const own = `${code.trimEnd()}\n\n`;
    const withCase = (makeRing: string) => {
      const lines = [
        ...rings.map((ring, at) => `let ${ringName(at + 1)} = ${makeRing}(${listed(ring)});`),
        ...(trial.calls
          ? [`const it = ${text};`, ...trial.calls.map((call) => `it.${methodText(call)};`)]
          : [`${trial.expect && 'ring' in trial.expect && rings.length ? 'head = ' : ''}${text};`]),
      ];
      return `${own}{ // The case\n${lines.map((line) => `  ${line}\n`).join('')}}`;
    };
    const caseLine = own.split(/\r\n?|\n/).length;
    const first = caseLine + rings.length + 1;
    return {
      shown: withCase('ring'),
      code: withCase(`${TRACER}.ring`),
      extra,
      caseLine,
      ringLine: rings.length ? caseLine + 1 : undefined,
      instanceLine: trial.calls && first,
      callLines: trial.calls?.map((_, at) => first + 1 + at) ?? [first],
    };
  },
};
