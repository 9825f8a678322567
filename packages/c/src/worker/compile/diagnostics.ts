import type { Stop } from '@clist/lab';

/** Why a program cannot be built. */
export type Refusal = Extract<Stop, { message: string }>;

const ERROR = /^(\S+?):(\d+):\d+: (?:fatal )?error: (.*)/m;
const OWN_LINE = /^(?:In file included from )?\/?main\.c(?:pp)?:(\d+):/m;

/** Clang's words where they would mislead, with what to say in their place. */
const PLAINER: [RegExp, string][] = [
  [
    /^'(.*)' file not found.*/,
    'The lab has no $1. A program here is one file, with the standard headers.',
  ],
  [
    /^function definition is not allowed here/,
    'A function begins inside another, which the lab cannot run. Is a } missing above?',
  ],
];

const refusal = (message: string, line?: number): Refusal => ({ cause: 'syntax', message, line });

/** The first error, at the learner's line, even if it was found in a template of the library. */
export function compileError(log: string): Refusal {
  const match = ERROR.exec(log);
  if (!match) return refusal('The compiler gave up on this program. It may be too large.');
  const line = OWN_LINE.exec(log.slice(match.index)) ?? OWN_LINE.exec(log);
  const said = match[3]!.replace(/(?<=\w)\$/g, '').replace(/ \(aka '[^']*'\)/g, '');
  const plainer = PLAINER.find(([pattern]) => pattern.test(said));
  const message = plainer ? said.replace(...plainer) : `Compiler error: ${said}`;
  return refusal(message, line ? Number(line[1]) : undefined);
}

/** The linker knows no lines, so the name is looked for in the code. */
export function linkError(log: string, lineOf: (name: string) => number | undefined): Refusal {
  if (/maximum memory too small|out of memory|[Nn]o space left/.test(log))
    return refusal('The program, with its global variables, is too large for the lab.');
  const symbol = /undefined symbol: (.*)/.exec(log)?.[1];
  if (!symbol)
    return refusal(`The program cannot be built: ${/error: (.*)/.exec(log)?.[1] ?? log}`);
  const name =
    /([\w~$]+)(?:\[abi:\w+\])?(?:<.*>)?(?:\(.*)?$/.exec(symbol)?.[1]?.replace(/\$$/, '') ?? symbol;
  const message = /^(?:sig|_)?(?:set|long)jmp$|^pthread_|^fork$/.test(name)
    ? `The lab cannot run ${name}.`
    : `${symbol.replace(/(?<=\w)\$/g, '').replace(/\(.*/, '')} is used, but is not defined anywhere.`;
  return { ...refusal(message, lineOf(name)), reason: 'unknown-name' };
}
