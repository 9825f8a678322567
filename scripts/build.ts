// Builds each package into its dist folder: an ES module and a CommonJS module for each source
// file, with source maps and types.
import { spawnSync } from 'node:child_process';
import { cpSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import { build } from 'vite';
import root from '../package.json' with { type: 'json' };
import { bundled } from './bundled.ts';
import { packages, type Package } from './packages.ts';

/** Passes the name of each module that `code` imports or requires through `rename`. */
const renameImports = (code: string, rename: (name: string) => string) =>
  code.replace(/(?<=\b(?:from |import |import\(|require\()['"])[^'"\n]+/g, rename);

async function buildCode({ folder, entries }: Package) {
  // Separate modules keep their 'use client' lines, and let bundlers drop the unused ones.
  const modules = { preserveModules: true, preserveModulesRoot: `${folder}/src` };
  await build({
    root: folder,
    configFile: false,
    plugins: [bundled()],
    logLevel: 'warn',
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: {
      target: 'es2023',
      minify: false,
      sourcemap: true,
      lib: { entry: entries.filter(({ isCode }) => isCode).map(({ source }) => source) },
      rolldownOptions: {
        checks: { moduleLevelDirective: false },
        external: (id) => /^[@\w]/.test(id) && !isAbsolute(id),
        output: [
          { ...modules, format: 'es', entryFileNames: '[name].js' },
          { ...modules, format: 'cjs', entryFileNames: '[name].cjs' },
        ],
      },
    },
  });
  for (const { isCode, source, built } of entries) if (!isCode) cpSync(source, built);
}

function buildTypes({ folder }: Package) {
  const { status } = spawnSync('tsc --project tsconfig.build.json --noCheck', {
    cwd: folder,
    stdio: 'inherit',
    shell: true,
  });
  // An install also builds, and a type error must not block it.
  if (status !== 0 && process.env.npm_lifecycle_event !== 'prepare') process.exitCode = 1;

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
  await buildCode(one);
  buildTypes(one);
}

// An install from a git URL gets the root package, `clist`. The packages that it offers go by its name there.
rmSync('dist', { recursive: true, force: true });
for (const { folder } of packages) {
  const copy = `dist/${basename(folder)}/`;
  if (JSON.stringify(root.exports).includes(copy))
    cpSync(`${folder}/dist`, copy, { recursive: true });
}
for (const file of globSync('dist/**/*.{js,cjs,ts,cts}')) {
  const code = readFileSync(file, 'utf8');
  writeFileSync(
    file,
    renameImports(code, (name) => name.replace(/^@clist(\/core)?/, 'clist')),
  );
}
