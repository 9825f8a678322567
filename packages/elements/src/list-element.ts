import { formatItem, type CList } from '@clist/core';
import { CListElement } from './element.js';
import { HeldList, type KeyOf } from './held-list.js';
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
  getWeight: callback,
  isDisabled: callback,
};

/** An element that holds a list, and submits its head with the form around. */
export abstract class ListElement extends CListElement {
  static formAssociated = true;
  static override own = ['items', 'list', 'ptr', 'name', 'disabled'];

  declare getKey?: KeyOf;
  declare getLabel?: (item: unknown, ptr: number) => string | number;

  readonly #internals = this.attachInternals();
  readonly #held = new HeldList();

  constructor() {
    super(true);
  }

  get list(): List {
    try {
      return this.#held.read(this.getKey);
    } catch {
      // The element shows the problem.
      return this.#held.last;
    }
  }
  set list(list: List) {
    this.give('items', list);
  }

  get items(): unknown[] {
    return this.list.reset().toArray();
  }
  set items(items: Iterable<unknown> | null | undefined) {
    this.give('items', items);
  }

  get ptr(): number {
    return this.list.ptr;
  }
  set ptr(ptr: number) {
    this.give('ptr', ptr);
  }

  get value(): string {
    const { size, head, ptr } = this.list;
    const value = size ? (this.getKey?.(head) ?? this.getLabel?.(head, ptr) ?? head) : '';
    return typeof value === 'string' ? value : formatItem(value);
  }

  // A form reads these two from the attributes.
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    this.setAttribute('name', name ?? '');
  }

  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  override give(attribute: string, value: unknown) {
    if (attribute === 'items') this.#held.setItems(value);
    if (attribute === 'ptr') this.#held.setPtr(value);
    super.give(attribute, value);
  }

  formResetCallback() {
    this.#held.reset(this.getAttribute('ptr'));
    this.update();
  }

  formDisabledCallback() {
    this.update();
  }

  protected override update() {
    let value = null;
    try {
      this.#held.read(this.getKey);
      value = this.value;
    } catch {
      // An element that shows a problem submits nothing.
    }
    // Test environments have no form values.
    this.#internals.setFormValue?.(value);
    super.update();
  }

  protected listProps() {
    return {
      ...this.props(this.#internals.labels ?? []),
      list: this.#held.show(this.getKey),
      disabled: this.matches(':disabled'),
      onChange: (list: List) => {
        this.#held.set(list);
        this.update();
        this.emit('change', list);
      },
    };
  }
}
