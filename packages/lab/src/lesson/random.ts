// Small random inputs that every lesson accepts, and that fit on a screen.

/** A whole number from `least` to `most`, both included. */
export const between = (least: number, most: number): number =>
  least + Math.floor(Math.random() * (most - least + 1));

export const times = <T>(length: number, make: (at: number) => T): T[] =>
  Array.from({ length }, (_, at) => make(at));

export const oneOf = <T>(choices: readonly T[]): T => choices[between(0, choices.length - 1)]!;

/** Some of the choices, none twice, in any order. */
export function someOf<T>(choices: readonly T[], size: number): T[] {
  const left = [...choices];
  return times(size, () => left.splice(between(0, left.length - 1), 1)[0]!);
}

export const letters = (size: number): string[] =>
  someOf('abcdefghjkmnpqrstuvwxyz'.split(''), size);

export const NAMES = ['Ada', 'Bo', 'Cy', 'Dee', 'Eli', 'Fay', 'Gus', 'Hal', 'Ivy', 'Jo'];

export const PHRASES = [
  'Meet at noon',
  'Zebras vex my ox',
  'The key is under the mat',
  'Veni, vidi, vici',
];
