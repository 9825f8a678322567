import { resolve } from 'node:path';
import { build, type InlineConfig, type Rolldown } from 'vite';
import { aliasesTo } from './packages.ts';

/** Vite settings under which the packages' names lead to what `npm run build` made. */
const againstBuilt = {
  configFile: false,
  logLevel: 'error',
  resolve: { alias: aliasesTo('built') },
} satisfies InlineConfig;

/** One minified production script for `entry`, on the built packages. With `split`, what loads on demand is left out. */
export async function bundle(
  entry: string,
  { external = /^$/, source = '', split = false } = {},
): Promise<Rolldown.OutputChunk> {
  const input = resolve(entry);
  const result = await build({
    ...againstBuilt,
    // With `source`, the entry need not exist as a file.
    plugins: [
      {
        name: 'entry',
        enforce: 'pre',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input && source) || null,
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input,
        external,
        preserveEntrySignatures: 'strict',
        output: { codeSplitting: split },
      },
    },
  });
  return (result as Rolldown.RolldownOutput).output[0];
}
