// Literals as JSON, JavaScript, Python and Elixir write them. Tuples and sets are read as arrays.
import { CList } from '@clist/core';
import { plainDigits } from './numbers.js';
import { Unreadable, type Reading, type Report } from './reading.js';

const MAX_DEPTH = 20;

// A closing quote is optional, so that an unclosed one is passed over once and not again and again.
const TOKEN =
  /"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|[“„][^“”]*[”“]?|‘[^‘’]*’?|=>|%\{|[^\s,，:[\](){}"']+|\S/gs;
const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}', '%{': '}' };
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const WORDS = new Map<string, unknown>([
  ...['null', 'nil', 'None'].map((word) => [word, null] as const),
  ...['true', 'True', 'false', 'False'].map((word) => [word, /^t/i.test(word)] as const),
]);

/** Whether a word needs no quotes in an array. */
export const isLiteral = (word: string): boolean =>
  WORDS.has(word) || NUMBER.test(plainDigits(word));

/** The text of a quoted token, or nothing if it is broken. */
function unquote(token: string): string | undefined {
  if (/^[“„‘]/.test(token)) return /.[”“’]$/s.test(token) ? token.slice(1, -1) : undefined;
  if (token.length < 2 || token[0] !== token.at(-1)) return undefined;
  const escaped = token
    .slice(1, -1)
    .replace(/\\.|["\t\n]/gs, (part) =>
      part === "\\'" ? "'" : part.length > 1 ? part : JSON.stringify(part).slice(1, -1),
    );
  try {
    return JSON.parse(`"${escaped}"`) as string;
  } catch {
    return undefined;
  }
}

function parseArray(text: string, { say }: Report): unknown[] {
  if (text.startsWith('[') && !text.endsWith(']')) throw new Unreadable(say.openArray);
  const tokens = text.match(TOKEN)!;
  let at = 0;
  const take = (...wanted: string[]) => wanted.includes(tokens[at]!) && ++at > 0;
  function broken(token = tokens[at] ?? ''): never {
    throw new Unreadable(say.brokenArray(token.slice(0, 30)));
  }

  function scalar(token: string, isName: boolean): unknown {
    if (/^["'“„‘]/.test(token)) return unquote(token) ?? broken(token);
    if (/^[,，:\])}]?$/.test(token)) broken(token);
    if (isName) return token;
    if (/^(…|\.\.\.)$/.test(token)) throw new Unreadable(say.cutShort);
    if (!isLiteral(token)) throw new Unreadable(say.needsQuotes(token.slice(0, 30)));
    if (WORDS.has(token)) return WORDS.get(token);
    const number = Number(plainDigits(token));
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
    throw new Unreadable(say.inexact(token.slice(0, 30)));
  }

  function value(depth: number): unknown {
    const isAtom = take(':');
    const token = tokens[at++] ?? '';
    if (!Object.hasOwn(CLOSERS, token)) return scalar(token, isAtom || tokens[at] === ':');
    if (depth === MAX_DEPTH) throw new Unreadable(say.tooDeep(MAX_DEPTH));
    const closer = CLOSERS[token]!;
    const items: unknown[] = [];
    const entries: [string, unknown][] = [];
    while (!take(closer)) {
      const item = value(depth + 1);
      if (depth && closer === '}' && take(':', '=>'))
        entries.push([String(item), value(depth + 1)]);
      else items.push(item);
      // NumPy writes no commas between strings.
      const spaced = typeof item === 'string' && tokens[at]?.startsWith("'");
      if (!take(',', '，') && tokens[at] !== closer && !spaced) broken();
    }
    if (items.length && entries.length) broken(closer);
    return depth && closer === '}' && !items.length ? Object.fromEntries(entries) : items;
  }

  const items = value(0) as unknown[];
  return at < tokens.length ? broken() : items;
}

/** `["a", 2]`, and also `('a', 'b')` and `[:a, :b]`. */
export const readArray = (text: string, report: Report): Reading => ({
  list: CList.from(parseArray(text, report)),
  how: report.say.array,
});

/** `#CList[2, 3, 1]/2`: the current list, and the position of its head in the original list. */
export function readNotation(text: string, report: Report): Reading {
  const close = text.lastIndexOf(']') + 1;
  const body = text.slice('#CList'.length, close).trim();
  const tail = /^(?:\/\s*(-?\d+))?[.;]?$/.exec(text.slice(close).trim());
  if (!body.startsWith('[') || !tail) throw new Unreadable(report.say.brokenNotation);
  const current = CList.from(parseArray(body, report));
  const { size } = current;
  const ptr = Number(tail[1] ?? current.ptr);
  if (size ? ptr < 1 || ptr > size : ptr !== 0) {
    throw new Unreadable(report.say.badPointer(tail[1]!.slice(0, 20), size));
  }
  const list = CList.fromJSON({ items: current.backward(ptr - 1).toArray(), ptr });
  return { list, how: report.say.notation(ptr) };
}
