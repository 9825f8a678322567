/**
 * At most `most` slots for the positions 1 to `count`, with `undefined` for each run that is left
 * out. It keeps the `wanted` positions, in their order while there is room, and then their neighbours.
 */
export function excerpt(count: number, wanted: number[], most: number): (number | undefined)[] {
  if (count <= most) return Array.from({ length: count }, (_, at) => at + 1);
  const slotsFor = (positions: number[]) =>
    [...new Set(positions)]
      .sort((a, b) => a - b)
      .flatMap((position, at, all) => {
        const skipped = position - (all[at - 1] ?? 0) - 1;
        return skipped ? [skipped > 1 ? undefined : position - 1, position] : [position];
      });
  const anchors = [...wanted.slice(0, most), 1, count];
  const near = Array.from({ length: most }, (_, by) => anchors.flatMap((at) => [at + by, at - by]));
  const kept = [1, count];
  for (const position of near.flat()) {
    const exists = Number.isInteger(position) && position >= 1 && position <= count;
    if (exists && slotsFor([...kept, position]).length <= most) kept.push(position);
  }
  return slotsFor(kept);
}
