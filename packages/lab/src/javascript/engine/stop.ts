import type { QuickJSContext, QuickJSHandle } from 'quickjs-emscripten-core';
import type { Stop } from '../../trace/recording.js';
import { CodeError } from './parse.js';

export const FILE = 'program.js';

const PAGE = /^'?(document|window|localStorage|fetch)'? is not defined/;

/** QuickJS does not say what could not be called, but its column is where that ends. */
function calleeAt(script: string, line: number, column: number): string | undefined {
  const text = script.split('\n')[line - 1] ?? '';
  if (text[column - 1] !== '(') return undefined;
  return /[\p{L}_$][\p{L}\p{N}_$#.]*$/u.exec(text.slice(Math.max(0, column - 80), column - 1))?.[0];
}

/** What a program threw, as its end. `line` is that of the `throw`, if it is known. */
export function stopFor(
  vm: QuickJSContext,
  thrown: QuickJSHandle,
  script: string,
  line?: number,
): Stop {
  const read = (name: string) => {
    const part = vm.getProp(thrown, name);
    return vm.typeof(part) === 'string' ? vm.getString(part).slice(0, 2000) : '';
  };
  // With no memory left even for an error, QuickJS throws null.
  if (vm.sameValue(thrown, vm.null) && !line) return { cause: 'memory' };
  if (vm.typeof(thrown) !== 'object' || vm.sameValue(thrown, vm.null)) {
    return { cause: 'error', message: `Uncaught: ${vm.getString(thrown).slice(0, 300)}`, line };
  }
  const [, row = 0, column = 0] = /program\.js:(\d+):(\d+)/.exec(read('stack')) ?? [];
  const callee = read('message') === 'not a function' && calleeAt(script, +row, +column);
  const [name, message] = [read('name'), `${callee ? `${callee} is ` : ''}${read('message')}`];
  if (name === 'InternalError' && /memory|too long/.test(message)) return { cause: 'memory' };
  if (name === 'InternalError' && /stack/.test(message)) return { cause: 'depth' };
  // An object that is no error is known by its fields.
  const said = message || (!name && JSON.stringify(vm.dump(thrown))) || 'an object';
  const hint = name === 'ReferenceError' && PAGE.test(message) ? '. The lab has no web page.' : '';
  return {
    cause: 'error',
    message: `${name || 'Uncaught'}: ${said.slice(0, 300)}${hint}`,
    line: line ?? (+row || undefined),
    ...(name === 'ReferenceError' && { reason: 'unknown-name' }),
    ...(name === 'TypeError' &&
      /not a (function|constructor)/.test(message) && { reason: 'not-callable' }),
  };
}

/** The end of a program that failed outside QuickJS. Anything else is a fault of the engine, and is thrown on. */
export function stopOutside(error: unknown): Stop {
  if (error instanceof CodeError) {
    return { cause: 'syntax', message: error.message, line: error.line };
  }
  // Engines differ in the class of this error.
  if (/call stack|recursion/i.test(`${error as string}`)) return { cause: 'depth' };
  if (error instanceof WebAssembly.RuntimeError) return { cause: 'memory' };
  throw error;
}
