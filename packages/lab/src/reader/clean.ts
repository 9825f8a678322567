// The first stage: drops what comes along with a copied list, and is no part of it.
import { outline } from './cells.js';
import { lineEnds, narrow, Unreadable, type Passage, type Report } from './reading.js';
import { TITLE } from './table.js';
import { isBracketed, unwrap } from './wrappers.js';

const MAX_BYTES = 1_000_000;

const LINE_END = /("[^"\r\n]*")|\r\n?|[\v\f\u0085\u2028\u2029]/g;
// The joiners U+200C and U+200D are not here: emoji and Persian words need them.
const INVISIBLE = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/;
// oxlint-disable-next-line no-control-regex -- A terminal's colour codes start with one.
const COLOUR = /\u001b\[[\d;]{0,20}m/;
const UNSEEN = new RegExp(`("[^"\\n]*")|${INVISIBLE.source}|${COLOUR.source}`, 'g');
const FENCE = /^\s*(?:```[\w+#-]*\n(.*)```|`{1,3}([^`]+)`{1,3})\s*$/ds;

// "-1", "1.5" and "A. Lane" have none. Word's bullet is U+F0B7.
const BULLET = /[•◦▪▫‣⁃·●○■□☐☑☒✓✔\uf0b7]\ufe0f?\s*|[-*+–—>](?:\s+|$)|-(?=[A-Z][a-z])/;
const NUMBERING = /(?:\(?(?:\d+|[a-zA-Z])\)|(?:\d+|[a-z]|[ivx]+)\.)(?:\s+|$)|\d+[.)、](?=\p{L})/u;
/** Markers only down the side of several lines, unlike in "✅ Yes, ❌ No". */
const CHAT =
  /[✅➢➤►▶❖◆🔹🔸👉🔟・\uf000-\uf0ff]\ufe0f?\s*|(?:\d\ufe0f?\u20e3)+\s*|\d+(?:．|\.?- | [-–] )(?=\p{L})/u;
const CHECKBOX = /\[[ xX]\]\s+/;
const MARKER = new RegExp(
  `^\\s*(?:(?:${BULLET.source}|${NUMBERING.source}|(${CHAT.source}))(?:${CHECKBOX.source})?|${CHECKBOX.source})`,
  'u',
);

export const MARKDOWN = /\*\*([^*\n]+)\*\*|\[([^[\]\n]+)\]\((?:https?|mailto):[^()[\s]+\)/g;
const ADDRESS = /(?<=[^\s,;])(\n?) ?<[^<>\s@]+@[^<>\s]+(?:<mailto:[^<>\s]+>)?>/g;
const MAIL_FIELD = /^\p{L}{1,10} ?: /u;

/** A passage that holds only the list. */
export interface Cleaned extends Passage {
  /** Whether its lines had bullets or numbers, and so are an item each. */
  marked: boolean;
}

/** Drops invisible characters, a code fence and Excel's `sep=` line, and makes line ends alike. */
export function tidy(raw: string, { say }: Report): Passage {
  // Jest's jsdom has no TextEncoder.
  if (raw.length > MAX_BYTES || new Blob([raw]).size > MAX_BYTES) {
    throw new Unreadable(say.tooLong);
  }
  if (raw.includes('\0') || raw.includes('\ufffd')) throw new Unreadable(say.wrongEncoding);
  const lines = raw.replace(LINE_END, (_, quoted?: string) => quoted ?? '\n');
  const text = lines.replace(UNSEEN, '$1');
  const fenced = FENCE.exec(text)?.indices;
  const [start, end] = fenced?.[1] ?? fenced?.[2] ?? [0, text.length];
  const inner = text.slice(start, end).replace(/^sep=.(?=\n)/, '');
  return narrow({ text, top: 0, typed: lines.split('\n') }, inner, start);
}

/** Drops bullets, numbering and checkboxes if many lines have one, and the titles among those. */
export function unmark(passage: Passage, { say, notes }: Report): Cleaned {
  const { text } = passage;
  // A marked list that has lost its line ends: "1. Ada 2. Bo".
  const runOn = !text.includes('\n') && /^(?:1[.)] .* 2[.)] |•.*•)/.test(text);
  const lines = text.split(runOn ? /[,;]? (?=\d+[.)] |•)/ : '\n');
  const filled = lines.filter((line) => line.trim());
  const marked = filled.filter((line) => MARKER.test(line) && !/^\s*[-*+–—>]\s*$/.test(line));
  const rest = marked[0]?.replace(MARKER, '') ?? '';
  // In "+ - *" the signs are the items, and one line is too few to tell letters from numbering.
  const isList =
    filled.length === 1
      ? rest && !MARKER.exec(text)?.[1] && !MARKER.test(rest) && !/^\(?[a-z]/i.test(text)
      : marked.length >= Math.max(2, filled.length * 0.4) &&
        filled.some((line) => line.replace(MARKER, '')) &&
        lineEnds(outline(text)) === lineEnds(text);
  if (!isList) return { ...passage, marked: false };

  let isAfterItem = false;
  const items = lines.map((line, at) => {
    // With no marker, a line is an item if it follows one, and does not start a group.
    const starts = filled[0] !== marked[0] && /^(?:1\b|[-*•])/.test(lines[at + 1] ?? '');
    isAfterItem = MARKER.test(line) || (isAfterItem && !!line && !TITLE.test(line) && !starts);
    if (!isAfterItem && line.trim()) notes.add(say.titleLeftOut);
    const counted = `${parseInt(lines[at - 1] ?? '') + 1} `;
    return isAfterItem ? line.replace(line.startsWith(counted) ? /^\d+ [-–]?/ : MARKER, '') : '';
  });
  return { ...narrow(passage, items.join('\n')), marked: filled.length > 1 || !rest.includes(',') };
}

/** Drops the addresses after names. The lines of a mail's header become one list. */
function unaddress(text: string, { say, notes }: Report): string {
  const named = /^\s*[[({#]/.test(text) ? text : text.replace(ADDRESS, '$1');
  if (named === text) return text;
  notes.add(say.addressesLeftOut);
  const typed = text.split('\n');
  const separator = />([,;])[^<>\n]*(?:\n ?)?</.exec(text)?.[1] ?? '';
  const lines = named.split('\n').map((line, at) => {
    if (MAIL_FIELD.test(line) && !typed[at]!.includes('@')) return '';
    return line.replace(MAIL_FIELD, '');
  });
  return lines.join(`${text.includes('\t') ? '' : separator}\n`);
}

export function clean(raw: string, report: Report): Cleaned {
  const passage = unwrap(tidy(raw, report), report);
  const { text } = passage;
  const isProse = text.includes('\n') && !isBracketed(text) && !/^"|^#CList/i.test(text);
  const list = unmark(
    { ...passage, text: isProse ? text.replace(MARKDOWN, '$1$2') : text },
    report,
  );
  return { ...list, text: unaddress(list.text, report) };
}
