import { formatItem } from '../index.js';
import type { InputProblem } from './lesson.js';

/** What the built-in lessons put on a ring. */
export type LessonItem = string | number;

/** The most entries in any list that a lesson is given. */
const MAX_ENTRIES = 1000;

type Check = (field: string, value: unknown) => unknown;

/** Whether a call leaves every field to its default. */
export const isBlank = (input: object): boolean =>
  Object.values(input).every((value) => value === undefined);

/** The parts of a path such as `quantum`, `jobs[2].burst` or `operations[0][1]`. */
function placeOf(path: string): Pick<InputProblem, 'field' | 'index' | 'key'> {
  const [field = path, index, key] = path.split(/[.[\]]+/);
  return { field, ...(index && { index: Number(index) }), ...(key && { key }) };
}

/**
 * Checks for one lesson's input. Each takes the path of a value, and returns a copy of a good one
 * or throws an error that is also an `InputProblem`.
 */
export function checksFor(lesson: string) {
  const errorFor = (subject: string, allowed: string, value: unknown, rightType: boolean) =>
    new (rightType ? RangeError : TypeError)(
      `${lesson}: expected ${subject} to be ${allowed}, got ${formatItem(value)}`,
    );

  function raise(error: Error, path: string, allowed: string, value: unknown): never {
    throw Object.assign(error, { ...placeOf(path), allowed, value } satisfies InputProblem);
  }

  function refuse(field: string, allowed: string, value: unknown, rightType = false): never {
    const error = errorFor(field, allowed, value, rightType);
    const measured = /^the length of (.+)/.exec(field)?.[1];
    return measured
      ? raise(error, measured, `of a length that is ${allowed}`, value)
      : raise(error, field, allowed, value);
  }

  function fields<T extends object>(field: string, value: T, names: (keyof T & string)[]): T {
    const allowed = `an object with the fields ${names.join(', ')}`;
    if (typeof value !== 'object' || !value || Array.isArray(value)) refuse(field, allowed, value);
    const unknown = Object.keys(value).find((name) => !(names as string[]).includes(name));
    if (unknown) {
      const error = errorFor(
        `each field of ${field}`,
        `one of ${names.join(', ')}`,
        unknown,
        false,
      );
      raise(error, field, `an object with only the fields ${names.join(', ')}`, value);
    }
    return value;
  }

  function integer(field: string, value: unknown, least = -Infinity, most = Infinity): number {
    if (Number.isSafeInteger(value) && least <= Number(value) && Number(value) <= most) {
      return value as number;
    }
    const range =
      most < Infinity
        ? ` from ${least} to ${most}`
        : least > -Infinity
          ? ` of at least ${least}`
          : '';
    return refuse(field, `a whole number${range}`, value, typeof value === 'number');
  }

  function item(field: string, value: unknown): LessonItem {
    if (typeof value === 'string' || Number.isFinite(value)) return value as LessonItem;
    return refuse(field, 'a string or a finite number', value);
  }

  function text(field: string, value: unknown, most: number): string {
    if (typeof value !== 'string') refuse(field, 'a string', value);
    if (value.length <= most) return value;
    const range = `a whole number from 0 to ${most}`;
    const error = errorFor(`the length of ${field}`, range, value.length, true);
    return raise(error, field, `at most ${most} characters long`, value);
  }

  function list<V, T>(
    field: string,
    value: readonly V[],
    check: (field: string, entry: V) => T,
    least = 0,
    most = MAX_ENTRIES,
  ): T[] {
    if (!Array.isArray(value)) refuse(field, 'an array', value);
    if (value.length < least || value.length > most) {
      const error = errorFor(
        `the length of ${field}`,
        `from ${least} to ${most}`,
        value.length,
        true,
      );
      raise(error, field, `a list of ${least} to ${most} entries`, value);
    }
    return Array.from(value as V[], (entry, index) => check(`${field}[${index}]`, entry));
  }

  /** `kinds` gives each operation's name, and the check of its argument, or of its two. */
  function operations<O extends readonly [string, unknown?, unknown?]>(
    value: readonly O[],
    kinds: Record<O[0], Check | [Check, Check] | null>,
  ): O[] {
    return list('operations', value, (field, operation) => {
      if (!Array.isArray(operation)) refuse(field, 'an array, with a name first', operation);
      const name: O[0] = operation[0];
      if (!Object.hasOwn(kinds, name)) {
        refuse(`${field}[0]`, `one of ${Object.keys(kinds).join(', ')}`, name, true);
      }
      const kind: Check | Check[] = kinds[name] ?? [];
      const checks = Array.isArray(kind) ? kind : [kind];
      if (operation.length > checks.length + 1) {
        const takes = ['alone', 'and one value', 'and two values'][checks.length];
        refuse(field, `${name} ${takes}`, operation);
      }
      const values = checks.map((check, at) => check(`${field}[${at + 1}]`, operation[at + 1]));
      return [name, ...values] as unknown as O;
    });
  }

  return { refuse, fields, integer, item, text, list, operations };
}
