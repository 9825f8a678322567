/* The little of CSS that a picture needs: declarations, function calls and variables. */

/** Splits at each `separator` that is outside brackets and quotes. */
export function split(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(/"[^"]*"|'[^']*'|[^]/g)) {
    depth += +(piece === '(') - +(piece === ')');
    if (!depth && piece.length === 1 && separator.test(piece)) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** The declarations in a `style` attribute. */
export const readStyle = (style = ''): Record<string, string> =>
  Object.fromEntries(
    split(style, /;/).map((declaration) => {
      const [name, ...value] = declaration.split(':');
      return [name!.trim(), value.join(':').trim()];
    }),
  );

/** Passes the inside of each outermost call of the functions `names` through `replace`. */
export function replaceCalls(
  text: string,
  names: string,
  replace: (inside: string, call: string) => string,
): string {
  const found = new RegExp(`(?<![\\w-])(?:${names})\\(`, 'i').exec(text);
  if (!found) return text;
  const from = found.index + found[0].length;
  let end = from;
  for (let depth = 1; end < text.length; end++) {
    depth += +(text[end] === '(') - +(text[end] === ')');
    if (!depth) break;
  }
  return (
    text.slice(0, found.index) +
    replace(text.slice(from, end), text.slice(found.index, end + 1)) +
    replaceCalls(text.slice(end + 1), names, replace)
  );
}

export type Variables = Record<string, string>;

/** A value with each `var()` replaced. `within` names the variables that are being looked up. */
export function substitute(value: string, variables: Variables, within: string[] = []): string {
  return replaceCalls(value, 'var', (inside) => {
    const [first, ...fallback] = inside.split(',');
    const name = first!.trim();
    if (Object.hasOwn(variables, name) && !within.includes(name)) {
      return substitute(variables[name]!, variables, [...within, name]);
    }
    if (fallback.length) return substitute(fallback.join(',').trim(), variables, within);
    throw new TypeError(
      `@clist/react: toSVG cannot see the page's ${name}. Give it a value in the element's style`,
    );
  });
}
