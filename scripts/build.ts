// Builds each package into its dist folder: an ES module and a CommonJS module for each source
// file, with source maps and types, and any scripts for plain pages.
import { spawnSync } from 'node:child_process';
import { cpSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build, type InlineConfig } from 'vite';
import { bundled } from './bundled.ts';
import { keepEngineUrls, makeEngineFiles } from './engine-files.ts';
import { aliasesTo, packages, type Entry, type Package } from './packages.ts';
import { inLayer, withImports } from './stylesheet.ts';

/** An install builds too. One from a git URL has no engines, and offers none. */
const isInstall = process.env.npm_lifecycle_event === 'prepare';

/** Passes the name of each module that `code` imports or requires through `rename`. */
const renameImports = (code: string, rename: (name: string) => string) =>
  code.replace(/(?<=\b(?:from |import |import\(|require\()['"])[^'"\n]+/g, rename);

const shared = (folder: string): InlineConfig => ({
  root: folder,
  configFile: false,
  plugins: [bundled(), keepEngineUrls()],
  logLevel: 'warn',
  oxc: { jsx: { runtime: 'automatic', development: false } },
});

/** An install does not build these packages, so `clist-lab.js` takes its languages from their source. */
const LANGUAGES = Object.fromEntries(
  packages
    .filter(({ hasEngine }) => hasEngine)
    .flatMap(({ entries }) => entries.map(({ name, source }) => [name, source])),
);

/** For the custom elements, which carry the components with them, on Preact. */
const ON_PREACT: InlineConfig = {
  define: { 'process.env.NODE_ENV': '"production"' },
  resolve: {
    alias: [
      { find: /^react(-dom)?(?=\/|$)/, replacement: 'preact/compat' },
      // An install from a git URL has no links between the packages.
      ...Object.entries({ ...aliasesTo('built'), ...LANGUAGES }).map(([name, replacement]) => ({
        find: new RegExp(`^${name}(?=\\?|$)`),
        replacement,
      })),
    ],
    dedupe: ['preact'],
  },
};

async function buildModules({ folder, entries, needs, uses }: Package) {
  const carries = uses.includes('preact');
  // Separate modules keep their 'use client' lines, and let bundlers drop the unused ones.
  const modules = { preserveModules: !carries, preserveModulesRoot: `${folder}/src` };
  const named = (name: string) => ({
    ...modules,
    // A library that comes only as an ES module is carried, and npm packs no folder named node_modules.
    entryFileNames: (chunk: { name: string }) =>
      name.replace('[name]', chunk.name.replace(/^.*node_modules\//, 'vendor/')),
    chunkFileNames: name,
  });
  await build({
    ...shared(folder),
    ...(carries && ON_PREACT),
    build: {
      target: 'es2023',
      minify: false,
      cssMinify: true,
      sourcemap: !carries,
      license: (carries || uses.includes('sugar-high')) && { fileName: 'licenses.md' },
      lib: { entry: entries.filter(({ isCode }) => isCode).map(({ source }) => source) },
      rolldownOptions: {
        checks: { moduleLevelDirective: false },
        external: (id) => needs.some((name) => `${id}/`.startsWith(`${name}/`)),
        output: [
          { ...named('[name].js'), format: 'es' },
          // Culori's separate functions come as an ES module only.
          { ...named('[name].cjs'), format: 'cjs', paths: { 'culori/fn': 'culori' } },
        ],
      },
    },
  });
}

async function buildScript({ folder }: Package, { source, built }: Entry) {
  await build({
    ...shared(folder),
    ...ON_PREACT,
    build: {
      target: 'es2022',
      emptyOutDir: false,
      lib: { entry: source, formats: ['iife'], name: 'clist', fileName: () => basename(built) },
      rolldownOptions: { checks: { moduleLevelDirective: false } },
    },
  });
  // Sucrase has CommonJS in its strings, for which publint takes the script to be CommonJS.
  const code = readFileSync(built, 'utf8').replace(
    /(?<= r)e(?=quire\()|(?<= )e(?=xports\.)/g,
    '\\u0065',
  );
  // The byte order mark makes it UTF-8 even on a page that names no encoding, or another one.
  writeFileSync(built, `\uFEFF${code}`);
}

function buildStylesheet({ source, built }: Entry) {
  const css = withImports(source);
  writeFileSync(built, built.endsWith('.layer.css') ? inLayer(css) : css);
}

function buildTypes({ folder }: Package) {
  const { status } = spawnSync('tsc --project tsconfig.build.json --noCheck', {
    cwd: folder,
    stdio: 'inherit',
    shell: true,
  });
  // A type error must not block an install.
  if (status !== 0 && !isInstall) process.exitCode = 1;

  for (const file of globSync('dist/**/*.d.ts', { cwd: folder }).map((at) => `${folder}/${at}`)) {
    // This marker would make the CList of each build, and of each copy, a type of its own.
    const types = readFileSync(file, 'utf8').replace(/^ *#private;\r?\n/gm, '');
    writeFileSync(file, types);
    writeFileSync(
      file.replace(/ts$/, 'cts'),
      renameImports(types, (name) => name.replace(/^(\..*)\.js$/, '$1.cjs')),
    );
  }
}

for (const one of packages) {
  if (one.hasEngine && isInstall) continue;
  if (one.hasEngine) await makeEngineFiles(one.folder);
  await buildModules(one);
  for (const entry of one.entries) {
    if (entry.isScript) await buildScript(one, entry);
    else if (!entry.isCode) buildStylesheet(entry);
  }
  buildTypes(one);
}

// An install from a git URL gets the root package, `clist`. The packages that it offers go by its name there.
rmSync('dist', { recursive: true, force: true });
for (const { folder, hasEngine } of packages) {
  if (!hasEngine) cpSync(`${folder}/dist`, `dist/${basename(folder)}`, { recursive: true });
}
for (const file of globSync('dist/**/*.{js,cjs,ts,cts}')) {
  const code = readFileSync(file, 'utf8');
  writeFileSync(
    file,
    renameImports(code, (name) => name.replace(/^@clist(\/core)?/, 'clist')),
  );
}
