import { CListElement } from './element.js';

/** What a browser says of a required list with no choice, in the user's language. */
function missingMessage(page: Document): string {
  const select = page.createElement('select');
  select.required = true;
  return select.validationMessage || 'Please select an item in the list.';
}

/** An element that is a field of a form, as a `<select>` is. */
export abstract class FieldElement extends CListElement {
  static formAssociated = true;
  static override own = ['name', 'form', 'disabled', 'required'];

  /** Test environments have none, or one with parts missing. */
  readonly #internals = (this as Partial<HTMLElement>).attachInternals?.() as
    Partial<ElementInternals> | undefined;
  #valueMissing = false;
  #customError = '';

  constructor() {
    super(true);
  }

  // A form reads these four from the attributes.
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

  get required(): boolean {
    return this.hasAttribute('required');
  }
  set required(required: boolean) {
    this.toggleAttribute('required', !!required);
  }

  get form(): HTMLFormElement | null {
    if (this.#internals?.form !== undefined) return this.#internals.form;
    const id = this.getAttribute('form');
    return (
      [...this.ownerDocument.querySelectorAll('form')].find((form) =>
        id === null ? form.contains(this) : form.id === id,
      ) ?? null
    );
  }
  // Frameworks set a property in place of an attribute wherever there is one.
  set form(form: HTMLFormElement | string | null | undefined) {
    const id = typeof form === 'string' ? form : form?.getAttribute('id');
    if (id) this.setAttribute('form', id);
    else this.removeAttribute('form');
  }

  get willValidate(): boolean {
    return this.#internals?.willValidate ?? !this.disabled;
  }

  get validity(): Partial<ValidityState> {
    const [valueMissing, customError] = [this.#valueMissing, !!this.#customError];
    const valid = !valueMissing && !customError;
    return this.#internals?.validity ?? { valueMissing, customError, valid };
  }

  get validationMessage(): string {
    return this.#customError || (this.#valueMissing ? missingMessage(this.ownerDocument) : '');
  }

  checkValidity(): boolean {
    return this.#internals?.checkValidity?.() ?? (!this.willValidate || !!this.validity.valid);
  }

  reportValidity(): boolean {
    return this.#internals?.reportValidity?.() ?? this.checkValidity();
  }

  setCustomValidity(message: string) {
    this.#customError = message;
    this.update();
  }

  formDisabledCallback() {
    this.update();
  }

  /** Tells the form what to submit, and what to keep for the way Back. */
  protected submit(value: string | null, state: string, hasChoice: boolean) {
    this.#valueMissing = this.required && !hasChoice;
    const flags = { valueMissing: this.#valueMissing, customError: !!this.#customError };
    this.#internals?.setFormValue?.(value, state);
    this.#internals?.setValidity?.(flags, this.validationMessage);
  }

  protected fieldProps() {
    return {
      ...this.props(this.#internals?.labels ?? []),
      disabled: this.disabled || this.matches(':disabled'),
    };
  }
}
