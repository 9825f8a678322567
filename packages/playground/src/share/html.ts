/* The HTML that puts what is on screen in another page. Whatever the user typed stays text. */

/** A custom element of `@clist/elements`. */
export interface Embed {
  title: string;
  tag: 'clist-ring' | 'clist-lesson' | 'clist-lab';
  attributes: Record<string, string | number | boolean | undefined>;
  /** Of a saved page. It is 2 for a lab with a language or input, and otherwise 1. */
  version?: number;
  /** The folder beside the script from which it loads an engine. */
  folder?: string;
}

export const scriptOf = ({ tag }: Embed): string =>
  tag === 'clist-lab' ? 'clist-lab.js' : 'clist.js';

/** For text, and for an attribute in single quotes. */
const escape = (text: string) => text.replace(/[&<>'\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function elementOf({ tag, attributes }: Embed): string {
  const written = Object.entries(attributes).map(([name, value]) => {
    if (value === undefined || value === false) return '';
    return value === true ? ` ${name}` : ` ${name}='${escape(`${value}`)}'`;
  });
  return `<${tag}${written.join('')}></${tag}>`;
}

/** `site` is the address under which the scripts are served. Without one, they are beside the page. */
export const embedCode = (embed: Embed, site?: string): string =>
  `<script src='${escape(site ? new URL(scriptOf(embed), site).href : scriptOf(embed))}'></script>\n${elementOf(embed)}\n`;

/** One file that holds its own script, and so opens for good with no network. */
export function savedPage(embed: Embed, script: string): string {
  // Either of these would change where the parser thinks that the script ends.
  const inline = script.replace(/<(?=\/script|!--)/gi, '\\x3C');
  const width = embed.tag === 'clist-ring' ? 'min(40em, 90vh)' : '80em';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="generator" content="CList saved page, version ${embed.version ?? 1}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escape(embed.title)}</title>
<style>body { max-width: ${width}; margin: auto; padding: 1em; font-family: system-ui, sans-serif } ${embed.tag} { width: 100% }</style>
<main>
${elementOf(embed)}
</main>
<script>${inline}</script>
</html>
`;
}
