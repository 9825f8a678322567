import { checkFunction, collect, rejectNumber } from './checks.js';

/** A lazy iterator whose helpers mean what the built-in ones do, on runtimes without those too. */
export interface Cycle<T> extends IterableIterator<T, undefined> {
  /** Transforms each value when it is asked for. */
  map<U>(transform: (value: T, counter: number) => U): Cycle<U>;
  /** Skips the values that fail the test. */
  filter<S extends T>(keep: (value: T, counter: number) => value is S): Cycle<S>;
  filter(keep: (value: T, counter: number) => unknown): Cycle<T>;
  /** Ends after `limit` values. */
  take(limit: number): Cycle<T>;
  /** The remaining values. Throws a `RangeError` past 2^24 of them, so `take` first. */
  toArray(): T[];
}

type Source<T> = Generator<T, undefined>;

function* mapped<T, U>(source: Source<T>, transform: (value: T, counter: number) => U): Source<U> {
  let counter = 0;
  for (const value of source) yield transform(value, counter++);
}

function* filtered<T>(source: Source<T>, keep: (value: T, counter: number) => unknown): Source<T> {
  let counter = 0;
  for (const value of source) if (keep(value, counter++)) yield value;
}

function* taken<T>(source: Source<T>, limit: number): Source<T> {
  if (limit < 1) return source.return(undefined).value as undefined;
  for (const value of source) {
    yield value;
    if (--limit < 1) return;
  }
}

/** Puts the helpers on one generator object. It keeps any others that the runtime gives it. */
export function withHelpers<T>(source: Source<T>, parent?: Source<unknown>): Cycle<T> {
  const close = source.return.bind(source);
  return Object.assign(source, {
    map<U>(transform: (value: T, counter: number) => U) {
      checkFunction('cycle().map', transform);
      return withHelpers(mapped(source, transform), source);
    },
    filter(keep: (value: T, counter: number) => unknown) {
      checkFunction('cycle().filter', keep);
      return withHelpers(filtered(source, keep), source);
    },
    take(limit: number) {
      if (typeof limit !== 'number' || !(limit > -1)) {
        rejectNumber('cycle().take', 'a limit of 0 or more', limit);
      }
      return withHelpers(taken(source, limit), source);
    },
    toArray: () => collect('cycle().toArray', source),
    // A generator that has not started yet would leave the iterator it reads from open.
    return() {
      parent?.return(undefined);
      return close(undefined);
    },
  });
}
