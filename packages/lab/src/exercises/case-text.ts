import type { Words } from '../trace/language.js';
import type { Argument, Case, Exercise, MethodCall } from './exercise.js';

export const ringIn = (argument: Argument | undefined) =>
  typeof argument === 'object' && argument && 'ring' in argument ? argument.ring : undefined;

/** With no `words`, values are written as JSON. */
type Literals = Partial<Pick<Words, 'null' | 'true' | 'false'>>;

export function plainText(value: unknown, words: Literals = {}): string {
  if (Array.isArray(value)) return `[${value.map((part) => plainText(part, words)).join(',')}]`;
  const word = value === null || typeof value === 'boolean' ? words[`${value}`] : undefined;
  return word ?? JSON.stringify(value);
}

export const listed = (values: readonly unknown[] = [], words?: Literals) =>
  values.map((value) => plainText(value, words)).join(', ');

export const ringName = (count: number) => `head${count > 1 ? count : ''}`;

export const methodText = ({ method, args }: MethodCall, words?: Literals): string =>
  `${method}(${listed(args, words)})`;

/** The call that starts a case, and the rings that it is given. */
export function callOf(
  { name }: Exercise,
  { args, calls }: Case,
  words: Pick<Words, 'new'> & Literals,
) {
  const rings: (readonly unknown[])[] = [];
  const written = args.map((argument) => {
    const ring = ringIn(argument);
    return ring ? ringName(rings.push(ring)) : plainText(argument, words);
  });
  return { rings, text: `${calls ? words.new : ''}${name}(${written.join(', ')})` };
}
