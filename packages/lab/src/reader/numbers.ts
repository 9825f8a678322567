/** A count in English. It is the same on a server and in a browser, whatever their locales. */
export const count = (value: number): string => value.toLocaleString('en');

/** Full-width digits and typeset minus signs, as a keyboard has them. */
export const plainDigits = (text: string): string =>
  text.replace(/[０-９＋－．]/g, (wide) => wide.normalize('NFKC')).replace(/−|^–/g, '-');

/** The number that a text spells, if writing it back gives the same text. "007" and "1.50" are text. */
export function numberIn(text: string): number | undefined {
  const plain = plainDigits(text);
  const value = Number(plain);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && `${value}` === plain ? value : undefined;
}

/** A number with its thousands grouped: 1,000,000. */
export const GROUPED = /^[+-]?[1-9]\d{0,2}(?:[,_' \u00a0\u202f]\d{3})+(?:\.\d+)?$/;

/** The number that a text means where a number is expected: also "+3", "007" and "1,000". */
export function looseNumberIn(text: string): number | undefined {
  const plain = plainDigits(text);
  const digits = GROUPED.test(plain) ? plain.replace(/[^\d.-]/g, '') : plain;
  if (!/^[+-]?\d+(?:\.\d+)?(?:e\+?\d+)?$/i.test(digits)) return undefined;
  // This is three in some countries, and three thousand in others.
  if (/^[1-9]\d{0,2}\.\d00$/.test(digits)) return undefined;
  return Math.abs(Number(digits)) <= Number.MAX_SAFE_INTEGER ? Number(digits) + 0 : undefined;
}
