/*
 * QuickJS tells nobody of a rejection that nothing handles. So promises are watched as they are met,
 * and one counts as handled once its `constructor` is read, which both `then` and `await` must do.
 */
import { isObject } from '../fields.js';
import { host } from '../host.js';
import { lineNow } from '../stack.js';

/** With the line at which each was met. */
const watched = new Map<Promise<unknown>, number>();
const met = new WeakSet<object>();

export const { stateOf } = host;

/** Gives the value back. */
export function watch<T>(value: T): T {
  if (isObject(value) && value instanceof Promise && !met.has(value)) {
    met.add(value);
    watched.set(value, lineNow());
  }
  return value;
}

/** The callback of `forEach`, which throws away the promises of an async function. */
export function watchCalls(callback: unknown): unknown {
  if (typeof callback !== 'function') return callback;
  if (Reflect.get(callback, Symbol.toStringTag) !== 'AsyncFunction') return callback;
  return function (this: unknown, ...given: unknown[]) {
    return watch(Reflect.apply(callback, this, given) as unknown);
  };
}

function handle(promise: Promise<unknown>) {
  met.add(promise);
  watched.delete(promise);
}

export function watchPromises(): void {
  // oxlint-disable-next-line typescript/unbound-method -- It is applied to a promise below.
  const { then } = Promise.prototype;
  Reflect.set(Promise.prototype, 'then', function (this: Promise<unknown>, ...given: unknown[]) {
    const next = Reflect.apply(then, this, given) as Promise<never>;
    handle(this);
    return watch(next);
  });
  Reflect.defineProperty(Promise.prototype, 'constructor', {
    get(this: Promise<unknown>) {
      handle(this);
      return Promise;
    },
  });
}

/** The first rejection that nothing has handled, if there is one. It is given only once. */
export function takeUnhandled(): { reason: unknown; line: number } | undefined {
  for (const [promise, line] of watched) {
    const [state, reason] = stateOf(promise);
    if (state !== 'pending') watched.delete(promise);
    if (state === 'rejected') return { reason, line };
  }
  return undefined;
}
