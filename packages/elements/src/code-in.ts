/** What may stand round code. Any other element was most likely made of a `<` in it. */
const WRAPPERS = 'script, pre, code, textarea';

/** The code that is an element's text, without the indentation of the HTML around it. */
export function codeIn(element: Element): string | undefined {
  const stray = element.querySelector(`:not(${WRAPPERS})`);
  if (stray) {
    throw new SyntaxError(
      `the browser took "<${stray.localName}" in the code for a tag. Write each < as &lt;`,
    );
  }
  const code = element.textContent.replace(/^\s*\n/, '').trimEnd();
  if (!code) return undefined;
  const indents = code.match(/^[ \t]*(?=\S)/gm)!;
  const least = indents.reduce((some, { length }) => Math.min(some, length), Infinity);
  return code.replace(new RegExp(`^[ \\t]{0,${least}}`, 'gm'), '');
}
