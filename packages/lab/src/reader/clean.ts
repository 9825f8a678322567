// The first stage: drops what comes along with a copied list, and is no part of it.
import { Unreadable, type Report } from './reading.js';
import { unwrap } from './wrappers.js';

const MAX_BYTES = 1_000_000;

// The joiners U+200C and U+200D are not here: emoji and Persian words need them.
const INVISIBLE = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/;
// oxlint-disable-next-line no-control-regex -- A terminal's colour codes start with one.
const COLOUR = /\u001b\[[\d;]{0,20}m/;
const LINE_END = /\r\n?|[\v\f\u0085\u2028\u2029]/;
const UNSEEN = new RegExp(
  `("[^"\\r\\n]*")|(${LINE_END.source})|${INVISIBLE.source}|${COLOUR.source}`,
  'g',
);

// "-1", "1.5" and "A. Lane" have none. Word's bullet is U+F0B7.
const BULLET = /[•◦▪▫‣⁃·●○■□☐☑☒✓✔\uf0b7]\s*|[-*+–—>](?:\s+|$)|-(?=[A-Z][a-z])/;
const NUMBERING = /(?:\(?(?:\d+|[a-zA-Z])\)|(?:\d+|[a-z]|[ivx]+)\.)\s+|\d+[.)、](?=\p{L})/u;
const CHECKBOX = /\[[ xX]\]\s+/;
const MARKER = new RegExp(
  `^\\s*(?:(?:${BULLET.source}|${NUMBERING.source})(?:${CHECKBOX.source})?|${CHECKBOX.source})`,
  'u',
);

const ADDRESS = /(?<=[^\s,;]) ?<[^<>\s@]+@[^<>\s]+>/g;

/** Text that holds only the list. */
export interface Cleaned {
  text: string;
  /** Whether each line had a bullet or a number, and so is one item. */
  marked: boolean;
}

/** Keeps the tabs before the first cell of a table, as they say which column it is in. */
const trim = (text: string) => {
  const start = text.length - text.trimStart().length;
  return text.slice(start).includes('\t')
    ? text.slice(text.lastIndexOf('\n', start) + 1).trimEnd()
    : text.trim();
};

/** Drops invisible characters, a code fence and Excel's `sep=` line, and makes line ends alike. */
export function tidy(raw: string, { say }: Report): string {
  if (raw.length > MAX_BYTES || new TextEncoder().encode(raw).length > MAX_BYTES) {
    throw new Unreadable(say.tooLong);
  }
  if (raw.includes('\0') || raw.includes('\ufffd')) throw new Unreadable(say.wrongEncoding);
  const text = raw.replace(
    UNSEEN,
    (_, quoted?: string, end?: string) => quoted ?? (end ? '\n' : ''),
  );
  const fenced = /^(?:```[\w+#-]*\n(.*)```|`{1,3}([^`]+)`{1,3})$/s.exec(text.trim());
  return trim((fenced?.[1] ?? fenced?.[2] ?? text).replace(/^sep=.\n/, ''));
}

/** Drops bullets, numbering and checkboxes, if every line has one, or every line after a title. */
export function unmark(text: string, report: Report): Cleaned {
  // A marked list that has lost its line ends: "1. Ada 2. Bo".
  const runOn = !text.includes('\n') && /^(?:1[.)] .* 2[.)] |•.*•)/.test(text);
  const lines = text
    .split(runOn ? /[,;]? (?=\d+[.)] |•)/ : '\n')
    .filter((line) => line.trim() !== '');
  const isMarked = (line: string) => MARKER.test(line);
  if (lines.length > 2 && !isMarked(lines[0]!) && lines.slice(1).every(isMarked)) {
    report.notes.add(report.say.titleLeftOut);
    lines.shift();
  }
  const first = lines[0]?.replace(MARKER, '');
  // In "+ - *" the signs are the items, and one line is too few to tell letters from numbering.
  const isDoubtful =
    !first || (lines.length === 1 && (MARKER.test(first) || /^\(?[a-z]/i.test(text)));
  if (isDoubtful || !lines.every(isMarked)) return { text, marked: false };
  return {
    text: lines.map((line) => line.replace(MARKER, '')).join('\n'),
    marked: lines.length > 1 || !first.includes(','),
  };
}

export function clean(raw: string, report: Report): Cleaned {
  const { text, marked } = unmark(unwrap(tidy(raw, report), report), report);
  const named = /^\s*[[({#]/.test(text) ? text : text.replace(ADDRESS, '');
  if (named !== text) report.notes.add(report.say.addressesLeftOut);
  return { text: named, marked };
}
