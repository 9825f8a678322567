// A package with an `engine.ts` ships a language's engine, as files in its `engine` folder. That
// stands beside both `src` and `dist`, so `new URL('../engine/…', import.meta.url)` holds in either.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { normalizePath, type Plugin } from 'vite';
import { FRAME_PAGE } from '../packages/lab/src/engine/frame-page.ts';
import { packages } from './packages.ts';

/** What an `engine.ts` exports. */
export interface EngineRecipe {
  /** The files, from the package's folder, that `make` reads, other than those of its dependencies. */
  inputs?: string[];
  /** The content of each file, by its name. The sandbox's `frame.html` is added to them. */
  make(): Promise<Record<string, Uint8Array | string>>;
}

/** Fills a package's `engine` folder, unless its recipe, manifest and inputs are as last time. */
export async function makeEngineFiles(folder: string) {
  const recipe = (await import(pathToFileURL(join(folder, 'engine.ts')).href)) as EngineRecipe;
  const hash = createHash('sha256').update(FRAME_PAGE);
  for (const file of ['engine.ts', 'package.json', ...(recipe.inputs ?? [])])
    hash.update(readFileSync(join(folder, file)));
  const key = hash.digest('hex');
  const stamp = join(folder, 'node_modules/.cache/engine');
  const target = join(folder, 'engine');
  if (existsSync(target) && existsSync(stamp) && readFileSync(stamp, 'utf8') === key) return;

  const files = { ...(await recipe.make()), 'frame.html': FRAME_PAGE };
  for (const old of [stamp, target]) rmSync(old, { recursive: true, force: true });
  for (const made of [dirname(stamp), target]) mkdirSync(made, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(target, name), content);
  writeFileSync(stamp, key);
}

const ownerOf = (id: string) =>
  packages.find(
    ({ folder, hasEngine }) => hasEngine && id.startsWith(normalizePath(`${folder}/src/`)),
  );

/** For tests and stories: makes an engine's files when a module that names them is first loaded. */
export function engineFiles(): Plugin {
  const made = new Map<string, Promise<void>>();
  return {
    name: 'engine-files',
    enforce: 'pre',
    async transform(code, id) {
      const folder = code.includes('../engine/') && ownerOf(id)?.folder;
      if (!folder) return;
      if (!made.has(folder)) made.set(folder, makeEngineFiles(folder));
      await made.get(folder);
    },
  };
}

const MODULE_URL = '__MODULE_URL__';

/**
 * For the packages' build: leaves those addresses to the user's bundler, where Vite would put the
 * files into the code. CommonJS has no address of its own, so there `new URL` throws.
 */
export const keepEngineUrls = (): Plugin => ({
  name: 'keep-engine-urls',
  enforce: 'pre',
  transform: (code, id) =>
    ownerOf(id) && { code: code.replaceAll('import.meta.url', MODULE_URL), map: null },
  renderChunk: (code, _, { format }) => ({
    code: code.replaceAll(MODULE_URL, format === 'es' ? 'import.meta.url' : 'undefined'),
    map: null,
  }),
});
