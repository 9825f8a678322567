/** A lesson's code as lines, and a way to point at one by a piece of its text. */
export function listing(source: string) {
  const code: readonly string[] = source.trim().split('\n');
  /** The first line that holds `piece`, from 1. */
  const lineOf = (piece: string) => code.findIndex((line) => line.includes(piece)) + 1;
  return { code, lineOf };
}
