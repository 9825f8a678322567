import { halt } from '../host.js';
import { lookAtClock } from './clock.js';
import { EventEmitter } from './emitter.js';
import { stdin } from './stdin.js';
import { write } from './terminal.js';

/** What `process.nextTick` was given. */
export const ticks: (() => unknown)[] = [];

function nextTick(callback: (...given: unknown[]) => unknown, ...given: unknown[]) {
  ticks.push(() => callback(...given));
}

export const stdout = Object.assign(new EventEmitter(), {
  fd: 1,
  columns: 80,
  write(text: unknown, ...rest: unknown[]) {
    if (typeof text !== 'string') {
      throw new TypeError(`write takes a string, and was given ${typeof text}`);
    }
    write(text);
    const done = rest.at(-1);
    if (typeof done === 'function') nextTick(done as () => void);
    return true;
  },
  end: (text = '') => write(text),
});

function hrtime([seconds, nanos] = [0, 0]) {
  const since = lookAtClock() * 1e6 - seconds * 1e9 - nanos;
  return [Math.floor(since / 1e9), since % 1e9];
}

let isLeaving = false;

/** Tells the listeners of `exit`, once. */
export function leave(code = 0): void {
  if (isLeaving) return;
  isLeaving = true;
  process.emit('exit', code);
}

export const process = Object.assign(new EventEmitter(), {
  argv: ['node', 'program.js'],
  env: {},
  platform: 'linux',
  stdin,
  stdout,
  stderr: stdout,
  nextTick,
  openStdin: () => stdin,
  cwd: () => '/',
  uptime: () => lookAtClock() / 1000,
  hrtime: Object.assign(hrtime, { bigint: () => BigInt(lookAtClock() * 1e6) }),
  exit(code?: number): never {
    leave(code);
    return halt('exit');
  },
});
