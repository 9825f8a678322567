import { CList } from '@clist/core';
import { Unreadable, type Reading } from './reading.js';

const MAX_DEPTH = 20;

// A closing quote is optional, so that an unclosed one is passed over once and not again and again.
const TOKEN =
  /:?"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|(?<=[[,] ?):[\p{L}_][\p{L}\p{M}\p{N}_@]*[?!]?|[^\s,，:[\]{}"']+:?|[,，](?: ?[\]}])?|[[\]{}]/gsu;

/** Rewrites what Elixir, JavaScript and `toString` print differently from JSON, and checks the rest. */
function toJSON(text: string): string {
  let depth = 0;
  const spaced = text.replace(
    /"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|\s+/gs,
    (part) => (part.trim() ? part : ' '),
  );
  return spaced.replace(TOKEN, (token, at: number) => {
    if (/^[[{]$/.test(token) && ++depth > MAX_DEPTH) {
      throw new Unreadable(`The items are nested more than ${MAX_DEPTH} deep.`);
    }
    if (/^[,，]? ?[\]}]$/.test(token)) depth--;
    if (/^[,，[\]{}]/.test(token)) return token.at(-1)!.replace('，', ',');

    // After a key, a colon belongs to the object. Elsewhere it makes an atom of a string.
    if (token.startsWith(':"'))
      return /" ?$/.test(spaced.slice(Math.max(0, at - 2), at)) ? token : token.slice(1);
    if (token.startsWith('"')) return token;
    if (/^'.*'$/s.test(token)) {
      return `"${token.slice(1, -1).replace(/\\.|"/gs, (part) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part))}"`;
    }
    if (token.startsWith("'")) return token;
    if (token.startsWith(':')) return JSON.stringify(token.slice(1));
    if (token.endsWith(':')) return `${JSON.stringify(token.slice(0, -1))}:`;
    return checkBare(token);
  });
}

function checkBare(word: string): string {
  if (word === 'nil') return 'null';
  if (/^(…|\.\.\.)$/.test(word)) {
    throw new Unreadable(`The list was cut short at ${word}, so some of its items are missing.`);
  }
  const shown = word.slice(0, 30);
  if (!/^(true|false|null|-?\d[\d.eE+-]*)$/.test(word)) {
    throw new Unreadable(
      `Between brackets, text needs quotes: write "${shown}", or leave the brackets out.`,
    );
  }
  if (Math.abs(Number(word)) > Number.MAX_SAFE_INTEGER) {
    throw new Unreadable(`${shown} is too large to be exact. Put it in quotes to keep it as text.`);
  }
  return word;
}

function parseArray(text: string): unknown[] {
  if (!text.endsWith(']')) {
    throw new Unreadable(
      'The text starts an array with [ but does not end with ]. If [ is part of an item, put that item in quotes.',
    );
  }
  const json = toJSON(text);
  try {
    return JSON.parse(json) as unknown[];
  } catch (error) {
    throw new Unreadable(
      `That is not a whole array. Check its quotes and commas. (${(error as Error).message})`,
    );
  }
}

/** `["a", 2]`, and also `['a', 'b']` and `[:a, :b]`. */
export const readArray = (text: string): Reading => ({
  list: CList.from(parseArray(text)),
  how: 'as an array',
});

/** `#CList[2, 3, 1]/2`: the current list, and the position of its head in the original list. */
export function readNotation(text: string): Reading {
  const close = text.lastIndexOf(']') + 1;
  const body = text.slice('#CList'.length, close).trim();
  const tail = /^(?:\/\s*(-?\d+))?$/.exec(text.slice(close).trim());
  if (!body.startsWith('[') || !tail) {
    throw new Unreadable(
      'The notation is the items in brackets, then the pointer: #CList[2, 3, 1]/2.',
    );
  }
  const current = CList.from(parseArray(body));
  const { size } = current;
  const ptr = Number(tail[1] ?? current.ptr);
  if (size ? ptr < 1 || ptr > size : ptr !== 0) {
    throw new Unreadable(
      `The pointer is ${tail[1]!.slice(0, 20)}, but it must be ${size ? `from 1 to ${size}` : '0 on an empty list'}.`,
    );
  }
  const list = CList.fromJSON({ items: current.backward(ptr - 1).toArray(), ptr });
  return { list, how: `as notation, with the pointer at ${ptr}` };
}
