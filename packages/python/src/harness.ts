import type { Harness } from '@clist/lab';
import { asDefined, isName, literal, literals, snakeCase } from './spelling.js';
import { ringIn, starterOf } from './starter.js';

/** A job's `extra`, which marks it as an exercise's. tracer/run.py reads it. */
interface Extra {
  /** The lines whose steps have a result. */
  callLines: number[];
}

function pythonName(name: string): string {
  if (isName(snakeCase(name))) return snakeCase(name);
  throw new TypeError(
    `@clist/python: the exercise uses the name ${name}, which Python does not allow`,
  );
}

const inPythonWords = (task: string) =>
  task
    .replace(/\b(undefined|null)\b/g, 'None')
    .replace(/(?<=\b(?:gives?|returns?|or) )(?:true|false)\b/gi, (word) =>
      literal(/^t/i.test(word)),
    )
    .replace(/\b(a)n array\b/gi, '$1 list');

export const harness: Harness = {
  adapt: (exercise) => ({
    ...exercise,
    name: pythonName(exercise.name),
    task: inPythonWords(exercise.task),
    cases: exercise.cases.map((trial) => ({
      ...trial,
      calls: trial.calls?.map((call) => ({ ...call, method: pythonName(call.method) })),
    })),
    starter: starterOf(exercise),
  }),

  alone: (_, code) => ({ code, extra: { callLines: [] } satisfies Extra }),

  withCase({ name }, { args, calls, expect }, code) {
    const rings: [name: string, values: string][] = [];
    const given = args.map((argument) => {
      const ring = ringIn(argument);
      if (!ring) return literal(argument as Exclude<typeof argument, { ring: unknown }>);
      const head = `head${rings.length ? rings.length + 1 : ''}`;
      rings.push([head, literals(ring)]);
      return head;
    });
    const call = `${asDefined(name, code)}(${given.join(', ')})`;
    const lines = calls
      ? [
          `it = ${call}`,
          ...calls.map((one) => `it.${asDefined(one.method, code)}(${literals(one.args)})`),
        ]
      : [expect && 'ring' in expect && rings.length ? `head = ${call}` : call];

    const own = `${code.trimEnd()}\n\n`;
    const withRings = (make: string) =>
      [
        `${own}# The case`,
        ...rings.map(([head, all]) => `${head} = ${make}(${all})`),
        ...lines,
      ].join('\n');
    const caseLine = own.split(/\r\n?|\n/).length;
    const first = caseLine + rings.length + 1;
    const callLines = calls?.map((_, at) => first + 1 + at) ?? [first];
    return {
      shown: withRings('ring'),
      code: withRings('__clist_ring__'),
      extra: { callLines } satisfies Extra,
      caseLine,
      ringLine: rings.length ? caseLine + 1 : undefined,
      instanceLine: calls && first,
      callLines,
    };
  },
};
