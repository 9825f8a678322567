/* Cuts a program into the pieces that are steps. Clang gives each instruction's position, and no more. */
import type { Site } from '@clist/lab';
import { isWord, textOf, type Token } from './tokens.ts';

export interface Statement extends Pick<Site, 'line' | 'text' | 'target'> {
  /**
   * As a site's, or one of two more. A `head` comes before a block, and may hold a constructor's
   * initialisers. A `close` is a closing brace, where destructors run.
   */
  kind: Exclude<Site['kind'], 'call'> | 'head' | 'close';
  lastLine: number;
}

const CONDITIONS: Record<string, Statement['kind']> = {
  if: 'test',
  while: 'loop',
  switch: 'switch',
};
const LEAVING: Record<string, Statement['kind']> = {
  return: 'return',
  throw: 'throw',
  break: 'jump',
  continue: 'jump',
  goto: 'jump',
};
const ASSIGNS = /^(?:<<|>>|[-+*/%&|^])?=$/;

const kindIn = (kinds: typeof LEAVING, word: string) =>
  Object.hasOwn(kinds, word) ? kinds[word] : undefined;

/** For each token, the innermost statement that it is part of. */
export function findStatements(tokens: Token[]): (Statement | undefined)[] {
  const owners = new Array<Statement | undefined>(tokens.length);
  const text = (at: number) => tokens[at]?.text ?? '';
  const after = (at: number) => Math.max(at, tokens[at]?.partner ?? at) + 1;

  /** The first token outside any brackets that passes a test, or `end`. */
  function seek(from: number, end: number, test: (at: number) => boolean): number {
    while (from < end && !test(from)) from = after(from);
    return Math.min(from, end);
  }

  /** Whether a brace opens statements, and not a list of values. */
  const isBlock = (at: number) =>
    text(at) === '{' &&
    (tokens.slice(at, after(at)).some((token) => token.text === ';') ||
      (/^(?:[)}]|const|override|noexcept)$/.test(text(at - 1)) &&
        /^[{}]$/.test(text(after(at) - 2))));

  function targetOf(from: number, to: number): string | undefined {
    if (/^(?:\+\+|--)$/.test(text(from))) return textOf(tokens, from + 1, to);
    const sign = seek(from, to, (at) => ASSIGNS.test(text(at)));
    const end = sign === to && /^(?:\+\+|--)$/.test(text(to - 1)) ? to - 1 : sign;
    const declares = (at: number) =>
      (isWord(tokens[at]) || text(at) === '>') &&
      (isWord(tokens[at + 1]) || /^[*&]$/.test(text(at + 1)));
    return end < to && seek(from, end, declares) === end ? textOf(tokens, from, end) : undefined;
  }

  /** `first` and `end` take in the keyword and brackets, which are not in its text. */
  function add(kind: Statement['kind'], from: number, to: number, first = from, end = to) {
    const target = kind === 'statement' ? targetOf(from, to) : undefined;
    const { line } = tokens[from < to ? from : first]!;
    const lastLine = Math.max(line, tokens[to - 1]?.line ?? 0);
    const statement = { kind, line, lastLine, text: textOf(tokens, from, to), target };
    owners.fill(statement, first, end);
    // The bodies of lambdas.
    for (let at = from; at < to; at++) {
      if (kind !== 'close' && isBlock(at)) at = readBlock(at + 1, after(at));
    }
  }

  function readFor(start: number, close: number) {
    const isEnd = (at: number) => text(at) === ';';
    const first = seek(start + 2, close, isEnd);
    if (first === close) return add('turn', start, close + 1);
    const second = seek(first + 1, close, isEnd);
    add('loop', first + 1, second, start, close + 1);
    owners[start]!.text ||= 'true';
    if (first > start + 2) add('statement', start + 2, first);
    if (close > second + 1) add('statement', second + 1, close);
  }

  /** Reads what starts at a token, and gives the token after it. */
  function read(at: number, end: number): number {
    const word = text(at);
    if (word === '}') add('close', at, at + 1);
    if (/^(?:[{};]|else|do|try)$/.test(word)) return at + 1;
    if (word === 'case') return seek(at, end, (next) => text(next) === ':') + 1;
    if (isWord(tokens[at]) && text(at + 1) === ':') return at + 2;

    const open = at + (text(at + 1) === 'constexpr' ? 2 : 1);
    const condition = kindIn(CONDITIONS, word);
    if ((condition || word === 'for') && text(open) === '(') {
      const next = after(open);
      if (condition) add(condition, open + 1, next - 1, at, next);
      else readFor(at, next - 1);
      return next;
    }

    const stop = seek(at, end, (next) => /^[;}]$/.test(text(next)) || isBlock(next));
    const assigns = (next: number) => text(next) === '=' && text(next - 1) !== 'operator';
    const leaving = kindIn(LEAVING, word);
    if (text(stop) === '{' && !leaving && seek(at, stop, assigns) === stop) {
      const colon = seek(at, stop, (next) => text(next) === ':');
      add('head', colon < stop ? colon + 1 : at, stop, at);
      return stop;
    }
    const last = seek(stop, end, (next) => /^[;}]$/.test(text(next)));
    add(leaving ?? 'statement', at, last, at, text(last) === ';' ? last + 1 : last);
    return last;
  }

  function readBlock(from: number, end: number): number {
    while (from < end) from = read(from, end);
    return end - 1;
  }

  readBlock(0, tokens.length);
  return owners;
}
