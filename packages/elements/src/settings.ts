import { CList, formatItem } from '@clist/core';
import { readItems } from '@clist/lab';

/**
 * Makes a value of what a page gave: an attribute's text, or a property. Frameworks set properties
 * to text as well, so each reader takes both.
 */
export type Reader<T = unknown> = (given: unknown, name: string) => T;

export const attributeOf = (property: string): string =>
  property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export function refuse(name: string, allowed: string, given: unknown): never {
  throw new TypeError(`expected ${name} to be ${allowed}, got ${formatItem(given)}`);
}

/** An attribute in curly quotes keeps them, and is cut at its first space. */
function checkQuotes(given: unknown, name: string) {
  // Items may each be in such quotes, which then come in pairs.
  const isCurly = typeof given === 'string' && /^[“”‘’„]/.test(given);
  if (isCurly && (name !== 'items' || given.match(/[“”‘’„]/g)!.length === 1)) {
    refuse(name, 'in straight quotes, not curly ones', given);
  }
}

const optional =
  <T>(read: Reader<T>): Reader<T | undefined> =>
  (given, name) => {
    checkQuotes(given, name);
    return given == null ? undefined : read(given, name);
  };

export const text = optional((given, name) =>
  typeof given === 'string' ? given : refuse(name, 'text', given),
);

/** An attribute that is present is on, unless it says "false". */
export const flag =
  (byDefault = false): Reader<boolean> =>
  (given) =>
    given == null ? byDefault : given === '' || (given !== 'false' && !!given);

export const number = optional((given, name) => {
  const value = typeof given === 'string' && given.trim() ? Number(given) : given;
  return typeof value === 'number' && !Number.isNaN(value)
    ? value
    : refuse(name, 'a number', given);
});

export const count = (least: number) =>
  optional((given, name) => {
    const value = number(given, name)!;
    return Number.isInteger(value) && value >= least
      ? value
      : refuse(name, `a whole number from ${least}`, given);
  });

/** An object, or its JSON. */
export const object = (example: string) =>
  optional((given, name): object => {
    let value = given;
    try {
      if (typeof given === 'string') value = JSON.parse(given);
    } catch {
      // It is still text, and is refused as such.
    }
    return typeof value === 'object' && value && !Array.isArray(value)
      ? value
      : refuse(
          name,
          `JSON such as ${example}, in straight quotes and with &#39; for an apostrophe`,
          given,
        );
  });

/** No attribute can hold one, as nothing is evaluated. */
export const callback = optional((given, name) =>
  typeof given === 'function' ? given : refuse(name, 'a function, set from a script', given),
);

const MOST_NAMED = 5;

/** An attribute has no field to show a reading's guesses in, so they are put into words. */
function noteOn({ note, leftOut = [] }: { note?: string; leftOut?: readonly string[] }) {
  const named = leftOut.slice(0, MOST_NAMED).map((line) => JSON.stringify(line.slice(0, 60)));
  const more = leftOut.length > MOST_NAMED ? ` and ${leftOut.length - MOST_NAMED} more` : '';
  const lost = leftOut.length > 0 && `Left out: ${named.join(', ')}${more}.`;
  return [note, lost].filter(Boolean).join(' ') || undefined;
}

/** The list in some text, with what its reader has to say of it, or of an iterable's items. */
export function itemsOf(given: unknown): { list: CList<unknown>; note?: string } {
  if (given == null || (typeof given === 'string' && !given.trim())) return { list: CList.of() };
  if (CList.isCList(given)) return { list: given };
  if (typeof given === 'string') {
    checkQuotes(given, 'items');
    const reading = readItems(given);
    if ('problem' in reading) throw new TypeError(`items cannot be read. ${reading.problem}`);
    return { list: reading.list, note: noteOn(reading) };
  }
  return Symbol.iterator in Object(given)
    ? { list: CList.from(given as Iterable<unknown>) }
    : refuse('items', 'text or an array', given);
}
