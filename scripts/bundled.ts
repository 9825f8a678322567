import { globSync, readFileSync } from 'node:fs';
import { build, type Plugin, type Rolldown } from 'vite';
import type {} from 'vitest/config';
import { aliasesTo } from './packages.ts';

const SUFFIX = '?bundled';

/** The licences of the packages that some modules came from, which must travel with their code. */
function noticesFor(files: string[]): string {
  const folders = new Set(
    files.flatMap((file) => /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  );
  const texts = [...folders].flatMap((cwd) =>
    globSync('LICEN[CS]E*', { cwd }).map(
      (name) =>
        `${cwd.split('/node_modules/').at(-1)}\n\n${readFileSync(`${cwd}/${name}`, 'utf8')}`,
    ),
  );
  return texts.length ? `\n/*! ${texts.sort().join('\n').replaceAll('*/', '* /')} */` : '';
}

/**
 * `import source from './file.ts?bundled'` gives that module, with all that it imports, as the text
 * of one script. The lab carries its worker so, and then needs nothing of its users' bundlers.
 */
export const bundled = (): Plugin => ({
  name: 'bundled',
  enforce: 'pre',
  // Vitest would keep the text for as long as the entry alone is unchanged.
  configureVitest({ defineCacheKeyGenerator }) {
    defineCacheKeyGenerator(({ id }) => (id.endsWith(SUFFIX) ? false : undefined));
  },
  async load(id) {
    if (!id.endsWith(SUFFIX)) return null;
    const result = await build({
      configFile: false,
      logLevel: 'error',
      plugins: [bundled()],
      resolve: { alias: aliasesTo('source') },
      build: {
        write: false,
        target: 'es2022',
        modulePreload: false,
        rolldownOptions: {
          input: id.slice(0, -SUFFIX.length),
          output: { format: 'iife', codeSplitting: false, keepNames: true },
        },
      },
    });
    const [{ code, moduleIds }] = (result as Rolldown.RolldownOutput).output;
    for (const file of moduleIds) if (/^[^\0?]+\/src\/[^?]+$/.test(file)) this.addWatchFile(file);
    const text = JSON.stringify(code + noticesFor(moduleIds));
    return { code: `export default ${text};`, map: { mappings: '' } };
  },
});
