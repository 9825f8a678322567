/* How a line of code uses arrays. Indexing is written alike in every language that the lab has. */
import { lastName, PATH, withoutStrings } from '../../paths.js';

const pattern = (source: string) => new RegExp(source, 'gu');

const INDEXED = pattern(String.raw`(${PATH})\[(?=([^\]]*))`);
const CALLED = pattern(String.raw`(${PATH})\.(\w+)\((?=([^,;]*))`);
const TURNED = pattern(
  String.raw`(${PATH})\.(?:(?:rotate|(?:un)?shift|\w+left|\w+_front)\(|pop\(0\))`,
);
const MODULUS = pattern(String.raw`%=?[\s(]*(?:len\()?(${PATH})`);
const WRAPPED = pattern(String.raw`(${PATH})\s*(?:%=|=(?!=)[^;,]*%)`);
const FIRST_NAME = new RegExp(
  String.raw`^[\s(+-]*(?:${PATH}\.begin\(\)\s*\+\s*)?(${PATH})(\()?`,
  'u',
);

/** An array and an index, each by its path. */
export interface Use {
  array: string;
  index: string;
  /** Whether the index is taken modulo something, or masked, right there. */
  wraps: boolean;
  splices: boolean;
  /** Whether the slot at the index's own value is surely read or written. */
  isBare: boolean;
}

export interface Uses {
  indexed: Use[];
  /** The arrays whose length is a modulus. */
  moduli: string[];
  /** Those that are turned, or used from the front as a queue is. */
  turned: string[];
  /** The variables and fields that are given a remainder. */
  wrapped: string[];
}

export function usesIn(given: string, splices: readonly string[]): Uses {
  const text = withoutStrings(given);
  const isGuarded = /&&|\|\||\?|\b(and|or|if)\b/.test(text);
  const use = (array: string, inside: string, isSplice: boolean): Use | [] => {
    const [, index, isCall] = FIRST_NAME.exec(inside) ?? [];
    if (!index || isCall || lastName(index) === 'length') return [];
    const isBare = !isSplice && !isGuarded && inside.trim() === index;
    return { array, index, wraps: /%|[^&]&[^&]/.test(inside), splices: isSplice, isBare };
  };
  return {
    indexed: [
      ...[...text.matchAll(INDEXED)].flatMap(([, array, inside]) => use(array!, inside!, false)),
      ...[...text.matchAll(CALLED)].flatMap(([, array, method, inside]) =>
        splices.includes(method!) ? use(array!, inside!, true) : [],
      ),
    ],
    moduli: [...text.matchAll(MODULUS)].map(([, path]) => path!.replace(/\.(length|size)$/, '')),
    turned: [...text.matchAll(TURNED)].map(([, path]) => path!),
    wrapped: [...text.matchAll(WRAPPED)].map(([, path]) => lastName(path!)),
  };
}
