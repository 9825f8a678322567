import type { Exercise, Expected } from '@clist/lab';
import type { Dialect } from '../request.js';
import { ringIn, signaturesOf, type Kind, type Signature } from './signatures.js';
import { declare, INIT, NULL } from './spelling.js';

function starterOf(exercise: Exercise, dialect: Dialect): string {
  const { main, methods, value } = signaturesOf(exercise);
  const isC = dialect === 'c';
  const list = ({ parameters }: Signature, ...first: string[]) =>
    [...first, ...parameters.map(({ kind, name }) => declare(kind, name, dialect))].join(', ');
  const define = (one: Signature, ...first: string[]) =>
    `${declare(one.returns, one.name, dialect)}(${list(one, ...first)}) {\n  \n}\n`;
  const headers = isC ? ['stdbool.h', 'stdio.h', 'stdlib.h'] : ['iostream', 'string', 'vector'];
  const top = headers.map((header) => `#include <${header}>\n`).join('');
  const { name } = exercise;

  if (!methods.length) {
    const fields = [declare(value, 'value', dialect), declare('ring', 'next', dialect)];
    const node = `struct Node {\n${fields.map((field) => `  ${field};\n`).join('')}};\n`;
    const note = `// The last node leads back to the head. An empty ring is ${NULL[dialect]}.\n`;
    return [top, note + node, define(main)].join('\n');
  }
  if (isC) {
    const all = [{ ...main, name: INIT }, ...methods];
    const functions = all.map((one) => define(one, `struct ${name} *self`));
    return [top, `struct ${name} {\n  \n};\n`, ...functions].join('\n');
  }
  const members = [`${name}(${list(main)}) {\n  \n}\n`, ...methods.map((one) => define(one))];
  return `${top}\nclass ${name} {\n  \n\npublic:\n${members.join('\n').replace(/^(?=.)/gm, '  ')}};\n`;
}

/** The exercise in C or C++, where a function that gives a number cannot give nothing, and gives -1. */
export function adapt(exercise: Exercise, dialect: Dialect): Exercise {
  const { main, methods } = signaturesOf(exercise);
  const none = {
    int: -1,
    double: -1,
    bool: false,
    string: dialect === 'c' ? null : '',
    ring: null,
  };
  const standIns = new Set<string>();

  function expecting(expected: Expected, returns: Kind): Expected {
    if ('ring' in expected || returns === 'void') return 'value' in expected ? {} : expected;
    if ('not' in expected) return { not: expected.not ?? none[returns] };
    if (expected.value != null) return expected;
    standIns.add(none[returns] === null ? NULL[dialect] : JSON.stringify(none[returns]));
    return { value: none[returns] };
  }

  const cases = exercise.cases.map(({ expect, calls, ...trial }) => ({
    ...trial,
    ...(expect && { expect: expecting(expect, main.returns) }),
    ...(calls && {
      calls: calls.map((call) => {
        const { returns } = methods.find(({ name }) => name === call.method)!;
        return { ...call, expect: expecting(call.expect, returns) };
      }),
    }),
  }));
  const [standIn = NULL[dialect]] = standIns;
  const shrinks = cases.some(
    ({ args, expect }) =>
      expect && 'ring' in expect && expect.ring.length < (ringIn(args[0])?.length ?? 0),
  );
  const free = dialect === 'c' ? 'Free' : 'Delete';
  const task = exercise.task.replace(/\b(?:undefined|null)\b/g, standIn);
  const more = [
    standIns.size && !task.includes(standIn) && `Where there is nothing to give, give ${standIn}.`,
    shrinks && `${free} a node that you unlink.`,
    !methods.length &&
      main.returns !== 'ring' &&
      !main.parameters.some(({ kind }) => kind === 'ring') &&
      `${free} any nodes that you make.`,
  ];
  return {
    ...exercise,
    cases,
    task: [task, ...more].filter(Boolean).join(' '),
    starter: starterOf(exercise, dialect),
  };
}
