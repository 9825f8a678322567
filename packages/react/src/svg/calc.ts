/* The numbers of CSS, and its arithmetic. Anything that is neither comes out as NaN. */

const UNITS: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** A number, an angle in degrees or a percentage of `full`. */
export function readNumber(text: string, full = 1): number {
  const [, digits, unit] = /^([-+]?[\d.]+(?:e[-+]?\d+)?)(%|deg|g?rad|turn|)$/.exec(text) ?? [];
  return Number(digits) * (unit === '%' ? full / 100 : UNITS[unit!]!);
}

const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ['(', (value) => value],
  ['calc(', (value) => value],
  ['min(', Math.min],
  ['max(', Math.max],
  ['clamp(', (least, value, most) => Math.max(least, Math.min(value, most))],
]);

/** The value of a number, of one of the `names`, or of a `calc()` of them. 50% counts as 50. */
export function calculate(text: string, names: Map<string, number>): number {
  const tokens: string[] = text.match(/[a-z]*\(|[-+]?[\w.%]+(?:(?<=\de)[-+]\d+)?|\S/g) ?? [];
  const take = (...signs: string[]) => (signs.includes(tokens[0]!) ? tokens.shift() : undefined);

  function term(): number {
    const token = tokens.shift() ?? '';
    const apply = FUNCTIONS.get(token);
    if (!apply) return names.get(token) ?? readNumber(token, 100);
    const values = [sum()];
    while (take(',')) values.push(sum());
    return take(')') ? apply(...values) : NaN;
  }
  function product(value = term()): number {
    const sign = take('*', '/');
    return sign ? product(sign === '*' ? value * term() : value / term()) : value;
  }
  function sum(value = product()): number {
    const sign = take('+', '-');
    return sign ? sum(sign === '+' ? value + product() : value - product()) : value;
  }

  const value = term();
  return tokens.length ? NaN : value;
}
