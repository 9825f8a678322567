/* Where Node breaks the lines of a printed value. */

/** The columns that a text takes in a terminal. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/gu;
  return text
    .replace(/[\p{M}\u200b-\u200f]/gu, '')
    .replace(wide, '..')
    .replace(/./gsu, '.').length;
}

export const padding = (text: string, width: number): string =>
  ' '.repeat(Math.max(0, width - widthOf(text)));

interface Page {
  indent: number;
  width: number;
}

/** Sets many short entries in columns, as a block that is roughly square. Gives its rows, or else the entries. */
export function inColumns(entries: string[], areNumbers: boolean, { indent, width }: Page) {
  const sizes = entries.map((entry) => widthOf(entry) + 2);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const widest = Math.max(...sizes);
  const areAlike = total / widest > 5 || widest <= 8;
  if (widest * 3 + indent >= width || !areAlike) return entries;

  const cell = Math.max(widest - 3 - Math.sqrt(widest - total / entries.length), 1);
  // A character is about two and a half times as high as it is wide.
  const square = Math.round(Math.sqrt(2.5 * cell * entries.length) / cell);
  const columns = Math.min(square, Math.floor((width - indent) / widest), 12);
  if (columns <= 1) return entries;

  const room = Array.from({ length: columns }, (_, column) =>
    Math.max(...sizes.filter((_size, at) => at % columns === column)),
  );
  return Array.from({ length: Math.ceil(entries.length / columns) }, (_, row) =>
    entries
      .slice(row * columns, (row + 1) * columns)
      .map((entry, column, all) => {
        const gap = padding(entry, room[column]! - 2);
        const isLast = column === all.length - 1;
        if (areNumbers) return gap + entry + (isLast ? '' : ', ');
        return isLast ? entry : `${entry}, ${gap}`;
      })
      .join(''),
  );
}

/** Puts entries in their brackets: on one line if they `mayJoin` and fit, or else on a line each. */
export function bracket(
  open: string,
  entries: string[],
  close: string,
  mayJoin: boolean,
  { indent, width }: Page,
): string {
  const line = entries.join(', ');
  const fits = line.length + open.length + indent + 12 <= width;
  if (mayJoin && fits && !(open + line).includes('\n')) return `${open} ${line} ${close}`;
  const margin = `\n${' '.repeat(indent)}`;
  return `${open}${margin}  ${entries.join(`,${margin}  `)}${margin}${close}`;
}
