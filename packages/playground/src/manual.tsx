import { Markdown } from '@storybook/addon-docs/blocks';

/** A page of docs/, with its links to other pages led to their places in the Storybook. */
export function Manual({ text }: { text: string }) {
  const linked = text
    .replace(/\]\(([a-z-]+)\.md(#[\w-]+)?\)/g, '](?path=/docs/manual-$1--docs$2)')
    // Other files of the repository are not on the site.
    .replace(/\[([^\]\n]+)\]\((?:\.\.\/|api\b)[^)]*\)/g, '$1');
  return <Markdown>{linked}</Markdown>;
}
