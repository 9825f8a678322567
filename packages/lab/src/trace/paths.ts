/* Names and their fields are written alike in every language that the lab has, apart from `->`. */

/** The source of a pattern for a path such as `q->items` or `this.#head.next`. */
export const PATH = String.raw`[\p{L}_$#][\p{L}\p{N}_$]*(?:(?:\.|->)#?[\p{L}_$][\p{L}\p{N}_$]*)*`;

const PATHS = new RegExp(PATH, 'gu');

/** The start of a line of code, with its strings emptied. */
export const withoutStrings = (code: string): string =>
  code.slice(0, 400).replace(/(["'])(?:\\.|[^\\])*?\1/g, '""');

export const namesIn = (path: string): string[] => path.replace(/[#()]/g, '').split(/\.|->/);

export const lastName = (path: string): string => namesIn(path).at(-1)!;

/** Each path in a line of code, as its names. */
export const pathsIn = (code: string): string[][] =>
  (withoutStrings(code).match(PATHS) ?? []).map(namesIn);
