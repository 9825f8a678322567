import type { Argument, Case, Exercise, Harness } from '@clist/lab';
import type { Dialect } from '../request.js';
import { adapt } from './adapt.js';
import { CASE, SUPPORT, type Plan } from './plan.js';
import { ringIn, signaturesOf, type Signature } from './signatures.js';
import { declare, INIT, literal } from './spelling.js';

/** The statements of a case, and how many of them build rings. */
function statementsOf(exercise: Exercise, trial: Case, dialect: Dialect) {
  const { main, methods, value } = signaturesOf(exercise);
  const lines: string[] = [];
  const written = ({ parameters }: Signature, args: readonly Argument[] = []) =>
    parameters.map(({ kind }, at) => {
      const ring = ringIn(args[at]);
      if (!ring) return literal(args[at], kind, dialect);
      const name = `head${lines.length ? lines.length + 1 : ''}`;
      const values = ring.map((item) => literal(item, value, dialect)).join(', ');
      lines.push(`${declare('ring', name, dialect)} = ring(${values});`);
      return name;
    });
  const args = written(main, trial.args);
  const rings = lines.length;
  const call = (name: string, list: string[]) => `${name}(${list.join(', ')});`;

  if (!trial.calls) {
    const holder = rings ? 'head' : declare('ring', 'head', dialect);
    lines.push((main.returns === 'ring' ? `${holder} = ` : '') + call(main.name, args));
  } else if (dialect === 'c') lines.push(`struct ${main.name} it;`, call(INIT, ['&it', ...args]));
  else lines.push(`${main.name} ${args.length ? call('it', args) : 'it;'}`);
  for (const { method, args: given } of trial.calls ?? []) {
    const list = written(
      methods.find(({ name }) => name === method)!,
      given,
    );
    lines.push(dialect === 'c' ? call(method, ['&it', ...list]) : call(`it.${method}`, list));
  }
  return { lines, rings };
}

/** What `ring(…)` is. It has no steps, as it is in a file of its own. */
function ringMaker(type: string, dialect: Dialect): string {
  const [field, next] = ['(*end)->value', `__builtin_va_arg(values, ${type})`];
  return `
static struct Node *clist_ring(int count, ...) {
  struct Node *first = 0, **end = &first;
  __builtin_va_list values;
  __builtin_va_start(values, count);
  for (; count--; end = &(*end)->next) {
    *end = (struct Node *)__builtin_calloc(1, sizeof(struct Node));
    ${dialect === 'c' ? `${field} = ${next}` : `new (&${field}) decltype(${field})(${next})`};
  }
  *end = first;
  return first;
}
#define ring(...) clist_ring(sizeof((${type}[]){0, __VA_ARGS__}) / sizeof(${type}) - 1, ##__VA_ARGS__)`;
}

/** The learner's code, then each case as a function. The number of `main`'s arguments chooses one. */
function program(exercise: Exercise, code: string, dialect: Dialect, index: number) {
  const { main, methods, hasRings, value } = signaturesOf(exercise);
  const own = `${code.replace(/\r\n?/g, '\n').trimEnd()}\n\n`;
  const cases = exercise.cases.map((trial) => statementsOf(exercise, trial, dialect).lines);
  const stride = Math.max(...cases.map((lines) => lines.length)) + 2;
  const functions = cases.map((lines, at) =>
    [
      `static void ${CASE}${at}(void) {`,
      ...lines,
      `}${'\n'.repeat(stride - lines.length - 1)}`,
    ].join('\n'),
  );
  const support = [
    ...cases.map((_, at) => `static void ${CASE}${at}(void);`),
    '#undef main',
    'int main(int count, char **words) {',
    ...cases.map((_, at) => `if (count == ${at + 2}) ${CASE}${at}();`),
    '}',
    hasRings ? ringMaker(value === 'string' ? 'const char *' : value, dialect) : '',
  ];
  const plan: Plan = {
    index,
    firstLine: own.split('\n').length,
    stride,
    support: support.join('\n'),
    names: [
      main.name,
      ...(methods.length && dialect === 'c' ? [INIT] : []),
      ...methods.map(({ name }) => name),
    ],
    truths: [main, ...methods].flatMap(({ name, returns }) => (returns === 'bool' ? name : [])),
  };
  return {
    own,
    code: `${own.slice(0, -1)}#include "${SUPPORT}"\n${functions.join('')}`,
    extra: plan,
  };
}

export const harnessFor = (dialect: Dialect): Harness => ({
  adapt: (exercise) => adapt(exercise, dialect),

  alone(exercise, learners) {
    const { code, extra } = program(exercise, learners, dialect, -1);
    return { code, extra };
  },

  withCase(exercise, trial, learners) {
    const { own, code, extra } = program(
      exercise,
      learners,
      dialect,
      exercise.cases.indexOf(trial),
    );
    const { lines, rings } = statementsOf(exercise, trial, dialect);
    const caseLine = extra.firstLine;
    const calls = trial.calls?.length ?? 1;
    const firstCall = caseLine + lines.length - calls + 1;
    return {
      code,
      extra,
      shown: `${own}int main(void) { // The case\n${lines.map((line) => `  ${line}\n`).join('')}}`,
      caseLine,
      ringLine: rings ? caseLine + 1 : undefined,
      instanceLine: trial.calls && firstCall - 1,
      callLines: Array.from({ length: calls }, (_, at) => firstCall + at),
    };
  },
});
