import * as lessons from '@clist/core/lessons';
import type { LessonName } from '@clist/lab';
import { readHash, writeHash } from '../share/hash.js';

/** The state of a `#lesson=` link. */
export interface LessonState {
  name: LessonName;
  input: object;
  step: number;
  quiz: boolean | 'head';
}

export const makeLesson = ({ name, input }: Pick<LessonState, 'name'> & { input?: object }) =>
  (Reflect.get(lessons, name) as (input?: object) => lessons.Lesson<unknown>)(input);

export const lessonHash = (state: LessonState): string => writeHash('lesson', state);

/** Nothing, too, if the link is for another lesson. */
export const lessonInHash = (name: LessonName, hash: string) =>
  readHash('lesson', hash, (state): LessonState | undefined => {
    if (state.name !== name) return undefined;
    const input = makeLesson({ name, input: state.input as object }).input as object;
    return {
      name,
      input,
      step: Number.isSafeInteger(state.step) ? (state.step as number) : 0,
      quiz: state.quiz === 'head' ? 'head' : !!state.quiz,
    };
  });
