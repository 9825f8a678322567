// What stands round a list that was copied from a program or a page.
import { isLiteral } from './array.js';
import { narrow, type Passage, type Report } from './reading.js';

const STRINGS = /"[^"\\]*(?:\\.[^"\\]*)*"?|(?<![\p{L}\p{N}])'[^'\\]*(?:\\.[^'\\]*)*'?/gsu;
const MAX_WRAPPERS = 8;

/** Whether the bracket that opens a text is the one that ends it, unlike in "(a) or (b)". */
export function isBracketed(text: string): boolean {
  if (!/^[[({]/.test(text) || !/[\])}]$/.test(text)) return false;
  const brackets = text.replace(STRINGS, '').replace(/[^[\](){}]+/g, '');
  let depth = 0;
  for (let at = 0; at < brackets.length; at++) {
    depth += '[({'.includes(brackets[at]!) ? 1 : -1;
    if (depth === 0) return at === brackets.length - 1;
  }
  return false;
}

/** A pattern whose first group is what it wraps, the note for dropping the rest, and a test of that group. */
type Wrapper = [RegExp, note?: 'codeLeftOut' | 'titleLeftOut', holds?: (inner: string) => boolean];

const WRAPPERS: Wrapper[] = [
  // [1, 2]; and deque([1, 2]).
  [
    /^(.*[\])}])[.;,]$/s,
    undefined,
    (inner) => isBracketed(inner.replace(/^(?:new ?[\w.<>]*(?:\[\d*\]|\(\))? ?|[\w.]+!?)/, '')),
  ],
  // The prompt of Python or Elixir.
  [/^(?:>>>|iex(?:\(\d+\))?>) (.+)$/, 'codeLeftOut'],
  // names = [1, 2], int a[] = {1, 2}, n = 41
  [
    /^\w[\w <>[\]:.*&]{0,80}(?:=|<-) ?((?:new [\w.<>]{1,40} ?|[\w.!<>~%]{0,40})[[({].*)$/s,
    'codeLeftOut',
  ],
  [/^\p{L}[\p{L}_ ]{0,40} = ([^=]+)$/u, 'titleLeftOut'],
  // Pages: 7, 0, 1
  [/^\p{L}[\p{L} ]{0,60}[:：](?: ?\n| (?=[^\n,\d]*[,\d]))([^:：]+)$/u, 'titleLeftOut'],
  // deque([1, 2], maxlen=3), vec![1, 2], new int[] {1, 2}
  [/^(?:new )?[\w.<>]{1,40}\((\[.*\]|range\([^()]*\))(?:, ?\w+=[\w.']+)?\)$/s, 'codeLeftOut'],
  [/^(?:vec!|new\b ?[\w.<>]{0,40}(?:\[\d*\]|\(\)|>) ?)([[{].*)$/s, 'codeLeftOut', isBracketed],
  // new ArrayList<>(List.of(1, 2))
  [/^new [\w.<>]{1,40}\(([\w.]{1,40}\(.*\))\)$/s, 'codeLeftOut'],
  // List.of(1, 2), but not alert(1)
  [
    /^(?!range\()(?:new )?[a-zA-Z][\w.<>]{0,40}(\(.*\))$/s,
    'codeLeftOut',
    (inner) => inner.includes(',') && isBracketed(inner),
  ],
  // ~w(a b), %w[a b]
  [/^[~%][wW][[({]([^[\](){}]*)[\])}][acs]?$/],
  // The pair that Elixir's next/1 returns.
  [/^\{[^#]{1,200}, ?(#CList\[.*)\}$/s, 'codeLeftOut'],
  // [Ada, Bo] and [1 2 3] are plain text in brackets, where [1, null] is a literal.
  [
    /^[[({]([^[\](){}"'“‘:]*)[\])}]$/,
    undefined,
    (inner) => !inner.split(/[,，]/).every((part) => !part.trim() || isLiteral(part.trim())),
  ],
];

/** Takes off one wrapper after another. */
export function unwrap(passage: Passage, report: Report, left = MAX_WRAPPERS): Passage {
  for (const [pattern, note, holds] of left ? WRAPPERS : []) {
    const inner = pattern.exec(passage.text)?.[1];
    if (inner === undefined || holds?.(inner) === false) continue;
    if (note) report.notes.add(report.say[note]);
    return unwrap(narrow(passage, inner, passage.text.lastIndexOf(inner)), report, left - 1);
  }
  return passage;
}
