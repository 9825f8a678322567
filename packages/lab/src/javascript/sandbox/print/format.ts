import { inspect, plainText } from './inspect.js';

const bare = (value: unknown) => (typeof value === 'string' ? value : inspect(value));

function asString(value: unknown): string {
  if (Object(value) !== value) return plainText(value);
  const toString: unknown = Reflect.get(value as object, 'toString');
  const isOwn = typeof toString === 'function' && !String(toString).includes('[native code]');
  return isOwn || typeof value === 'function' ? String(value) : inspect(value, { depth: 0 });
}

const asNumber = (read: (text: string) => number) => (value: unknown) =>
  plainText(typeof value === 'bigint' ? value : read(value as string));

const MARKS: Record<string, (value: unknown) => string> = {
  s: asString,
  d: asNumber(Number),
  i: asNumber(parseInt),
  f: asNumber(parseFloat),
  j: (value) => JSON.stringify(value),
  o: (value) => inspect(value, { depth: 4 }),
  O: (value) => inspect(value),
  c: () => '',
};

/** One call of `console.log`, with its `%s` and `%d` filled in. */
export function format(...values: unknown[]): string {
  const [first, ...rest] = values;
  if (typeof first !== 'string' || !rest.length) return values.map(bare).join(' ');
  const filled = first.replace(/%([sdifjoOc%])/g, (mark, letter: string) => {
    if (letter === '%') return letter;
    return rest.length ? MARKS[letter]!(rest.shift()) : mark;
  });
  return [filled, ...rest.map(bare)].join(' ');
}
