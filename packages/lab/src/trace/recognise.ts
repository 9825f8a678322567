/* Tells the language of pasted code by what only that language writes. */

/** Strings and comments. A `#` that opens a directive of C is none. */
const PROSE =
  /"""[^]*?"""|'''[^]*?'''|`[^`]*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\*[^]*?\*\/|\/\/.*|#(?![ \t]*include|\w+[ \t]*[(=;.]) .*/g;

/** Each sign is one that the others would not have. */
const SIGNS = {
  java: [
    /^import (static )?javax?\./m,
    /\bSystem\.(out|in)\b/,
    /\bstatic (public )?void main ?\( ?String\b/,
    /^(public|private) (static |final )*(void|int|boolean|class) \w+/m,
  ],
  csharp: [/^using System\b/m, /\bConsole\.(Write|Read)/, /\bvoid Main ?\(/, /\{ ?get;/],
  python: [
    /^def \w+ ?\(.*\)( ?->.*)?:/m,
    /^class \w+(\(.*\))?: ?$/m,
    /^((el)?if|while|for) .*[^,;{]: ?$/m,
    /^(from [\w.]+ import \w|import \w+ ?$)/m,
    /^print ?\(.*\) ?$|[=(] ?input\(/m,
  ],
  c: [
    /^# ?include\b/m,
    /^(typedef )?struct \w+ ?(\{|\*|$)/m,
    /^(int|void) main ?\( ?(void|int |\))/m,
    /^(printf|scanf) ?\(/m,
    /\w->\w+ ?=|\bNULL\b/,
  ],
  javascript: [
    /\bconsole\.log ?\(/,
    /\bfunction\*? ?\w* ?\(/,
    /^(let|const) [\w$]+ ?(=|;|: )/m,
    /^constructor ?\(|\.prototype\./m,
    /[!=]==/,
  ],
};

const CPP =
  /^# ?include ?<(\w+|bits\/.*)>|\busing namespace\b|\bstd::|\bc(out ?<<|in ?>>)|\bnullptr\b|^(public|private) ?:|\* ?\w+ ?= ?new \w/m;

const TITLES = {
  java: 'Java',
  csharp: 'C#',
  python: 'Python',
  c: 'C',
  cpp: 'C++',
  javascript: 'JavaScript',
};

/** A language that code seems to be in. */
export interface Recognised {
  /** As `Language.name`. */
  name: string;
  title: string;
  /** Whether there is an engine for it. */
  isSupported: boolean;
}

/** Enough to tell by, and little enough to read at each key. */
const MOST_READ = 8000;

/** The language that `code` is plainly in, if that is not the one named `assumed`. C counts as C++ too. */
export function recognise(code: string, assumed: string): Recognised | undefined {
  const text = code
    .slice(0, MOST_READ)
    .replace(/\r\n?/g, '\n')
    .replace(PROSE, '""')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/^ |("")+ ?$/gm, '');
  const isCpp = CPP.test(text);
  const scores = Object.entries(SIGNS).map(([family, signs]) => ({
    family,
    score: signs.filter((sign) => sign.test(text)).length + +(family === 'c' && isCpp),
  }));
  const own = scores.find(({ family }) => family === (assumed === 'cpp' ? 'c' : assumed));
  // Of a language that is not known here, nothing can be said.
  if (!own) return undefined;
  const best = scores.reduce((most, one) => (one.score > most.score ? one : most), own);
  if (best === own ? !(assumed === 'c' && isCpp) : best.score < own.score + 2) return undefined;
  const name = (best.family === 'c' && isCpp ? 'cpp' : best.family) as keyof typeof TITLES;
  return { name, title: TITLES[name], isSupported: name !== 'java' && name !== 'csharp' };
}

export const unsupported = (title: string): string =>
  `This looks like ${title}, which is not supported. Write it in JavaScript, Python, C or C++.`;
