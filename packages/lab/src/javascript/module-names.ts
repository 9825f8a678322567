/** What a program may import. */
const MODULE_NAMES = [
  '@clist/core',
  'clist',
  'assert',
  'assert/strict',
  'events',
  'fs',
  'os',
  'perf_hooks',
  'process',
  'prompt-sync',
  'readline',
  'readline/promises',
  'readline-sync',
  'timers',
  'timers/promises',
  'util',
] as const;

export type ModuleName = (typeof MODULE_NAMES)[number];

export const moduleNamed = (name: string): ModuleName | undefined =>
  MODULE_NAMES.find((known) => name === known || name === `node:${known}`);

export const refusalOf = (name: string): string =>
  /^\.{0,2}\//.test(name)
    ? `The lab runs one file, so "${name}" cannot be imported. Paste its code here instead.`
    : `Only "@clist/core" and a few of Node's modules, such as "readline", can be imported here, not "${name}".`;
