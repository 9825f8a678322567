// An install from a git URL gets the root package, `clist`, which offers the packages under its own
// name. This checks that its manifest says what theirs do. With --write, it updates it.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { packages, type Target } from './packages.ts';

/** The list and the ring's stylesheets stand at the top. All else is under its package's name. */
const pathIn = (name: string, path: string) =>
  name === 'core' || (name === 'react' && path.endsWith('.css'))
    ? path
    : `./${name}${path.slice(1)}`;

const offered = packages.filter(({ hasEngine }) => !hasEngine);

const targets = offered.flatMap(({ folder, manifest }) => {
  const name = basename(folder);
  const moved = JSON.stringify(manifest.exports).replaceAll('./dist/', `./dist/${name}/`);
  return Object.entries(JSON.parse(moved) as Record<string, Target>)
    .filter(([path]) => path !== './package.json')
    .map(([path, target]) => [pathIn(name, path), target] as const);
});

const types = targets.flatMap(([path, target]) =>
  path === '.' || typeof target === 'string'
    ? []
    : [[path.slice(2), [target.require.types]] as const],
);

const dependencies = offered
  .flatMap(({ manifest }) => Object.entries({ ...manifest.dependencies }))
  .sort(([a], [b]) => (a < b ? -1 : 1));

const present = JSON.parse(readFileSync('package.json', 'utf8')) as object;
const wanted = {
  ...present,
  typesVersions: { '*': Object.fromEntries(types) },
  exports: { ...Object.fromEntries(targets), './package.json': './package.json' },
  dependencies: Object.fromEntries(dependencies),
};

if (process.argv.includes('--write')) {
  writeFileSync('package.json', `${JSON.stringify(wanted, null, 2)}\n`);
} else if (JSON.stringify(wanted) !== JSON.stringify(present)) {
  console.error(`package.json differs from the packages' own. Run "npm run manifest".`);
  process.exitCode = 1;
}
