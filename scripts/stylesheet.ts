import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A stylesheet with the text of each file that it imports, so that a page loads only one. */
export const withImports = (file: string): string =>
  readFileSync(file, 'utf8').replace(/@import '(.+)';/g, (_, path: string) =>
    withImports(join(file, '..', path)),
  );

/**
 * The same rules in a cascade layer. The first sheet to name layers sets their order, so this names
 * Tailwind's: whichever is imported first, the rules beat its reset and lose to its utilities.
 */
export const inLayer = (css: string): string =>
  `@layer properties, theme, base, components, utilities;\n\n@layer components.clist {\n${css}}\n`;
