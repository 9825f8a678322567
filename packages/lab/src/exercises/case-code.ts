import { TRACER } from '../trace/recording.js';
import type { Argument, Case, Exercise, MethodCall } from './exercise.js';

export const ringIn = (argument: Argument | undefined) =>
  typeof argument === 'object' && argument && 'ring' in argument ? argument.ring : undefined;

const listed = (values: readonly unknown[] = []) =>
  values.map((value) => JSON.stringify(value)).join(', ');

const ringName = (count: number) => `head${count > 1 ? count : ''}`;

export const methodText = ({ method, args }: MethodCall): string => `${method}(${listed(args)})`;

/** The call that starts a case, and the rings that it is given. */
export function callOf({ name }: Exercise, { args, calls }: Case) {
  const rings: (readonly unknown[])[] = [];
  const written = args.map((argument) => {
    const ring = ringIn(argument);
    return ring ? ringName(rings.push(ring)) : JSON.stringify(argument);
  });
  return { rings, text: `${calls ? 'new ' : ''}${name}(${written.join(', ')})` };
}

/** The learner's code with a case after it: as it is shown, and as it is run. The two have the same lines. */
export function caseCode(exercise: Exercise, trial: Case, code: string) {
  const { rings, text } = callOf(exercise, trial);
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
  return {
    shown: withCase('ring'),
    code: withCase(`${TRACER}.ring`),
    caseLine: own.split(/\r\n?|\n/).length,
  };
}
