// A lesson may carry fields of its own, under names that a later release has given a meaning. So a
// field that the first release did not have counts only if it has the documented shape.
import type { Lesson, Picture, Step } from '@clist/core/lessons';

type Shape = (value: unknown) => boolean;
type Shapes<Of> = { [Name in keyof Of]?: Shape };

const is = (type: string) => (value: unknown) => typeof value === type;
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const arrayOf = (shape: Shape) => (value: unknown) => Array.isArray(value) && value.every(shape);
const having = (shapes: Record<string, Shape>) => (value: unknown) =>
  isObject(value) && Object.entries(shapes).every(([name, shape]) => shape(value[name]));
const recordOf = (shape: Shape) => (value: unknown) =>
  isObject(value) && Object.values(value).every((each) => !each || shape(each));
const byPtr = (shape: Shape) => (value: unknown) =>
  recordOf(shape)(value) && Object.keys(value!).every((key) => Number.isInteger(+key));

const isPlace: Shape = (value) =>
  typeof value === 'number' || (typeof value === 'string' && value.endsWith('deg'));
const isGiven: Shape = (value) => value !== undefined;
const isText: Shape = (value) => typeof value === 'string' || typeof value === 'number';
const lines = arrayOf(having({ from: isPlace, to: isGiven }));

const STEP: Shapes<Step<unknown>> = {
  // An array by ptr has nothing at 0.
  angles: (value) => byPtr(is('number'))(value) && !(value as number[])[0],
  arcs: lines,
  backLinks: byPtr(is('number')),
  calls: arrayOf(having({ name: is('string'), line: is('number'), variables: recordOf(isText) })),
  chords: lines,
  circles: arrayOf(having({ size: is('number') })),
  colors: byPtr(is('string')),
  linkMarks: byPtr((mark) => mark === 'dangling' || mark === 'unset'),
  pins: arrayOf(having({ at: isGiven, label: isText })),
  pointerMarks: recordOf(is('string')),
  question: having({ prompt: is('string'), choices: Array.isArray, answer: is('number') }),
  rowMarks: recordOf(byPtr(is('string'))),
};

const PICTURE: Shapes<Picture> = { array: is('string'), tail: is('number') };

const LESSON: Shapes<Pick<Lesson<unknown>, 'folded'>> = {
  folded: arrayOf((range) => arrayOf(is('number'))(range) && (range as number[]).length === 2),
};

function without<V extends object>(given: V, shapes: Shapes<V>, onOwn?: (name: string) => void): V {
  let kept = given;
  for (const name in shapes) {
    if (!given[name] || shapes[name]!(given[name])) continue;
    kept = { ...kept, [name]: undefined };
    onOwn?.(name);
  }
  return kept;
}

/** A step with only what the player can show. `onOwn` hears of each field that is left out. */
export const withoutOwnFields = <T>(step: Step<T>, onOwn: (name: string) => void): Step<T> =>
  without<Step<T>>(step, STEP, onOwn);

/** How a lesson asks to be shown, without any fields of its own. */
export const settingsOf = ({ picture, folded }: Lesson<unknown>) => ({
  picture: picture && without(picture, PICTURE),
  folded: without<Pick<Lesson<unknown>, 'folded'>>({ folded }, LESSON).folded,
});
