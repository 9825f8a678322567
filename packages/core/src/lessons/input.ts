import { formatItem } from '../index.js';

/** What the built-in lessons put on a ring. */
export type LessonItem = string | number;

/** The most entries in any list that a lesson is given. */
const MAX_ENTRIES = 1000;

/** Checks for one lesson's input. Each returns a copy of a good value, or throws an error that names the field. */
export function checksFor(lesson: string) {
  function refuse(field: string, allowed: string, value: unknown, rightType = false): never {
    const kind = rightType ? RangeError : TypeError;
    throw new kind(`${lesson}: expected ${field} to be ${allowed}, got ${formatItem(value)}`);
  }

  function fields<T extends object>(field: string, value: T, names: (keyof T & string)[]): T {
    const allowed = `an object with the fields ${names.join(', ')}`;
    if (typeof value !== 'object' || !value || Array.isArray(value)) refuse(field, allowed, value);
    const unknown = Object.keys(value).find((name) => !(names as string[]).includes(name));
    if (unknown) refuse(`each field of ${field}`, `one of ${names.join(', ')}`, unknown);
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

  function list<V, T>(
    field: string,
    value: readonly V[],
    check: (field: string, entry: V) => T,
    least = 0,
    most = MAX_ENTRIES,
  ): T[] {
    if (!Array.isArray(value)) refuse(field, 'an array', value);
    if (value.length < least || value.length > most) {
      refuse(`the length of ${field}`, `from ${least} to ${most}`, value.length, true);
    }
    return Array.from(value as V[], (entry, index) => check(`${field}[${index}]`, entry));
  }

  /** `kinds` gives each operation's name, and the check of its argument if it takes one. */
  function operations<O extends readonly [string, unknown?]>(
    value: readonly O[],
    kinds: Record<O[0], ((field: string, argument: unknown) => unknown) | null>,
  ): O[] {
    return list('operations', value, (field, operation) => {
      if (!Array.isArray(operation)) refuse(field, 'an array, with a name first', operation);
      const name: O[0] = operation[0];
      if (!Object.hasOwn(kinds, name)) {
        refuse(`${field}[0]`, `one of ${Object.keys(kinds).join(', ')}`, name, true);
      }
      const check = kinds[name];
      if (operation.length > (check ? 2 : 1)) {
        refuse(field, check ? `${name} and one value` : `${name} alone`, operation);
      }
      return (check ? [name, check(`${field}[1]`, operation[1])] : [name]) as unknown as O;
    });
  }

  return { refuse, fields, integer, item, list, operations };
}
