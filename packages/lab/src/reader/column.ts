// Which column of a table holds its items. Names are text that differs from row to row.
import type { Row } from './cells.js';
import { headsNames, isDetail, isFamilyName, isGivenName, isName, isRole } from './headings.js';

/** A number, date, time, id or address. */
export const isData = (text: string): boolean => /\d|@|:\/\//.test(text);

/** From 0 to 1. */
function likenessToName(text: string): number {
  if (!/\p{L}/u.test(text) || isDetail(text) || /^\(?[a-z][.)]$|^o$/i.test(text)) return 0.04;
  if (/@|:\/\/|\d[:/.-]\d|^\d|\d{3}/.test(text)) return 0.1;
  if (/\d/.test(text) || text.split(' ', 7).length > 6) return 0.5;
  return /^[a-z._]+$/.test(text) ? 0.8 : 1;
}

/** How well a column would do as the items. One that only counts the rows does worst. */
export function scoreOf(body: Row[], column: number, heading = ''): number {
  const texts = body.flatMap((row) => row[column]?.text ?? []);
  if (!texts.length) return 0;
  if (texts.every((text) => /^[-−]?[\d.,]+$/.test(text))) {
    const start = Number(texts[0]);
    return start <= 1 && texts.every((text, at) => Number(text) === start + at) ? 0.045 : 0.05;
  }
  const content = [...new Set(texts)].reduce((sum, text) => sum + likenessToName(text), 0);
  const isNamed = isName(heading) || isRole(heading);
  return (
    (content / body.length) *
    (isNamed ? 2.5 : headsNames(heading) || /\bname\b/i.test(heading) ? 1.2 : 1)
  );
}

/** The best column, or the two halves of a name. Of columns that do about as well, the first. */
export function chooseColumn(body: Row[], headings: string[]): number[] {
  const [given, family, name] = [isGivenName, isFamilyName, isName].map((is) =>
    headings.findIndex((heading) => is(heading)),
  ) as [number, number, number];
  // Beside one half, "Name" is the other, unless it holds the whole name.
  const half = body[0]?.[Math.max(given, family)]?.text ?? '';
  const other = body[0]?.[name]?.text.includes(half) ? -1 : name;
  const halves = [given < 0 ? other : given, family < 0 ? other : family];
  if (!halves.includes(-1) && halves[0] !== halves[1]) {
    return headings[family] === '姓' ? halves.toReversed() : halves;
  }
  const scores = headings.map((heading, column) => scoreOf(body, column, heading));
  const best = Math.max(...scores);
  return [scores.findIndex((score) => score >= best * 0.95)];
}
