import type { Argument, Exercise } from '@clist/lab';
import { isName, snakeCase } from './spelling.js';

const NODES =
  '# A Node(value, next) has those two fields. The last leads back to the head.\n# An empty ring is None.\n';

export const ringIn = (argument: Argument) =>
  typeof argument === 'object' && argument && 'ring' in argument ? argument.ring : undefined;

/** The parameters as the JavaScript starter names them, or else by what they are given. */
function parameters(starter: string, name: string, args: readonly Argument[] = []): string[] {
  const listed = new RegExp(String.raw`\b${name}\s*\(([^()]*)\)\s*\{`).exec(starter)?.[1];
  const named = listed?.split(',').map((one) => snakeCase(one.trim()));
  if (named?.length === args.length && named.every(isName)) return named;
  const kinds = args.map((argument) => (ringIn(argument) ? 'head' : 'value'));
  return kinds.map((kind, at) => {
    const count = kinds.slice(0, at + 1).filter((one) => one === kind).length;
    return count > 1 ? `${kind}${count}` : kind;
  });
}

/** An empty function, or a class with the methods that the cases call. */
export function starterOf({ name, starter, cases }: Exercise): string {
  const { args, calls } = cases[0]!;
  const hasNodes = cases.some(
    (trial) => trial.args.some(ringIn) || (trial.expect && 'ring' in trial.expect),
  );
  const note = hasNodes ? NODES : '';
  if (!calls)
    return `${note}def ${snakeCase(name)}(${parameters(starter, name, args).join(', ')}):\n    pass\n`;

  const method = (own: string, inJavaScript: string, given?: readonly Argument[]) => {
    const all = ['self', ...parameters(starter, inJavaScript, given)];
    return `    def ${own}(${all.join(', ')}):\n        pass\n`;
  };
  const called = new Map(
    cases.flatMap((trial) => trial.calls ?? []).map((one) => [one.method, one]),
  );
  const methods = [...called.values()]
    .sort((a, b) => starter.indexOf(a.method) - starter.indexOf(b.method))
    .map((call) => method(snakeCase(call.method), call.method, call.args));
  const all = [method('__init__', 'constructor', args), ...methods];
  return `${note}class ${snakeCase(name)}:\n${all.join('\n')}`;
}
