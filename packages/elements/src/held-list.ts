import { CList } from '@clist/core';
import { count, listOf, refuse } from './settings.js';

type List = CList<unknown>;
export type KeyOf = (item: unknown) => unknown;

/** New items, with the pointer on the old head if that is among them, else near its old place. */
function follow(old: List, next: List, keyOf: KeyOf = (item) => item): List {
  if (!old.size || !next.size || next.ptr > 1) return next;
  const near = next.moveTo(Math.min(old.ptr, next.size));
  const steps = near.toArray().findIndex((item) => Object.is(keyOf(item), keyOf(old.head)));
  return near.forward(Math.max(steps, 0));
}

/** An element's list. `items` and `ptr` may come in either order, and are read when it is asked for. */
export class HeldList {
  #list: List = CList.of();
  #start = 1;
  #unread?: { items: unknown };
  #ptr: unknown;

  /** The last list that could be read. */
  get last(): List {
    return this.#list;
  }

  setItems(items: unknown) {
    this.#unread = { items };
    // A list brings its own pointer, which comes after any ptr given for the items before.
    if (CList.isCList(items) && this.#list.size) this.#ptr = undefined;
  }

  setPtr(ptr: unknown) {
    this.#ptr = ptr ?? this.#start;
  }

  set(list: List) {
    this.#list = list;
    this.#unread = this.#ptr = undefined;
  }

  /** Goes back to `ptr`, or to where the items themselves began. */
  reset(ptr: string | null) {
    this.#ptr = Math.min(Number(ptr) || this.#start, this.#list.size) || ptr;
  }

  /** It throws while the items or the ptr are bad. */
  read(keyOf?: KeyOf): List {
    if (this.#unread) {
      const { items } = this.#unread;
      const next = listOf(items);
      this.#list = CList.isCList(items) ? next : follow(this.#list, next, keyOf);
      this.#start = next.ptr || 1;
      this.#unread = undefined;
    }
    const ptr = count(1)(this.#ptr, 'ptr');
    const { size } = this.#list;
    // A ptr waits for items that are still loading.
    if (!ptr || !size) return this.#list;
    if (ptr > size) refuse('ptr', `from 1 to ${size}`, ptr);
    if (ptr !== this.#list.ptr) this.#list = this.#list.moveTo(ptr);
    return this.#list;
  }

  /** The list to draw. From now on the pointer goes with its item. */
  show(keyOf?: KeyOf): List {
    const list = this.read(keyOf);
    if (list.size) this.#ptr = undefined;
    return list;
  }
}
