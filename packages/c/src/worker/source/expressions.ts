/* What the learner wrote at a position, for the sentence about a fault. */
import { isWord, textOf, type Token } from './tokens.ts';

const KEYWORD = /^(?:if|while|for|switch|return|else|do|delete|throw|case)$/;

/** `gone->next`, and the pointer that it follows: `gone`. */
export interface Written {
  expression?: string;
  pointer?: string;
}

/** Where the chain of names, members, calls and indices that ends at `last` begins. */
function chainStart(tokens: Token[], last: number): number {
  const token = tokens[last];
  if (!token) return last + 1;
  if (/^[)\]]$/.test(token.text)) {
    const open = token.partner ?? last;
    const before = tokens[open - 1];
    const goesOn = before?.text === ']' || (isWord(before) && !KEYWORD.test(before!.text));
    return goesOn ? chainStart(tokens, open - 1) : open;
  }
  return /^(?:->|\.|::)$/.test(tokens[last - 1]?.text ?? '') ? chainStart(tokens, last - 2) : last;
}

/** The token after the chain that starts at `first`. */
function chainEnd(tokens: Token[], first: number): number {
  let at = (tokens[first]?.partner ?? first) + 1;
  for (let token; (token = tokens[at]);) {
    if (/^[[(]$/.test(token.text)) at = (token.partner ?? at) + 1;
    else if (/^(?:->|\.)$/.test(token.text)) at += 2;
    else break;
  }
  return at;
}

const bare = (text: string) => text.replace(/^\(([^()]*)\)$/, '$1');

/** The access that Clang places at a token: a member's name, a `*`, or the array before its index. */
export function accessAt(tokens: Token[], at: number, isIndexed: boolean): Written {
  if (tokens[at]?.text === '*') {
    const end = chainEnd(tokens, at + 1);
    return { expression: textOf(tokens, at, end), pointer: bare(textOf(tokens, at + 1, end)) };
  }
  if (!isWord(tokens[at])) return {};
  const start = chainStart(tokens, at);
  let end = at + 1;
  while (isIndexed && /^(?:->|\.)$/.test(tokens[end]?.text ?? '')) end += 2;
  while (isIndexed && tokens[end]?.text === '[') end = (tokens[end]!.partner ?? end) + 1;
  const arrow = tokens.slice(start, at).findLastIndex((token) => token.text === '->');
  return {
    expression: textOf(tokens, start, end),
    pointer: arrow > 0 ? bare(textOf(tokens, start, start + arrow)) : undefined,
  };
}

/** The chain that ends at a token: `p->next`, for the position of `next`. */
export const chainAt = (tokens: Token[], at: number): string | undefined =>
  isWord(tokens[at]) ? textOf(tokens, chainStart(tokens, at), at + 1) : undefined;

/** What a `free` or a `delete` is given. */
export const freedIn = (statement: string): string | undefined =>
  /^(?:free ?\((.*)\)|delete\b ?(?:\[ ?\] ?)?(.*))$/
    .exec(statement)
    ?.slice(1)
    .filter(Boolean)
    .map((operand) => bare(operand.trim()))[0];

/** The arrays that are used as rings. One of `char` is then slots, where any other is a string. */
export function ringArrays(tokens: Token[]): Set<string> {
  const text = textOf(tokens, 0, tokens.length).replace(/"(?:\\.|[^"\\])*"/g, '');
  const wrapped = new Set(
    Array.from(text.matchAll(/\b(\w+) ?(?:=[^;=]*%|%=)/g), (match) => match[1]),
  );
  const names = new Set<string>();
  for (const [at, { text: sign, partner }] of tokens.entries()) {
    if (sign !== '[' || !at) continue;
    const goesRound = ({ text: word }: Token) =>
      wrapped.has(word) || /^(?:%|_?(?:front|rear|head|tail)_?)$/i.test(word);
    if (tokens.slice(at + 1, partner ?? at).some(goesRound)) names.add(tokens[at - 1]!.text);
  }
  return names;
}
