/** The twelve months, in a language. */
export const months = (locale = 'en'): string[] =>
  Array.from({ length: 12 }, (_, month) =>
    new Date(2001, month).toLocaleString(locale, { month: 'long' }),
  );

export const LETTERS = ['a', 'b', 'c', 'd', 'e'];
