import { readItems } from '../reader/read-items.js';
import { numberIn } from '../reader/reading.js';

/** One field of a lesson's input, as the learner types it. `read` throws if it cannot. */
export interface Field {
  initial: string;
  hint: string;
  read(text: string): unknown;
}

function itemsIn(text: string): unknown[] {
  const reading = readItems(text);
  if ('problem' in reading) throw new Error(reading.problem);
  return reading.list.toOriginal();
}

const valueOf = (text: string) => numberIn(text) ?? text;

/** Entries such as "push 1, pop". The last comma keeps a lone entry from being split at its space. */
const entriesIn = (text: string) =>
  itemsIn(/[,;\n，]/.test(text) ? text : `${text},`).map((entry) => `${entry as string}`.trim());

export const words = (initial: string, hint: string): Field => ({
  initial,
  hint,
  read: (text) => text,
});

export const number = (initial: number, hint: string): Field => ({
  initial: `${initial}`,
  hint,
  read: (text) => valueOf(text.trim()),
});

export const items = (initial: string, hint = 'Items, or a range such as 1..9'): Field => ({
  initial,
  hint,
  read: itemsIn,
});

export const countOrItems = (initial: string, hint: string): Field => ({
  initial,
  hint,
  read: (text) => numberIn(text.trim()) ?? itemsIn(text),
});

export function operations(initial: string, hint: string): Field {
  const known = entriesIn(initial).map((entry) => entry.split(' ')[0]);
  const readOne = (entry: string) => {
    const [name = '', ...rest] = entry.split(/\s+/);
    if (rest.length > 1 && rest.some((word) => known.includes(word))) {
      throw new Error(`"${entry}" looks like several operations. Put commas between them.`);
    }
    return rest.length ? [name.toLowerCase(), valueOf(rest.join(' '))] : [name.toLowerCase()];
  };
  return { initial, hint, read: (text) => entriesIn(text).map(readOne) };
}

export const jobs = (initial: string, hint: string): Field => ({
  initial,
  hint,
  read: (text) =>
    entriesIn(text).map((entry) => {
      const [, name, burst, arrival = '0'] =
        /^(.+?) ([\d.-]+)(?: ([\d.-]+))?$/.exec(entry.replace(/\s+/g, ' ')) ?? [];
      if (!burst) throw new Error(`"${entry}" needs a burst after its name, as in "P1 5".`);
      return { name, burst: valueOf(burst), arrival: valueOf(arrival) };
    }),
});

/** A lesson's error, which is written for a programmer, in a learner's words. */
export function inPlainWords(message: string): string {
  const match = /^\w+: expected (.+?) to be (.+?), got (.*)$/s.exec(message);
  if (!match) return message;
  const field = match[1]!.replace(
    /^(\w+)s\[(\d+)\](?:\.(\w+)|\[(\d)\])?$/,
    (_, kind: string, index: string, key?: string, part?: string) => {
      const entry = `${kind} ${+index + 1}`;
      return key || part === '1' ? `the ${key ?? 'value'} of ${entry}` : entry;
    },
  );
  const allowed = match[2]!
    .replace('a string or a finite number', 'a word or a number')
    .replace('a string', 'one');
  const got = /^(undefined|"")$/.test(match[3]!) ? 'but it is missing' : `not ${match[3]}`;
  return `${field[0]!.toUpperCase()}${field.slice(1)} must be ${allowed}, ${got}.`;
}
