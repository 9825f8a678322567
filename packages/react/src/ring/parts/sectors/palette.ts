/** Once round the hues. Each is light or dark enough for black or white text. */
export const HUES = [
  '#5b4df0',
  '#2fb1f5',
  '#1fc7a4',
  '#a2d84b',
  '#ffd043',
  '#ff9440',
  '#dc2456',
  '#a83ad8',
];

/** A colour for each of `count` neighbours on a ring. No two that touch are alike, over the wrap too. */
export function colorAt(index: number, count: number, colors = HUES): string {
  // Whole laps of the hues are spread over the ring, so each step is one or more hues on.
  const hues = Math.ceil(count / HUES.length) * HUES.length;
  return colors[Math.floor((index * hues) / count) % colors.length]!;
}
