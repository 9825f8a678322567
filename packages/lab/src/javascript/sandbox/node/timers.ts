/* Timers fire in their order, and at once: the clock leaps to each. */
import { advanceTo, elapsed } from './clock.js';
import { watch } from './promises.js';

let made = 0;
const pending = new Set<Timeout>();

class Timeout {
  readonly #id = ++made;
  readonly #act: () => unknown;
  readonly #delay: number;
  readonly #repeats: boolean;
  #due = 0;
  #holds = true;

  constructor(act: () => unknown, delay: number, repeats: boolean) {
    [this.#act, this.#delay, this.#repeats] = [act, delay, repeats];
    this.refresh();
  }

  refresh() {
    this.#due = elapsed() + this.#delay;
    pending.delete(this);
    pending.add(this);
    return this;
  }

  ref() {
    this.#holds = true;
    return this;
  }

  unref() {
    this.#holds = false;
    return this;
  }

  [Symbol.toPrimitive]() {
    return this.#id;
  }

  /** Fires the next timer that is due by then. Says whether there was one. */
  static fire(by = Infinity): boolean {
    let next: Timeout | undefined;
    let isHeld = by < Infinity;
    for (const timer of pending) {
      isHeld ||= timer.#holds;
      if (timer.#due <= by && (!next || timer.#due < next.#due)) next = timer;
    }
    if (!next || !isHeld) return false;
    advanceTo(next.#due);
    if (next.#repeats) next.refresh();
    else pending.delete(next);
    watch(next.#act());
    return true;
  }
}

export const fireTimer = (by?: number): boolean => Timeout.fire(by);

function start(callback: unknown, given: unknown[], delay: number, repeats = false) {
  if (typeof callback !== 'function') {
    throw new TypeError(`A timer needs a function to call, and was given ${typeof callback}`);
  }
  return new Timeout(() => callback(...given), delay, repeats);
}

const atLeastOne = (delay: unknown) => Math.max(1, Math.trunc(Number(delay)) || 0);

function clear(timer: unknown) {
  const id = Number(timer);
  for (const one of pending) if (Number(one) === id) pending.delete(one);
}

export const timers = {
  setTimeout: (callback: unknown, delay?: unknown, ...given: unknown[]) =>
    start(callback, given, atLeastOne(delay)),
  setInterval: (callback: unknown, delay?: unknown, ...given: unknown[]) =>
    start(callback, given, atLeastOne(delay), true),
  setImmediate: (callback: unknown, ...given: unknown[]) => start(callback, given, 1),
  clearTimeout: clear,
  clearInterval: clear,
  clearImmediate: clear,
};
