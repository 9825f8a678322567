/* How an exercise's names and values are written in Python. */
import type { Plain } from '@clist/lab';

const KEYWORDS =
  /^(False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield)$/;

export const isName = (text: string): boolean =>
  /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text) && !KEYWORDS.test(text);

/** `deleteValue` as `delete_value`. A class's name stays as it is. */
export const snakeCase = (name: string): string =>
  /^\p{Lu}/u.test(name) ? name : name.replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})/gu, '_').toLowerCase();

/** The name as `code` spells it where it defines it: `delete_value` or `deleteValue`. */
export function asDefined(name: string, code: string): string {
  const defined = code.match(/(?<=\bdef[ \t]+)[\p{L}\p{N}_]+|^[\p{L}\p{N}_]+(?= *=)/gmu) ?? [];
  const spellings = defined.filter((one) => snakeCase(one) === name);
  return spellings.includes(name) ? name : (spellings[0] ?? name);
}

export function literal(value: Plain): string {
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'object' ? `[${literals(value)}]` : JSON.stringify(value);
}

export const literals = (values: readonly Plain[] = []): string => values.map(literal).join(', ');
