/* Each way of keeping a circular list, behind one interface. A process loads only one of them. */
import type { CList } from '@clist/core';
import type { List as ImmutableList } from 'immutable';

export interface Contender<S = unknown> {
  build(items: number[]): S;
  head(state: S): number;
  step(state: S): S;
  /** Moves by less than a lap, either way. Missing where that is not its job. */
  jump?(state: S, count: number): S;
  insert(state: S, item: number): S;
  remove(state: S): S;
  sum(state: S): number;
  equals?(left: S, right: S): boolean;
}

function sum(items: Iterable<number>): number {
  let total = 0;
  for (const item of items) total += item;
  return total;
}

interface Sequence<Q> {
  from(items: number[]): Q;
  size(items: Q): number;
  get(items: Q, index: number): number;
  insert(items: Q, index: number, item: number): Q;
  remove(items: Q, index: number): Q;
  toArray(items: Q): number[];
}

/** A persistent sequence beside an index, which is what one would write without this library. */
function withIndex<Q extends Iterable<number>>(
  sequence: Sequence<Q>,
): Contender<{ items: Q; index: number }> {
  const jump = ({ items, index }: { items: Q; index: number }, count: number) => {
    const size = sequence.size(items);
    index += count;
    return { items, index: index >= size ? index - size : index < 0 ? index + size : index };
  };
  return {
    build: (items) => ({ items: sequence.from(items), index: 0 }),
    head: ({ items, index }) => sequence.get(items, index),
    step: (state) => jump(state, 1),
    jump,
    insert: ({ items, index }, item) => ({ items: sequence.insert(items, index, item), index }),
    remove: ({ items, index }) => jump({ items: sequence.remove(items, index), index }, 0),
    sum: ({ items }) => sum(items),
    // None of them compares rotations. This is the usual trick, for items of one digit.
    equals(left, right) {
      const text = sequence.toArray(left.items).join('');
      return (text + text).includes(sequence.toArray(right.items).join(''));
    },
  };
}

/** The built package, as users get it. */
export async function loadCore() {
  return (await import(new URL('../dist/index.js', import.meta.url).href)) as {
    CList: typeof CList;
  };
}

export const contenders = {
  async clist(): Promise<Contender<CList<number>>> {
    const { CList } = await loadCore();
    return {
      build: (items) => CList.from(items),
      head: (list) => list.head!,
      step: (list) => list.forward(),
      jump: (list, count) => list.forward(count),
      insert: (list, item) => list.insert(item),
      remove: (list) => list.remove(),
      sum,
      equals: (left, right) => left.equals(right),
    };
  },

  async list() {
    const { from, nth, insert, remove, toArray } = await import('list');
    return withIndex({
      from: (items) => from(items),
      size: (items) => items.length,
      get: (items, index) => nth(index, items)!,
      insert: (items, index, item) => insert(index, item, items),
      remove: (items, index) => remove(index, 1, items),
      toArray,
    });
  },

  async immutable() {
    const { List } = await import('immutable');
    return withIndex<ImmutableList<number>>({
      from: (items) => List(items),
      size: (items) => items.size,
      get: (items, index) => items.get(index)!,
      insert: (items, index, item) => items.insert(index, item),
      remove: (items, index) => items.delete(index),
      toArray: (items) => items.toArray(),
    });
  },

  async array() {
    return withIndex<number[]>({
      from: (items) => items.slice(),
      size: (items) => items.length,
      get: (items, index) => items[index]!,
      insert: (items, index, item) => items.toSpliced(index, 0, item),
      remove: (items, index) => items.toSpliced(index, 1),
      toArray: (items) => items,
    });
  },

  async denque() {
    const { default: Denque } = await import('denque');
    const contender: Contender<InstanceType<typeof Denque<number>>> = {
      build: (items) => new Denque(items),
      head: (queue) => queue.peekFront()!,
      step: (queue) => (queue.push(queue.shift()!), queue),
      insert: (queue, item) => (queue.unshift(item), queue),
      remove: (queue) => (queue.shift(), queue),
      sum: (queue) => sum(queue.toArray()),
    };
    return contender;
  },
};
