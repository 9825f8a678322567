// Builds both packages into their dist folders: one ES module for each source file, with source
// maps and types.
import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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
        checks: { moduleLevelDirective: false },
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
  const { status } = spawnSync(`tsc --project ${root}/tsconfig.build.json --noCheck`, {
    stdio: 'inherit',
    shell: true,
  });
  // An install also builds, and a type error must not block it.
  if (status !== 0 && process.env.npm_lifecycle_event !== 'prepare') process.exitCode = 1;
}

await buildPackage('core', ['src/index.ts', 'src/lessons/index.ts']);
await buildPackage('react', ['src/index.ts', 'src/ring/index.ts']);
copyFileSync('packages/react/src/styles.css', 'packages/react/dist/styles.css');

// An install from a git URL gets the root package, `clist`. It offers both, so there they go by its name.
rmSync('dist', { recursive: true, force: true });
for (const name of ['core', 'react'])
  cpSync(`packages/${name}/dist`, `dist/${name}`, { recursive: true });
for (const file of globSync('dist/react/**/*.{js,ts}')) {
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(/(from |import\()(['"])@clist\/core/g, '$1$2clist'),
  );
}
