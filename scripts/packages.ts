// What is published, as each package.json says it. A new package or entry needs no change here.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** What a manifest's `exports` gives for one path: a file, or a module in both formats. */
export type Target = string | { require: { types: string }; default: { default: string } };

interface Manifest {
  name: string;
  private?: boolean;
  exports: Record<string, Target>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** One name that users can import, and the files that it leads to. */
export interface Entry {
  name: string;
  source: string;
  built: string;
  /** True for a module. What is neither that nor a script, such as a stylesheet, is copied. */
  isCode: boolean;
  /** True for a classic script, which holds all that it needs. */
  isScript: boolean;
}

function readPackage(folder: string) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  if (manifest.private) return [];
  const entries = Object.entries(manifest.exports).flatMap(([path, target]): Entry[] => {
    const isCode = typeof target !== 'string';
    const file = isCode ? target.default.default : target;
    const isScript = !isCode && file.endsWith('.js');
    const twin = join(folder, file.replace('./dist/', './src/').replace('.layer.css', '.css'));
    const candidates = ['.ts', '.tsx'].map((end) => twin.replace(/\.js$/, end));
    const source = candidates.find((candidate) => existsSync(candidate));
    const name = manifest.name + path.slice(1);
    if (!source) throw new Error(`${name} is exported, but ${candidates[0]} does not exist`);
    const built = join(folder, file);
    return path === './package.json' ? [] : [{ name, source, built, isCode, isScript }];
  });
  const needs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const uses = [...needs, ...Object.keys({ ...manifest.devDependencies })];
  // See engine-files.ts.
  const hasEngine = existsSync(join(folder, 'engine.ts'));
  return [{ name: manifest.name, folder, manifest, entries, needs, uses, hasEngine }];
}

export type Package = ReturnType<typeof readPackage>[number];

const parent = fileURLToPath(new URL('../packages', import.meta.url));
const found = readdirSync(parent)
  .map((name) => join(parent, name))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .flatMap(readPackage);

const withNeeds = (one: Package): Package[] => [
  ...found.filter(({ name }) => one.uses.includes(name)).flatMap(withNeeds),
  one,
];

/** The published packages, each after those that it uses. */
export const packages = [...new Set(found.flatMap(withNeeds))];

/** Vite aliases for every entry. An alias also matches as a prefix, so the longest come first. */
export const aliasesTo = (kind: 'source' | 'built'): Record<string, string> =>
  Object.fromEntries(
    packages
      .flatMap(({ entries }) => entries)
      .sort((a, b) => b.name.length - a.name.length)
      .map((entry) => [entry.name, entry[kind]]),
  );
