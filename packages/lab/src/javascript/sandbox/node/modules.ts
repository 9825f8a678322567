/* What a program can import. */
import * as library from '@clist/core';
import { refusalOf, moduleNamed, type ModuleName } from '../../module-names.js';
import { format } from '../print/format.js';
import { CUSTOM, inspect, type InspectOptions } from '../print/inspect.js';
import { assert, deepEqual, strictAssert } from './assert.js';
import { lookAtClock } from './clock.js';
import { EventEmitter } from './emitter.js';
import { process, stdout } from './process.js';
import { readline, readlinePromises } from './stdin.js';
import { readAll, readLine, write } from './terminal.js';
import { timers } from './timers.js';

export const performance = { now: lookAtClock };

function readFileSync(path: unknown): string {
  if (path === 0 || path === '/dev/stdin') return readAll();
  const message = `The lab has no files, so "${String(path)}" cannot be read. Read the input, with readFileSync(0)`;
  throw Object.assign(new Error(message), { code: 'ENOENT' });
}

const fs = {
  readFileSync,
  readFile(path: unknown, ...rest: unknown[]) {
    const done = rest.at(-1) as (error: null, text: string) => unknown;
    timers.setImmediate(() => done(null, readFileSync(path)));
  },
  existsSync: (path: unknown) => path === '/dev/stdin',
  writeSync: (_file: number, text: string) => write(text),
  /** Sites that judge programs have them write their answers so. */
  createWriteStream: () => stdout,
};

const util = {
  format,
  inspect: Object.assign(
    (value: unknown, options?: InspectOptions | boolean, depth?: number | null) =>
      inspect(value, typeof options === 'object' && options ? options : { depth }),
    { custom: CUSTOM },
  ),
  isDeepStrictEqual: (a: unknown, b: unknown) => deepEqual(a, b),
  inherits: (child: { prototype: object }, parent: { prototype: object }) =>
    void Object.setPrototypeOf(child.prototype, parent.prototype),
  promisify: (start: (...given: unknown[]) => unknown) =>
    start === timers.setTimeout
      ? sleep
      : (...given: unknown[]) =>
          new Promise((resolve, reject) =>
            start(...given, (error: unknown, value: unknown) =>
              error ? reject(error) : resolve(value),
            ),
          ),
};

const sleep = (delay: unknown, value: unknown) =>
  new Promise((resolve) => timers.setTimeout(resolve, delay, value));

function ask(query: unknown = '', fallback?: string) {
  write(query);
  const line = readLine();
  return line === '' ? (fallback ?? line) : line;
}

/** Asks until the answer reads as a number. */
const askFor = (read: (text: string) => number) => (query?: string) => {
  for (let line = ask(query); line !== null; line = ask(query)) {
    if (!Number.isNaN(read(line))) return read(line);
    write('Input valid number, please.\n');
  }
  return NaN;
};

const askYesOrNo = (query = 'Are you sure?') => /^y/i.test(ask(`${query} [y/n]: `) ?? '');

const MODULES: Record<ModuleName, unknown> = {
  '@clist/core': library,
  clist: library,
  assert,
  'assert/strict': strictAssert,
  events: EventEmitter,
  fs,
  os: { EOL: '\n' },
  perf_hooks: { performance },
  process,
  'prompt-sync': () => ask,
  readline,
  'readline/promises': readlinePromises,
  'readline-sync': {
    question: (query?: string) => ask(query)?.trim() ?? '',
    prompt: () => ask('> ')?.trim() ?? '',
    questionInt: askFor(parseInt),
    questionFloat: askFor(parseFloat),
    keyInYN: askYesOrNo,
    keyInYNStrict: askYesOrNo,
  },
  timers,
  'timers/promises': { setTimeout: sleep },
  util,
};

export function require(name: string): unknown {
  const known = moduleNamed(name);
  if (!known) throw new Error(refusalOf(name));
  return MODULES[known];
}
