import { exercises } from '@clist/lab';
import { readHash, writeHash } from '../share/hash.js';

export type ExerciseName = keyof typeof exercises;

/** The state of a `#lab=` link. */
export interface LabState {
  code: string;
  exercise?: ExerciseName;
}

export const isExercise = (name: unknown): name is ExerciseName =>
  typeof name === 'string' && Object.hasOwn(exercises, name);

export const labHash = (state: LabState): string => writeHash('lab', state);

/** From any story's frame. */
export const labAddress = (state: LabState): string => `./?path=/story/lab--lab${labHash(state)}`;

export const labInHash = (hash: string) =>
  readHash('lab', hash, ({ code, exercise }): LabState => {
    if (typeof code !== 'string') throw new TypeError('The link has no code');
    return { code, exercise: isExercise(exercise) ? exercise : undefined };
  });
