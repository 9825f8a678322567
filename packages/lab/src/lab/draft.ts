/*
 * A draft is JSON under `clist-lab:` and its key in `localStorage`. Every version must stay readable.
 * Storage may be blocked or full, and the lab works without it.
 *
 * 1. `{ v, code }`: JavaScript with no input. It is still written when it says all.
 * 2. `{ v, language, code, stdin, endOfInput, seed, others }`: the program that was open, and in
 *    `others` those of other languages, by their names.
 */
import { hasInput, NO_INPUT, type Program } from './program.js';

/** The learner's program in each language, and the name of the language that is open. */
export interface Draft {
  language: string;
  programs: ReadonlyMap<string, Program>;
}

const FIRST_LANGUAGE = 'javascript';

const nameOf = (key: string) => `clist-lab:${key}`;

function programIn(stored: unknown): Program | undefined {
  const { code, stdin, endOfInput, seed } = Object(stored) as Record<string, unknown>;
  if (typeof code !== 'string') return undefined;
  return {
    code,
    stdin: typeof stdin === 'string' ? stdin : '',
    endOfInput: endOfInput === true,
    seed: Number.isSafeInteger(seed) ? (seed as number) : NO_INPUT.seed,
  };
}

export function readDraft(key: string): Draft | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(nameOf(key)) ?? '{}') as Record<string, unknown>;
    const language = typeof stored.language === 'string' ? stored.language : FIRST_LANGUAGE;
    const programs = new Map<string, Program>();
    for (const [name, one] of Object.entries({ ...Object(stored.others), [language]: stored })) {
      const program = programIn(one);
      if (program) programs.set(name, program);
    }
    return programs.size ? { language, programs } : undefined;
  } catch {
    return undefined;
  }
}

/** Stores the program that is open. Those of other languages stay as they are stored. */
export function writeDraft(key: string, language: string, program: Program): void {
  const others = [...(readDraft(key)?.programs ?? [])].filter(([name]) => name !== language);
  const stored =
    language === FIRST_LANGUAGE && !hasInput(program) && !others.length
      ? { v: 1, code: program.code }
      : { v: 2, language, ...program, others: Object.fromEntries(others) };
  try {
    localStorage.setItem(nameOf(key), JSON.stringify(stored));
  } catch {
    // The text is still in the editor.
  }
}
