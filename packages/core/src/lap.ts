import { locate, type Cursor } from './tree.js';

/** Iterates over `count` items from `index` on, wrapping. A generator takes several times as long. */
export class Lap<T> implements IterableIterator<T, undefined> {
  #cursor: Cursor<T>;
  #index: number;
  #left: number;

  constructor(cursor: Cursor<T>, index: number, count: number) {
    this.#cursor = cursor;
    this.#index = index;
    this.#left = count;
  }

  next(): IteratorResult<T, undefined> {
    const done = this.#left-- <= 0;
    let value: T | undefined;
    if (!done) {
      if (this.#index === this.#cursor.end) {
        this.#index %= this.#cursor.size;
        this.#cursor = locate(this.#cursor.tree, this.#index);
      }
      value = this.#cursor.leaf[this.#index++ - this.#cursor.start];
    }
    // With a single object literal, the optimiser can avoid allocating the result at all.
    return { value, done } as IteratorResult<T, undefined>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
