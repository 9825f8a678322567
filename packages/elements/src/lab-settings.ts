import { exercises, javascript, type Exercise, type Language } from '@clist/lab';
import { object, refuse, text, type Reader } from './settings.js';

/** A built-in exercise's name, or an exercise of one's own. */
export const exercise: Reader<Exercise | undefined> = (given, name) => {
  if (typeof given !== 'string' || given.trim().startsWith('{')) {
    return object('{"title": …, "cases": […]}')(given, name) as Exercise | undefined;
  }
  return Object.hasOwn(exercises, given)
    ? exercises[given as keyof typeof exercises]
    : refuse(name, `one of ${Object.keys(exercises).join(', ')}`, given);
};

/** The languages that a page can ask for by name. `clist-lab.js` adds to them. */
export const named: Language[] = [javascript];

/** A language, or the name or title of one. */
export function languageOf(given: unknown): Language {
  if (typeof (given as Partial<Language> | undefined)?.run === 'function') return given as Language;
  const wanted = typeof given === 'string' ? given.toLowerCase() : (given ?? javascript.name);
  const found = named.find(({ name, title }) => wanted === name || wanted === title.toLowerCase());
  const allowed =
    named.length > 1
      ? `one of ${named.map(({ name }) => name).join(', ')}`
      : 'an object that is set from a script, such as python from @clist/python';
  return found ?? refuse('language', allowed, given);
}

/** It reads back as it was given. */
export const language: Reader = (given) => (languageOf(given), given ?? undefined);

/** Whole lines may begin with anything. An attribute in curly quotes never reaches a line's end. */
export const lines: Reader<string | undefined> = (given, name) =>
  typeof given === 'string' && given.includes('\n') ? given : text(given, name);

let last: { given: unknown; run?: object } = { given: undefined };

/** A trace's `saved`, or its JSON. That may be megabytes, and is asked for at each redraw. */
export const savedRun: Reader<object | undefined> = (given, name) => {
  if (given == null) return undefined;
  if (given !== last.given) last = { given, run: object('{"v": 1, "recording": …}')(given, name) };
  return last.run;
};
