import { CList, formatItem } from '@clist/core';
import { followItems, headValue } from '@clist/react';
import { count, itemsOf, refuse } from './settings.js';

type List = CList<unknown>;

/** How to read the items. The page may set these at any time, so they are read at each use. */
export interface Readers {
  getKey?: (item: unknown) => unknown;
  getLabel?: (item: unknown, ptr: number) => string | number;
}

/** A choice that was made before the page was left. */
export interface Remembered {
  value: string;
  ptr: number;
}

/** Attributes and forms hold text, so that is how an element's values are compared. */
const asText = (value: unknown) => (typeof value === 'string' ? value : formatItem(value));

/** An element's list and its choice. `items`, `ptr` and `value` may come in any order, and are read when it is asked for. */
export class HeldList {
  readonly #readers: Readers;
  #list: List = CList.of();
  /** While the items load again, the list to go on from. */
  #parked?: List;
  #note?: string;
  #start = 1;
  #unread?: { items: unknown };
  #ptr: unknown;
  /** The value to point at. `null` is no choice. Without one, the pointer has the say. */
  #wanted?: string | null;
  /** The first value that the page gave, if it has given any. */
  #firstValue?: string | null;
  #remembered?: Remembered;

  constructor(readers: Readers) {
    this.#readers = readers;
  }

  /** The last list that could be read. */
  get last(): List {
    return this.#list;
  }

  /** What the reader of typed items had to say of the last ones. */
  get note(): string | undefined {
    return this.#note;
  }

  /** Whether the choice is held as a value, and so may be no item's. */
  get isByValue(): boolean {
    return this.#wanted !== undefined;
  }

  /** Whether the last items could not be read. */
  get isBad(): boolean {
    return !!this.#unread;
  }

  /** Whether a remembered choice is still waiting for its item. */
  get isRestoring(): boolean {
    return !!this.#remembered;
  }

  /** The value of the last list that could be read. Nothing if there is no choice. */
  get value(): string | undefined {
    const value = this.#list.size ? this.#valueOf(this.#list) : undefined;
    return !this.isByValue || value === this.#wanted ? value : undefined;
  }

  #valueOf(list: List): string {
    const { getKey, getLabel } = this.#readers;
    // A page that has never given a value gets the label, even of an item that is text.
    const label = !getKey && this.#firstValue === undefined && getLabel?.(list.head, list.ptr);
    return asText(label || headValue(list, { getKey, getLabel }));
  }

  /** The list at the first item from its head on that has a value. */
  #find(list: List, value: string): List | undefined {
    for (let tried = 0, at = list; tried < list.size; tried++, at = at.forward()) {
      if (this.#valueOf(at) === value) return list.moveTo(at.ptr);
    }
    return undefined;
  }

  #hasOrderOf(list: List): boolean {
    const valueAt = (some: List, index: number) => this.#valueOf(some.moveTo(index + 1));
    return (
      list.size === this.#list.size &&
      list.toOriginal().every((_, index) => valueAt(list, index) === valueAt(this.#list, index))
    );
  }

  setItems(items: unknown) {
    this.#unread = { items };
    // A list brings its own pointer, which comes after any ptr given for the items before.
    if (CList.isCList(items) && this.#list.size) this.#ptr = undefined;
  }

  setPtr(ptr: unknown) {
    this.#ptr = ptr ?? this.#start;
    if (ptr != null) this.forgetValue();
  }

  setValue(value: unknown) {
    const text = value == null ? null : asText(value);
    const isEcho = text === this.value;
    if (this.#firstValue === undefined) this.#firstValue = text;
    // The first value may be the head's label, as it was just read.
    this.#wanted = isEcho ? this.#valueOf(this.#list) : text;
    this.#ptr = this.#remembered = undefined;
  }

  /** Holds the choice as a value, so that no other item takes its place if it goes. */
  pinValue() {
    this.#wanted ??= this.value;
  }

  /** The value that was given or chosen last, whether or not an item has it. */
  get wanted(): string | undefined {
    return this.#wanted ?? undefined;
  }

  /** A value as the components know it, for one that may have been given as text. */
  typed(value: unknown): unknown {
    const found = value == null ? undefined : this.#find(this.#list, asText(value));
    return found ? headValue(found, this.#readers) : value;
  }

  forgetValue() {
    this.#wanted = this.#remembered = undefined;
  }

  restore(remembered: Remembered) {
    this.#remembered = remembered;
  }

  /** Takes what the user made of the list. Putting the items in another order chooses none. */
  take(list: List) {
    const chooses = this.value !== undefined || this.#hasOrderOf(list);
    this.#list = list;
    this.#unread = this.#ptr = this.#remembered = undefined;
    if (this.isByValue && chooses) this.#wanted = this.#valueOf(list);
  }

  /** Goes back to the attributes, or to the first value, or to where the items themselves began. */
  reset(value: string | null, ptr: string | null) {
    this.#remembered = undefined;
    this.#wanted = value ?? this.#firstValue;
    this.#ptr = Math.min(Number(ptr) || this.#start, this.#list.size) || ptr;
  }

  #readItems({ items }: { items: unknown }) {
    const { list, note } = itemsOf(items);
    // Text such as `#CList[…]/3` has a pointer of its own.
    const hasPointer = CList.isCList(items) || list.ptr > 1;
    const before = this.#parked ?? this.#list;
    this.#parked = items == null && before.size ? before : undefined;
    this.#list = hasPointer ? list : followItems(before, list, this.#readers);
    this.#note = note;
    this.#start = list.ptr || 1;
    this.#unread = undefined;
  }

  /** It throws while the items or the ptr are bad. */
  read(): List {
    if (this.#unread) this.#readItems(this.#unread);
    const ptr = count(1)(this.#ptr, 'ptr');
    const { size } = this.#list;
    // A ptr or a value waits for items that are still loading.
    if (!size) return this.#list;
    if (ptr && ptr > size) refuse('ptr', `from 1 to ${size}`, ptr);
    if (ptr) this.#list = this.#list.moveTo(ptr);

    const before = this.#remembered;
    const again = before && this.#find(this.#list.moveTo(Math.min(before.ptr, size)), before.value);
    if (again) this.take(again);
    if (this.#wanted != null) this.#list = this.#find(this.#list, this.#wanted) ?? this.#list;
    return this.#list;
  }

  /** The list to draw. From now on the pointer goes with its item. */
  show(): List {
    const list = this.read();
    if (list.size) this.#ptr = undefined;
    return list;
  }
}
