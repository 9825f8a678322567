import { readItems } from '../playground/reader/read-items.js';
import { numberIn } from '../playground/reader/reading.js';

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

export const operations = (initial: string, hint: string): Field => ({
  initial,
  hint,
  read: (text) =>
    entriesIn(text).map((entry) => {
      const [name = '', ...rest] = entry.split(/\s+/);
      return rest.length ? [name.toLowerCase(), valueOf(rest.join(' '))] : [name.toLowerCase()];
    }),
});

export const jobs = (initial: string, hint: string): Field => ({
  initial,
  hint,
  read: (text) =>
    entriesIn(text).map((entry) => {
      const [name, burst = '', arrival = '0', ...rest] = entry.split(/\s+/);
      if (rest.length) throw new Error(`"${entry}" has more than a name, a burst and an arrival.`);
      return { name, burst: valueOf(burst), arrival: valueOf(arrival) };
    }),
});
