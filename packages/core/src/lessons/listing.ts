/**
 * A lesson's code, and a way to point at a line by a piece of its text. A line that starts with `~`,
 * in place of its first space, is set-up and is folded away.
 */
export function listing(source: string) {
  const lines = source.trim().split('\n');
  const code: readonly string[] = lines.map((line) => line.replace(/^~/, ' ').trimEnd());
  const folded: [first: number, last: number][] = [];
  lines.forEach((line, index) => {
    if (!line.startsWith('~')) return;
    if (folded.at(-1)?.[1] === index) folded.at(-1)![1]++;
    else folded.push([index + 1, index + 1]);
  });

  const found = new Map<string, number>();
  const after = (line: number, piece: string) =>
    code.findIndex((text, index) => index >= line && text.includes(piece)) + 1;
  /** The first line that holds `piece`, from 1. With "a … b", the first with b that follows one with a. */
  function lineOf(piece: string): number {
    if (!found.has(piece)) found.set(piece, piece.split(' … ').reduce(after, 0));
    return found.get(piece)!;
  }
  return { source: { code, folded }, lineOf };
}
