import type { Words } from '../trace/language.js';
import type { Argument, Case, Exercise, MethodCall } from './exercise.js';

export const ringIn = (argument: Argument | undefined) =>
  typeof argument === 'object' && argument && 'ring' in argument ? argument.ring : undefined;

export const listed = (values: readonly unknown[] = []) =>
  values.map((value) => JSON.stringify(value)).join(', ');

export const ringName = (count: number) => `head${count > 1 ? count : ''}`;

export const methodText = ({ method, args }: MethodCall): string => `${method}(${listed(args)})`;

/** The call that starts a case, and the rings that it is given. */
export function callOf({ name }: Exercise, { args, calls }: Case, words: Pick<Words, 'new'>) {
  const rings: (readonly unknown[])[] = [];
  const written = args.map((argument) => {
    const ring = ringIn(argument);
    return ring ? ringName(rings.push(ring)) : JSON.stringify(argument);
  });
  return { rings, text: `${calls ? words.new : ''}${name}(${written.join(', ')})` };
}
