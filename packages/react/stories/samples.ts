/** The twelve months, in a language. */
export const months = (locale = 'en'): string[] =>
  Array.from({ length: 12 }, (_, month) =>
    new Date(2001, month).toLocaleString(locale, { month: 'long' }),
  );

export const LETTERS = ['a', 'b', 'c', 'd', 'e'];

/** A drawn stand-in for someone's photo. */
export function portrait(index: number): string {
  const skin = ['#f3c9a5', '#8d5a3b', '#e0ac7e', '#5d3a26', '#c68b5e'][index % 5];
  const hair = ['#7a3b12', '#17120f', '#d9a441', '#2b1b17', '#4b4b55'][index % 5];
  const shapes =
    `<circle cx="20" cy="42" r="14" fill="#343852"/><circle cx="20" cy="${16 + (index % 2)}" r="${9 + (index % 3) * 0.8}" fill="${hair}"/>` +
    `<ellipse cx="20" cy="20" rx="7" ry="7.5" fill="${skin}"/>`;
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">${shapes}</svg>`)}`;
}
