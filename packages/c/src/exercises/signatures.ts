/* An exercise has no types, so they are worked out from its cases. */
import type { Argument, Exercise, Expected } from '@clist/lab';

export type Kind = 'ring' | 'int' | 'double' | 'bool' | 'string' | 'void';

export interface Signature {
  name: string;
  parameters: { name: string; kind: Kind }[];
  returns: Kind;
}

export const ringIn = (argument: Argument | undefined) =>
  typeof argument === 'object' && argument && 'ring' in argument ? argument.ring : undefined;

function kindOf(value: Argument): Kind | 'array' {
  if (typeof value === 'number') return (value | 0) === value ? 'int' : 'double';
  if (typeof value === 'object') return ringIn(value) ? 'ring' : 'array';
  return typeof value === 'string' ? 'string' : 'bool';
}

/** The one type that all the values have. */
function common(values: (Argument | undefined)[], what: string): Kind {
  const kinds = new Set(values.flatMap((value) => (value == null ? [] : kindOf(value))));
  if (kinds.has('double')) kinds.delete('int');
  const [kind = 'void', other] = kinds;
  if (kind !== 'array' && !other) return kind;
  const is = kind === 'array' || other === 'array' ? 'an array' : `both ${kind} and ${other}`;
  throw new TypeError(`@clist/c: this exercise cannot be set in C or C++, as ${what} is ${is}`);
}

const valueOf = (expected: Expected | undefined): Argument | undefined =>
  !expected || 'ring' in expected ? expected : 'not' in expected ? expected.not : expected.value;

interface Call {
  args?: readonly Argument[];
  expect?: Expected;
}

/** The parameters have the names that they have in the exercise's own starter. */
function signature(
  name: string,
  calls: readonly Call[],
  starter: string,
  written = name,
): Signature {
  const list = new RegExp(`${written.replaceAll('$', '\\$')}\\s*\\(([\\w\\s,]*)\\)`).exec(starter);
  const names = list?.[1]!.match(/\w+/g) ?? [];
  const length = Math.max(...calls.map(({ args = [] }) => args.length));
  const parameters = Array.from({ length }, (_, at) => {
    const kind = common(
      calls.map(({ args }) => args?.[at]),
      `argument ${at + 1} of ${name}`,
    );
    return { name: names[at] ?? `argument${at + 1}`, kind: kind === 'void' ? 'ring' : kind };
  });
  const results = calls.map(({ expect }) => valueOf(expect));
  return { name, parameters, returns: common(results, `the result of ${name}`) };
}

/** What the learner writes: a function, or a class's constructor and `methods`. `value` is a node's type. */
export function signaturesOf({ name, cases, starter }: Exercise) {
  const calls = cases.flatMap((trial) => trial.calls ?? []);
  const methods = [...new Set(calls.map(({ method }) => method))]
    .sort((a, b) => starter.indexOf(`${a}(`) - starter.indexOf(`${b}(`))
    .map((method) =>
      signature(
        method,
        calls.filter((call) => call.method === method),
        starter,
      ),
    );
  const rings = cases.flatMap(({ args, expect }) => [...args, valueOf(expect)].map(ringIn));
  const value = common(
    rings.flatMap((ring) => ring ?? []),
    "a node's value",
  );
  return {
    main: signature(name, cases, starter, calls.length ? 'constructor' : name),
    methods,
    hasRings: rings.some(Boolean),
    value: value === 'void' ? 'int' : value,
  };
}
