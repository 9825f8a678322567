const files = import.meta.glob('./*.txt', { query: '?raw', import: 'default', eager: true });

/** Ordinary coursework, by name. Each `wrong-` program has one of the usual bugs. */
export const programs = Object.fromEntries(
  Object.entries(files).map(([path, code]) => [path.slice(2, -4), code]),
);
