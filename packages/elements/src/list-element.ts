import type { CList } from '@clist/core';
import { FieldElement } from './field-element.js';
import { HeldList, type Readers } from './held-list.js';
import { readState, writeState } from './saved-state.js';
import { callback, number, object } from './settings.js';

type List = CList<unknown>;

/** The settings of both the ring and the wheel. */
export const LIST_SETTINGS = {
  startAngle: number,
  labels: object('{"name": "Anillo"}'),
  getLabel: callback,
  getKey: callback,
  getMark: callback,
  getColor: callback,
  getImage: callback,
  getWeight: callback,
  isDisabled: callback,
};

/** An element that holds a list, and submits its head with the form around. */
export abstract class ListElement extends FieldElement {
  static override own = [...FieldElement.own, 'items', 'list', 'ptr', 'value'];

  declare getKey: Readers['getKey'];
  declare getLabel: Readers['getLabel'];

  protected readonly held = new HeldList(this);
  /** Whether the user has chosen since the page loaded or its form was reset. */
  #isUsers = false;
  #warning?: string;

  get list(): List {
    try {
      return this.held.read();
    } catch {
      // The element shows the problem.
      return this.held.last;
    }
  }
  set list(list: List) {
    this.held.forgetValue();
    this.give('items', list);
  }

  get items(): unknown[] {
    return this.list.reset().toArray();
  }
  set items(items: Iterable<unknown> | null | undefined) {
    this.give('items', items);
  }

  get ptr(): number {
    const { ptr } = this.list;
    return this.held.isByValue && this.held.value === undefined ? 0 : ptr;
  }
  set ptr(ptr: number) {
    this.give('ptr', ptr);
  }

  get value(): string {
    // Vue writes only what differs from this, so a value that waits for its items must show.
    return this.choice() ?? (this.list.size ? undefined : this.held.wanted) ?? '';
  }
  set value(value: unknown) {
    this.give('value', value);
  }

  get note(): string | undefined {
    this.choice();
    return this.held.note;
  }

  /** An element that shows a problem has no choice. */
  protected choice(): string | undefined {
    try {
      this.held.read();
      return this.held.value;
    } catch {
      return undefined;
    }
  }

  override attributeChangedCallback(attribute: string, old: unknown, text: string | null) {
    if (attribute !== 'value' || text !== null) {
      return super.attributeChangedCallback(attribute, old, text);
    }
    this.held.forgetValue();
    this.update();
  }

  override give(attribute: string, value: unknown) {
    if (attribute === 'items') this.held.setItems(value);
    if (attribute === 'ptr') this.held.setPtr(value);
    if (attribute === 'value') this.held.setValue(value);
    super.give(attribute, value);
  }

  formResetCallback() {
    this.#isUsers = false;
    this.held.reset(this.getAttribute('value'), this.getAttribute('ptr'));
    this.update();
  }

  formStateRestoreCallback(state: unknown) {
    const remembered = readState(state);
    if (remembered) this.held.restore(remembered);
    this.update();
  }

  protected override update() {
    const { held } = this;
    const wasRestoring = held.isRestoring;
    const value = this.choice();
    const isRestored = wasRestoring && !held.isRestoring;
    this.#isUsers ||= isRestored;
    const chosen = value !== undefined && this.#isUsers ? { value, ptr: held.last.ptr } : undefined;
    const isEmpty = !held.isByValue && !held.last.size && !held.isBad;
    this.submit(value ?? (isEmpty ? '' : null), writeState(chosen), value !== undefined);

    const { note } = held;
    if (note && note !== this.#warning) console.warn(`<${this.localName}> items: ${note}`);
    this.#warning = note;
    super.update();
    // What is bound to the value must hear of it. A `change` would be taken for a new winner.
    if (isRestored) this.emit('input', held.last);
  }

  protected listProps() {
    return {
      ...this.fieldProps(),
      list: this.held.show(),
      onChange: (list: List) => {
        this.take(list);
        this.update();
        this.emit('input', list);
        this.emit('change', list);
      },
    };
  }

  /** Takes what the user made of the list. */
  protected take(list: List) {
    this.held.take(list);
    this.#isUsers = true;
  }
}
