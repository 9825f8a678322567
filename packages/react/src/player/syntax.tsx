import type { ReactNode } from 'react';
import { SugarHigh, tokenize, type ParseOptions } from 'sugar-high/core';

const words = (text: string) => new Set(text.split(' '));

// The library's general lexer with these few words is a fraction of the size of its JavaScript one.
const JAVASCRIPT: ParseOptions = {
  keywords: /* @__PURE__ */ words(
    'async await break case catch class const continue default do else export extends finally for ' +
      'function if import in instanceof let new of return static switch this throw try typeof var ' +
      'while yield',
  ),
  typeKeywords: /* @__PURE__ */ words('false null true undefined'),
  templateStrings: true,
  onCommentStart: (first, second) => first === '/' && (second === '/' ? 1 : second === '*' && 2),
  onCommentEnd: (first, second) => first + second === '*/' && 2,
};

/** The lexer's kinds of token that get a colour. Its `class` is also a number or a constant. */
const COLOURED: Record<string, string> = {
  keyword: 'keyword',
  string: 'string',
  class: 'constant',
  comment: 'comment',
};

/** A line as text and coloured spans. Each is read alone, so a stray quote colours no other. */
export function coloured(line: string): ReactNode[] {
  const tokens = tokenize(line, JAVASCRIPT);
  const parts: ReactNode[] = [];
  for (const [at, [type, text]] of tokens.entries()) {
    const name = SugarHigh.TokenTypes[type]!;
    const isCalled = /^(identifier|property)$/.test(name) && tokens[at + 1]?.[1] === '(';
    const kind = isCalled ? 'function' : COLOURED[name];
    if (kind) {
      parts.push(
        <span key={at} data-token={kind}>
          {text}
        </span>,
      );
    } else parts.push(typeof parts.at(-1) === 'string' ? (parts.pop() as string) + text : text);
  }
  return parts;
}
