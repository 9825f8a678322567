// Builds both packages into their dist folders: one ES module for each source file, with source
// maps and types.
import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { build } from 'vite';

async function buildPackage(name: string, entries: string[]) {
  const root = `packages/${name}`;
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: {
      target: 'es2023',
      minify: false,
      sourcemap: true,
      lib: { entry: entries, formats: ['es'] },
      rolldownOptions: {
        external: /^(@clist\/|react($|\/)|framer-motion$)/,
        // Separate modules keep their 'use client' lines, and let bundlers drop the unused ones.
        output: {
          preserveModules: true,
          preserveModulesRoot: `${root}/src`,
          entryFileNames: '[name].js',
        },
      },
    },
  });
  // This also runs on install, which a type error must not block. `npm run typecheck` finds those.
  execFileSync('tsc', ['--project', `${root}/tsconfig.build.json`, '--noCheck'], {
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
}

await buildPackage('core', ['src/index.ts', 'src/lessons/index.ts']);
await buildPackage('react', ['src/index.ts']);
copyFileSync('packages/react/src/styles.css', 'packages/react/dist/styles.css');
