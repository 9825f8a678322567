/* React's static markup in, XML out. Working on a tree keeps users' text apart from what is rewritten. */

export interface Tag {
  name: string;
  attributes: Record<string, string>;
  children: (Tag | string)[];
}

export const isTag = (node: Tag | string): node is Tag => typeof node !== 'string';

/** A tag and all the tags in it. */
export const tagsIn = (tag: Tag): Tag[] => [tag, ...tag.children.filter(isTag).flatMap(tagsIn)];

export const textIn = (node: Tag | string): string =>
  isTag(node) ? node.children.map(textIn).join('') : node;

const NAME = String.raw`[A-Za-z_][\w:.-]*`;
const ATTRIBUTE = String.raw`\s+([^\s"'<>/=]+)=(?:"([^"]*)"|'([^']*)')`;
const TOKEN = [
  // React leaves the contents of these unescaped, and a picture has no use for them.
  String.raw`<!--[^]*?-->|<(?<raw>script|style)(?:\s[^>]*)?>[^]*?</\k<raw>>`,
  String.raw`<(?<open>${NAME})(?<attributes>(?:${ATTRIBUTE})*)\s*(?<empty>/)?>`,
  String.raw`</(?<close>${NAME})>`,
  '(?<text>[^<]+)',
  '(?<stray><)',
].join('|');

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const decode = (text: string) =>
  text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]+|\d+));/g, (_, name, code) =>
    name ? ENTITIES[name]! : String.fromCodePoint(Number(`0${code}`)),
  );

/** The markup as the children of a nameless tag. */
export function readMarkup(markup: string): Tag {
  const open: Tag[] = [{ name: '', attributes: {}, children: [] }];
  for (const { groups, index } of markup.matchAll(new RegExp(TOKEN, 'g'))) {
    const { open: name, attributes, empty, close, text, stray } = groups!;
    const parent = open.at(-1)!;
    if (text) parent.children.push(decode(text));
    else if (name) {
      const pairs = [...attributes!.matchAll(new RegExp(ATTRIBUTE, 'g'))].map(
        ([, key, double, single]) => [key!, decode(double ?? single!)] as const,
      );
      const tag = { name, attributes: Object.fromEntries(pairs), children: [] };
      parent.children.push(tag);
      if (!empty) open.push(tag);
    } else if (close === parent.name) open.pop();
    else if (close || stray) {
      const place = JSON.stringify(markup.slice(index, index + 40));
      throw new SyntaxError(`@clist/react: toSVG found markup that is not XML, at ${place}`);
    }
  }
  return open[0]!;
}

/** XML cannot hold most control characters, or half a surrogate pair, in any form. */
const UNWRITABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const encode = (text: string) =>
  text
    .replace(UNWRITABLE, '\ufffd')
    .replace(/[&<>"\t\n\r]/g, (sign) => ESCAPES[sign] ?? `&#${sign.charCodeAt(0)};`);

/** A name that XML allows, with no prefix that the file does not declare. */
const WRITABLE_NAME = /^(?:xml:|xmlns:|xlink:)?[A-Za-z_][\w.-]*$/;

export function writeXML(node: Tag | string): string {
  if (!isTag(node)) return encode(node);
  const attributes = Object.entries(node.attributes)
    .filter(([name]) => WRITABLE_NAME.test(name))
    .map(([name, value]) => ` ${name}="${encode(value)}"`);
  const inner = node.children.map(writeXML).join('');
  return `<${node.name}${attributes.join('')}${inner ? `>${inner}</${node.name}>` : '/>'}`;
}
