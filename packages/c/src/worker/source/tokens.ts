/** A word, number, literal or operator. Comments and the preprocessor's lines are not tokens. */
export interface Token {
  text: string;
  line: number;
  /** From 1, in bytes, as Clang counts. */
  column: number;
  /** Its index in the code. */
  start: number;
  /** For a bracket, the index of the token that it pairs with. */
  partner?: number;
}

const SKIPPED = /\s+|\/\/(?:\\\n|.)*|\/\*[^]*?(?:\*\/|$)|#(?:\\\n|\/\*[^]*?\*\/|.)*/;
const LITERAL =
  /R"(?<mark>[^(\s]{0,16})\([^]*?\)\k<mark>"|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/;
const PLAIN =
  /\d(?:'?[\w.])*|[\p{L}_$][\p{L}\p{N}_$]*|->|::|\+\+|--|&&|\|\||(?:<<|>>|[-+*/%&|^<>=!])=|[^]/u;
const PIECE = new RegExp(`(${SKIPPED.source})|${LITERAL.source}|${PLAIN.source}`, 'gu');

export const isWord = (token: Token | undefined): boolean => /^[\p{L}_$]/u.test(token?.text ?? '');

export function tokenise(code: string): Token[] {
  const tokens: Token[] = [];
  const open: number[] = [];
  const encoder = new TextEncoder();
  let [line, column] = [1, 1];
  for (const { 0: text, 1: skipped, index: start } of code.matchAll(PIECE)) {
    if (!skipped) {
      const token: Token = { text, line, column, start };
      if ('([{'.includes(text)) open.push(tokens.length);
      else if (')]}'.includes(text) && open.length)
        tokens[(token.partner = open.pop()!)]!.partner = tokens.length;
      tokens.push(token);
    }
    const lines = text.split('\n');
    line += lines.length - 1;
    column = (lines.length > 1 ? 1 : column) + encoder.encode(lines.at(-1)).length;
  }
  return tokens;
}

/** The index of the last token that starts at or before a position. */
export function tokenAt(tokens: Token[], line: number, column: number): number {
  let [low, high] = [0, tokens.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    const token = tokens[middle]!;
    if ((token.line - line || token.column - column) <= 0) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The tokens from `from` up to `to`, on one line, with a space wherever they had any. */
export function textOf(tokens: Token[], from: number, to: number): string {
  return tokens
    .slice(from, to)
    .map(({ text, start }, at, part) => {
      const before = part[at - 1];
      return before && before.start + before.text.length < start ? ` ${text}` : text;
    })
    .join('');
}
