import { build, type Plugin, type Rolldown } from 'vite';
import { aliasesTo } from './packages.ts';

const SUFFIX = '?bundled';

/**
 * `import source from './file.ts?bundled'` gives that module, with all that it imports, as the text
 * of one script. The lab carries its worker so, and then needs nothing of its users' bundlers.
 */
export const bundled = (): Plugin => ({
  name: 'bundled',
  enforce: 'pre',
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
    return `export default ${JSON.stringify(code)};`;
  },
});
