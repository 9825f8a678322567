/* Coursework that GCC 12 or Turbo C accepts, and Clang does not. No change here moves a line. */
import type { Dialect } from '../../request.ts';
import { isWord, tokenise } from '../source/tokens.ts';

/** Gives `main` the type `int`, and empties the `{0}` of an array whose length is a variable. */
export function modernise(code: string, dialect: Dialect): string {
  const tokens = tokenise(code);
  const edits: [start: number, length: number, text: string][] = [];
  let depth = 0;
  for (const [at, { text, start }] of tokens.entries()) {
    depth += text === '{' ? 1 : text === '}' ? -1 : 0;
    const before = tokens[at - 1];
    if (text === 'main' && !depth && tokens[at + 1]?.text === '(') {
      if (before?.text === 'void') edits.push([before.start, 4, 'int ']);
      else if (dialect === 'cpp' && !isWord(before)) edits.push([start, 0, 'int ']);
    }
    if (dialect === 'cpp' && depth && text === '0' && before?.text === '{') {
      const around = tokens.slice(Math.max(0, at - 4), at + 2).map((token) => token.text);
      if (/^[a-z_]\w*\]=\{0\}$/.test(around.join(''))) edits.push([start, 1, ' ']);
    }
  }
  return edits.reduceRight(
    (text, [start, length, put]) => text.slice(0, start) + put + text.slice(start + length),
    code,
  );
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
 * C++: renames what clashes with a name of the library. The precompiled header declares all of
 * those, so a learner's own `queue` or `list` would clash though its header was never included.
 */
const renamings = (log: string) => namesIn(log, CLASH).map((name) => `#define ${name} ${name}$`);

/** Lines to put before the program, which may get it past what Clang has said of it. */
export const remedies = (log: string, code: string, dialect: Dialect): string[] =>
  dialect === 'c' ? prototypes(log, code) : renamings(log);

/** Whether the errors may come from declarations that the program never asked for. */
export const blamesLibrary = (log: string): boolean =>
  /^\/usr\/.*note: (?:previous (?:decl|def)|candidate found by name|expanded from macro '(?!NULL|assert))|error: .*(?:ambiguous|\w\$)/m.test(
    log,
  );
