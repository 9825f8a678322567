/*
 * 1. `{ v, code, exercise }`: JavaScript with no input. It is still written when it says all.
 * 2. `{ v, code, exercise, language, stdin, endOfInput, seed }`
 */
import { exercises } from '@clist/lab';
import { readHash, writeHash } from '../share/hash.js';

export type ExerciseName = keyof typeof exercises;

/** The state of a `#lab=` link. */
export interface LabState {
  code: string;
  exercise?: ExerciseName;
  /** A language's name. */
  language: string;
  stdin: string;
  endOfInput: boolean;
  seed: number;
}

/** All that version 1 took for granted. */
export const PLAIN = { language: 'javascript', stdin: '', endOfInput: false, seed: 1 };

export const versionOf = ({ language, stdin, endOfInput }: LabState): number =>
  language === PLAIN.language && !stdin && !endOfInput ? 1 : 2;

export const isExercise = (name: unknown): name is ExerciseName =>
  typeof name === 'string' && Object.hasOwn(exercises, name);

export function labHash(state: LabState): string {
  const { code, exercise } = state;
  return versionOf(state) > 1 ? writeHash('lab', state, 2) : writeHash('lab', { code, exercise });
}

/** For JavaScript, from any story's frame. */
export const labAddress = ({ code }: { code: string }): string =>
  `./?path=/story/lab--lab${labHash({ ...PLAIN, code })}`;

function read(stored: Record<string, unknown>): LabState {
  const { code, exercise, language, stdin, endOfInput, seed } = stored;
  if (typeof code !== 'string') throw new TypeError('The link has no code');
  return {
    code,
    exercise: isExercise(exercise) ? exercise : undefined,
    language: typeof language === 'string' ? language : PLAIN.language,
    stdin: typeof stdin === 'string' ? stdin : '',
    endOfInput: endOfInput === true,
    seed: Number.isSafeInteger(seed) ? (seed as number) : PLAIN.seed,
  };
}

export const labInHash = (hash: string) => readHash('lab', hash, read, 2);
