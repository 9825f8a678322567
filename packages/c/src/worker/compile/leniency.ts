/* Coursework that GCC 12 or Turbo C accepts, and Clang does not. No change here moves a line. */
import type { Dialect } from '../../request.ts';
import { isWord, tokenAt, tokenise } from '../source/tokens.ts';

const replace = (code: string, start: number, end: number, text: string) =>
  code.slice(0, start) + text + code.slice(end);

/** Gives `main` the type `int`. */
export function modernise(code: string, dialect: Dialect): string {
  const tokens = tokenise(code);
  let depth = 0;
  for (const [at, { text, start }] of tokens.entries()) {
    depth += text === '{' ? 1 : text === '}' ? -1 : 0;
    if (text !== 'main' || depth || tokens[at + 1]?.text !== '(') continue;
    const before = tokens[at - 1];
    if (before?.text === 'void') code = replace(code, before.start, before.start + 4, 'int ');
    else if (dialect === 'cpp' && !isWord(before)) return replace(code, start, start, 'int ');
  }
  return code;
}

/** C++: blanks the `= {0}` of each array whose length is a variable. The hooks fill it with zeros. */
export function withoutZeros(log: string, code: string): string {
  const tokens = tokenise(code);
  for (const [, line, column] of log.matchAll(/(\d+):(\d+): error: variable-sized object/g)) {
    const from = tokens[tokenAt(tokens, Number(line), Number(column))]!.start;
    const match = /^([^=;]*)=\s*\{\s*(?:0|false|NULL|nullptr)?\s*\}/.exec(code.slice(from));
    if (!match) continue;
    const [start, end] = [from + match[1]!.length, from + match[0].length];
    code = replace(code, start, end, code.slice(start, end).replace(/\S/g, ' '));
  }
  return code;
}

/** The C library's functions that do not return `int`, and that Clang does not know by heart. */
const UNDECLARED: Record<string, string> = {
  srand: 'void srand(unsigned);',
  srandom: 'void srandom(unsigned);',
  time: 'long long time(void *);',
  clock: 'long long clock(void);',
  gets: 'char *gets(char *);',
  perror: 'void perror(const char *);',
};

const namesIn = (log: string, pattern: RegExp) =>
  Array.from(log.matchAll(pattern), (match) => match[1]!);

/**
 * C: declares the functions that are called before they are declared. GCC lets such a function turn
 * out to be `void`, and in WebAssembly a call must have the function's very type.
 */
function prototypes(log: string, code: string): string[] {
  return namesIn(log, /call to undeclared function '(\w+)'/g).flatMap((name) => {
    const own = new RegExp(`\\b(static\\s+)?(\\w+)[\\s*]+${name}\\s*\\([^;{}]*\\)\\s*\\{`).exec(
      code,
    );
    if (own?.[2] === 'void') return `${own[1] ?? ''}void ${name}();`;
    return !own && Object.hasOwn(UNDECLARED, name) ? UNDECLARED[name]! : [];
  });
}

const CLASH =
  /error: (?:reference to|redefinition of|call to|must use '\w+' tag to refer to type) '(\w+)'(?: is ambiguous| as different kind| in this scope)/g;

/**
 * Renames what clashes with a name of the library, though its header was never included: `index`,
 * which Clang knows by heart, or `queue`, which the precompiled header declares.
 */
const renamings = (log: string) => namesIn(log, CLASH).map((name) => `#define ${name} ${name}$`);

/** Lines to put before the program, which may get it past what Clang has said of it. */
export const remedies = (log: string, code: string): string[] => [
  ...prototypes(log, code),
  ...renamings(log),
];

/** Whether the errors may come from declarations that the program never asked for. */
export const blamesLibrary = (log: string): boolean =>
  /^\/usr\/.*note: (?:previous (?:decl|def)|candidate found by name|expanded from macro '(?!NULL|assert))|error: .*(?:ambiguous|\w\$)/m.test(
    log,
  );
