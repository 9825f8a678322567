import {
  checkBetween,
  checkFunction,
  checkInteger,
  checkPtr,
  checkSize,
  collect,
  MAX_SIZE,
  reject,
} from './checks.js';
import { Contents } from './contents.js';
import { withHelpers, type Cycle } from './cycle.js';
import { Lap } from './lap.js';
import { show } from './notation.js';
import { ascending, findRotation, leastRotation, sameValueZero } from './rotation.js';
import { shuffled } from './shuffle.js';
import {
  holds,
  locate,
  read,
  sizeOf,
  withItem,
  withNewItem,
  withoutItem,
  type Cursor,
  type Tree,
} from './tree.js';

/** The stored form of a list: the original list and the pointer, which is 0 when it is empty. */
export interface CListJSON<T> {
  items: T[];
  ptr: number;
}

/** Where `steps` from `index` lead. Whole laps go first, so the sum is exact for any count. */
function wrap(index: number, steps: number, size: number): number {
  index += steps < size && steps > -size ? steps : (steps % size) | 0;
  return index >= size ? index - size : index < 0 ? index + size : index;
}

/**
 * An immutable circular list with a pointer. Every operation leaves the list it was called on as
 * it was.
 *
 * The **original list** is the items in the order given. The **pointer** is a position in it,
 * counted from 1. The **current list** is one lap from the pointer, and starts with the **head**.
 *
 * @example
 * const list = CList.of('a', 'b', 'c').forward();
 * list.head; // 'b'
 * list.toArray(); // ['b', 'c', 'a']
 */
export class CList<T> implements Iterable<T> {
  // Neighbouring versions share a cursor, so most steps allocate only these fields.
  readonly #cursor: Cursor<T>;
  readonly #index: number;
  readonly #travel: number;
  // Deep comparisons cannot see the fields above, and would call any two lists equal.
  /** @internal */
  private readonly pointer: number; // oxlint-disable-line no-unused-private-class-members
  /** @internal */
  private readonly contents: Contents;

  private constructor(cursor: Cursor<T>, index: number, travel: number, contents: Contents) {
    this.pointer = index + 1;
    this.contents = contents;
    this.#cursor = cursor;
    this.#index = index;
    this.#travel = travel;
  }

  /** A list of a copy of the items, with the pointer at 1. */
  static from<T>(items: Iterable<T>): CList<T> {
    return CList.#create(collect('from', items), 0, 0);
  }

  /** A list of the arguments, with the pointer at 1. */
  static of<T>(...items: T[]): CList<T> {
    return CList.#create(items, 0, 0);
  }

  /**
   * The integers from `first` to `last`, both included. The step is 1 by default, or −1 when
   * `first > last`. A step that points away from `last` gives an empty list.
   */
  static fromRange(first: number, last: number, step?: number): CList<number> {
    checkInteger('fromRange', first);
    checkInteger('fromRange', last);
    if (step === undefined) step = first > last ? -1 : 1;
    checkInteger('fromRange', step);
    if (step === 0) reject(RangeError, 'fromRange', 'a step other than 0', step);

    // The span between two safe integers need not be one.
    const size = Math.max(0, Number((BigInt(last) - BigInt(first) + BigInt(step)) / BigInt(step)));
    checkSize('fromRange', size);
    const items = new Array<number>(size);
    for (let i = 0, item = first; i < size; i++, item += step) items[i] = item;
    return CList.#create(items, 0, 0);
  }

  /**
   * The list that `toJSON` stored. `reviveItem` checks or converts each stored item.
   *
   * @example
   * CList.fromJSON(JSON.parse(text), (item) => new Date(String(item)));
   */
  static fromJSON<T = unknown>(value: CListJSON<T>): CList<T>;
  static fromJSON(value: unknown): CList<unknown>;
  static fromJSON<T>(value: unknown, reviveItem: (item: unknown) => T): CList<T>;
  static fromJSON(value: unknown, reviveItem = (item: unknown) => item): CList<unknown> {
    const { items, ptr } = (value ?? {}) as CListJSON<unknown>;
    if (!Array.isArray(items)) reject(TypeError, 'fromJSON', 'an object { items: [], ptr }', value);
    checkBetween('fromJSON', 'ptr', ptr, Math.min(1, items.length), items.length);
    checkFunction('fromJSON', reviveItem);
    const revived = collect('fromJSON', items).map((item) => reviveItem(item));
    return CList.#create(revived, ptr - 1, 0);
  }

  /** Whether `value` is a list. Unlike `instanceof`, it knows those of another copy of this package. */
  static isCList<T>(value: Iterable<T>): value is CList<T>;
  static isCList(value: unknown): value is CList<unknown>;
  static isCList(value: unknown): boolean {
    const list = value as Partial<CList<unknown>> | null | undefined;
    return list?.[Symbol.toStringTag] === 'CList' && typeof list.offsetTo === 'function';
  }

  /** The number of items. */
  get size(): number {
    return this.#cursor.size;
  }

  /** The head's position in the original list, from 1. It is 0 when the list is empty. */
  get ptr(): number {
    return this.#index + 1;
  }

  /** `ptr − 1`: the head's index in `toOriginal()`. */
  get index(): number {
    return this.#index;
  }

  /** The item under the pointer. */
  get head(): T | undefined {
    const cursor = this.#cursor;
    return cursor.size === 0 ? undefined : cursor.leaf[this.#index - cursor.start];
  }

  /**
   * The signed total of the steps taken by `forward`, `backward`, `next` and `seek`. It tells a
   * view which way the list went, and is no part of equality or of the stored form.
   */
  get travel(): number {
    return this.#travel;
  }

  /** The item `offset` steps from the head. Wraps both ways. */
  at(offset: number): T | undefined {
    return this.#step('at', offset, 1).head;
  }

  /** Moves the pointer `count` steps on. A negative count goes back. */
  forward(count = 1): CList<T> {
    return this.#step('forward', count, 1);
  }

  /** Moves the pointer `count` steps back. A negative count goes on. */
  backward(count = 1): CList<T> {
    return this.#step('backward', count, -1);
  }

  /** The head, and the list one step on. */
  next(): [head: T | undefined, list: CList<T>] {
    return [this.head, this.forward()];
  }

  /** The head, and this same list. */
  match(): [head: T | undefined, list: CList<T>] {
    return [this.head, this];
  }

  /** Sets the pointer, from 1 to `size`. */
  moveTo(ptr: number): CList<T> {
    checkPtr('moveTo', ptr, this.size);
    return ptr === this.ptr ? this : this.#pointAt(ptr - 1, this.#travel);
  }

  /** Sets the pointer to 1. */
  reset(): CList<T> {
    return this.size === 0 ? this : this.moveTo(1);
  }

  /** Moves forward to the first match, the head included. `undefined` if a lap finds none. */
  seek(predicate: (item: T, offset: number) => unknown): CList<T> | undefined {
    checkFunction('seek', predicate);
    let offset = 0;
    for (const item of this) {
      if (predicate(item, offset)) return this.forward(offset);
      offset++;
    }
    return undefined;
  }

  /** `count` items from the head, going round as often as needed. */
  take(count: number): T[] {
    checkBetween('take', 'count', count, 0, MAX_SIZE);
    return this.size === 0 ? [] : read(this.#cursor.tree, this.#index, count);
  }

  /**
   * An endless, lazy iterator from the head. It ends at once on an empty list.
   *
   * @example
   * CList.of(1, 2).cycle().map((n) => n * 10).take(3).toArray(); // [10, 20, 10]
   */
  cycle(): Cycle<T> {
    function* laps(list: CList<T>): Generator<T, undefined> {
      while (list.size > 0) for (const item of list) yield item;
    }
    return withHelpers(laps(this));
  }

  /** Exactly one lap from the head. */
  [Symbol.iterator](): IterableIterator<T, undefined> {
    return new Lap(this.#cursor, this.#index, this.size);
  }

  /** A copy of the current list. */
  toArray(): T[] {
    return this.take(this.size);
  }

  /** A frozen copy of the current list. */
  toTuple(): readonly T[] {
    return Object.freeze(this.toArray());
  }

  /** A copy of the original list. */
  toOriginal(): T[] {
    return this.reset().toArray();
  }

  /** Transforms each item, starting at the head. The original order and the pointer stay. */
  map<U>(transform: (item: T, offset: number) => U): CList<U> {
    checkFunction('map', transform);
    const current = this.toArray().map((item, offset) => transform(item, offset));
    return this.#fromCurrent(current, this.size - this.#index);
  }

  /** Keeps the items that pass, in their original order. If the head goes, the next kept item is the head. */
  filter<S extends T>(keep: (item: T, offset: number) => item is S): CList<S>;
  filter(keep: (item: T, offset: number) => unknown): CList<T>;
  filter(keep: (item: T, offset: number) => unknown): CList<T> {
    checkFunction('filter', keep);
    let beforeWrap = 0;
    const current = this.toArray().filter((item, offset) => {
      const kept = keep(item, offset);
      if (kept && this.#index + offset < this.size) beforeWrap++;
      return kept;
    });
    return this.#fromCurrent(current, beforeWrap);
  }

  /** Folds one lap, starting at the head. */
  reduce<U>(combine: (total: U, item: T, offset: number) => U, initial: U): U {
    checkFunction('reduce', combine);
    let offset = 0;
    for (const item of this) initial = combine(initial, item, offset++);
    return initial;
  }

  /** Whether any item is `item`, by the same test as an array's `includes`. */
  includes(item: T): boolean {
    return this.seek((other) => sameValueZero(other, item)) !== undefined;
  }

  /**
   * One array of `length` items for each item, starting at the head and wrapping.
   *
   * @example
   * CList.of(1, 2, 3).windows(2); // [[1, 2], [2, 3], [3, 1]]
   */
  windows(length: number): T[][] {
    checkBetween('windows', 'length', length, 0, Math.floor(MAX_SIZE / (this.size || 1)));
    return Array.from({ length: this.size }, (_, offset) => this.forward(offset).take(length));
  }

  /** Inserts in front of the head. The first new item becomes the head. */
  insert(...items: T[]): CList<T> {
    return this.#insertAt('insert', this.#index, items, this.#index);
  }

  /** Inserts right before the head, so last in the current list. The head stays. */
  insertBefore(...items: T[]): CList<T> {
    return this.#insertAt('insertBefore', this.#index, items, this.#index + items.length);
  }

  /** Inserts right after the head. The head stays. */
  insertAfter(...items: T[]): CList<T> {
    return this.#insertAt('insertAfter', this.#index + 1, items, this.#index);
  }

  /** Adds to the end of the original list. The head stays. */
  append(...items: T[]): CList<T> {
    return this.#insertAt('append', this.size, items, this.#index);
  }

  /** Swaps the head for `item`. */
  replace(item: T): CList<T> {
    if (this.size === 0) return this;
    return CList.#create(withItem(this.#cursor.tree, this.#index, item), this.#index, this.#travel);
  }

  /** Drops the head. Its successor becomes the head. */
  remove(): CList<T> {
    if (this.size === 0) return this;
    return CList.#create(withoutItem(this.#cursor.tree, this.#index), this.#index, this.#travel);
  }

  /** The head, and the list without it. */
  pop(): [head: T | undefined, list: CList<T>] {
    return [this.head, this.remove()];
  }

  /**
   * Replaces `count` items from the head on, over the wrap too. The new items take their positions
   * in turn. The first of them becomes the head, or else the successor does.
   *
   * @example
   * CList.of(1, 2, 3).backward().splice(2, 8, 9).toOriginal(); // [9, 2, 8]
   */
  splice(count: number, ...items: T[]): CList<T> {
    const { size, index, travel } = this;
    checkBetween('splice', 'count', count, 0, size);
    if (count === 0) return this.#insertAt('splice', index, items, index);
    if (count === items.length && this.take(count).every((old, i) => Object.is(old, items[i]))) {
      return this;
    }

    const replaced = Math.min(count, items.length);
    let tree = this.#cursor.tree;
    for (let i = 0; i < replaced; i++) tree = withItem(tree, (index + i) % size, items[i]!);

    if (count < items.length) {
      const rest = items.slice(count);
      const after = ((index + count - 1) % size) + 1;
      const head = after > index ? index : index + rest.length;
      return CList.#create(tree, index, travel).#insertAt('splice', after, rest, head);
    }
    let list = CList.#create(tree, (index + replaced) % size, travel);
    for (let i = replaced; i < count; i++) list = list.remove();
    return replaced === 0 ? list : list.moveTo(list.backward(replaced).ptr);
  }

  /** Moves the item at the ptr `from`, so that it is at the ptr `to`. The head stays. */
  moveItem(from: number, to: number): CList<T> {
    checkPtr('moveItem', from, this.size);
    checkPtr('moveItem', to, this.size);
    if (from === to) return this;
    const item = this.moveTo(from).head!;
    const tree = withNewItem(withoutItem(this.#cursor.tree, from - 1), to - 1, item);
    let ptr = this.ptr;
    if (ptr === from) ptr = to;
    else if (from < ptr && ptr <= to) ptr--;
    else if (to <= ptr && ptr < from) ptr++;
    return CList.#create(tree, ptr - 1, this.#travel);
  }

  /** Swaps the items at two ptrs. The head stays. */
  swap(a: number, b: number): CList<T> {
    checkPtr('swap', a, this.size);
    checkPtr('swap', b, this.size);
    const first = this.moveTo(a).head!;
    const second = this.moveTo(b).head!;
    const ptr = this.ptr === a ? b : this.ptr === b ? a : this.ptr;
    if (Object.is(first, second)) return this.moveTo(ptr);
    const tree = withItem(withItem(this.#cursor.tree, a - 1, second), b - 1, first);
    return CList.#create(tree, ptr - 1, this.#travel);
  }

  /**
   * Puts the original list in a random order, without bias. The head stays. `random` stands in for
   * the platform's randomness, and gives numbers as `Math.random` does.
   */
  shuffle(random?: () => number): CList<T> {
    if (random !== undefined) checkFunction('shuffle', random);
    return this.#reorder((order) => shuffled(order, random));
  }

  /** Sorts the original list, stably. The head stays. The default order is that of `<`. */
  sort(compare: (a: T, b: T) => number = ascending): CList<T> {
    checkFunction('sort', compare);
    return this.#reorder((order, items) => order.sort((a, b) => compare(items[a]!, items[b]!)));
  }

  /** Reverses the original list. The head stays. */
  reverse(): CList<T> {
    if (this.size < 2) return this;
    return CList.#create(this.toOriginal().reverse(), this.size - this.ptr, this.#travel);
  }

  /**
   * Whether both lists have the same items in the same cyclic order, wherever their pointers are.
   * `same` must be an equivalence, and is the test of an array's `includes` by default.
   */
  equals(other: CList<T>, same: (a: T, b: T) => boolean = sameValueZero): boolean {
    return this.#offsetTo('equals', other, same) !== undefined;
  }

  /** The fewest steps forward that give the current list of `other`, or `undefined` if none do. */
  offsetTo(other: CList<T>, same: (a: T, b: T) => boolean = sameValueZero): number | undefined {
    return this.#offsetTo('offsetTo', other, same);
  }

  /** Moves the pointer to where the current list sorts first. The default order is that of `<`. */
  canonical(compare: (a: T, b: T) => number = ascending): CList<T> {
    checkFunction('canonical', compare);
    const offset = leastRotation(this.toArray(), compare);
    return offset === 0 ? this : this.moveTo(this.forward(offset).ptr);
  }

  /** The fewest steps, at least 1, that turn the list onto itself. It is 0 when the list is empty. */
  period(same: (a: T, b: T) => boolean = sameValueZero): number {
    checkFunction('period', same);
    const items = this.toArray();
    return findRotation(items, items, same, 1) ?? this.size;
  }

  /** The current list, cut after 50 items, and the pointer: `#CList[2, 3, 1]/2`. */
  toString(): string {
    return show(this);
  }

  /** The stored form, which `CList.fromJSON` reads. */
  toJSON(): CListJSON<T> {
    return { items: this.toOriginal(), ptr: this.ptr };
  }

  /** Also tells Vue and the like not to wrap a list in a proxy, which would hide its private fields. */
  get [Symbol.toStringTag](): string {
    return 'CList';
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return show(this);
  }

  /** An index just past the end wraps to the start, as when the last item was removed. */
  static #create<T>(tree: Tree<T>, index: number, travel: number): CList<T> {
    const size = sizeOf(tree);
    if (index === size) index = 0;
    return new CList(locate(tree, index), size === 0 ? -1 : index, travel, new Contents(tree));
  }

  #step(method: string, count: number, direction: 1 | -1): CList<T> {
    checkInteger(method, count);
    const cursor = this.#cursor;
    if (count === 0 || cursor.size === 0) return this;
    const steps = count * direction;
    const index = this.#index + steps;
    return holds(cursor, index)
      ? new CList(cursor, index, this.#travel + steps, this.contents)
      : this.#pointAt(wrap(this.#index, steps, cursor.size), this.#travel + steps);
  }

  #pointAt(index: number, travel: number): CList<T> {
    const cursor = holds(this.#cursor, index) ? this.#cursor : locate(this.#cursor.tree, index);
    return new CList(cursor, index, travel, this.contents);
  }

  #insertAt(method: string, position: number, items: T[], headIndex: number): CList<T> {
    if (items.length === 0) return this;
    if (this.size === 0) return CList.#create(items, 0, this.#travel);
    checkSize(method, this.size + items.length);
    let tree = this.#cursor.tree;
    for (const item of items) tree = withNewItem(tree, position++, item);
    return CList.#create(tree, headIndex, this.#travel);
  }

  /** `arrange` orders indexes rather than items, so that the head is found again among its equals. */
  #reorder(arrange: (order: number[], items: T[]) => number[]): CList<T> {
    const items = this.toOriginal();
    const order = arrange(
      items.map((_, index) => index),
      items,
    );
    const head = order.indexOf(this.#index);
    const arranged = order.map((index) => items[index]!);
    if (head === this.#index && arranged.every((item, i) => Object.is(item, items[i]))) return this;
    return CList.#create(arranged, head, this.#travel);
  }

  /** The list with this current list, in which the original list begins after `beforeWrap` items. */
  #fromCurrent<U>(current: U[], beforeWrap: number): CList<U> {
    const original = current.slice(beforeWrap).concat(current.slice(0, beforeWrap));
    return CList.#create(original, current.length - beforeWrap, this.#travel);
  }

  #offsetTo(method: string, other: CList<T>, same: (a: T, b: T) => boolean): number | undefined {
    if (!CList.isCList(other)) reject(TypeError, method, 'a CList', other);
    checkFunction(method, same);
    if (other.size !== this.size) return undefined;
    return findRotation(this.toArray(), other.toArray(), same);
  }
}
