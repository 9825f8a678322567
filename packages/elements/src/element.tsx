import { createRef, type ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { keepInput } from './keep-input.js';
import './preact.js';
import { attributeOf, type Reader } from './settings.js';
import { Shell } from './shell.js';
import { adoptStyles } from './styles.js';

// A server has no elements, but must be able to load this.
const Base = globalThis.HTMLElement ?? Object;

const ANY_TEXT = { childList: true, characterData: true, subtree: true };

/** What all the elements share: their settings, and the life of the component in their shadow root. */
export abstract class CListElement extends Base {
  /** Each is an attribute and a property, and is handed to the component as a prop. */
  static settings: Record<string, Reader> = {};
  /** Those that the element looks after itself. */
  static own: string[] = [];

  static get observedAttributes(): string[] {
    const names = [...Object.keys(this.settings), ...this.own];
    return [...names.map(attributeOf), 'aria-label', 'aria-labelledby'];
  }

  readonly #kind = this.constructor as typeof CListElement;
  /** As the page gave them, by attribute name. The last word counts, be it attribute or property. */
  readonly #given = new Map<string, unknown>();
  readonly #shell = createRef<Shell>();
  readonly #redraw = () => this.update();
  /** Watches the nodes whose text is its name. */
  #labelWatcher?: MutationObserver;
  #root?: Root;

  constructor(delegatesFocus = false) {
    super();
    // Preact makes each node with its parent's registry. After a move to another document, Chromium
    // would still give the old one, and then refuse it.
    this.attachShadow({ mode: 'open', delegatesFocus, customElementRegistry: null });
    keepInput(this);
    // Nothing tells of a new label, and now is when its name is read out.
    this.addEventListener('focusin', this.#redraw);
  }

  protected abstract draw(): ReactNode;

  attributeChangedCallback(attribute: string, _old: unknown, text: string | null) {
    this.give(attribute, text);
  }

  connectedCallback() {
    // A property that was set before the element was defined hides its accessor.
    for (const [name, value] of Object.entries(this)) {
      if (!Object.hasOwn(this.#kind.settings, name) && !this.#kind.own.includes(name)) continue;
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    adoptStyles(this.shadowRoot!);
    // Its label or its text may not have been parsed yet.
    this.ownerDocument.addEventListener('readystatechange', this.#redraw);
    queueMicrotask(() => this.#settle());
  }

  adoptedCallback() {
    this.update();
  }

  disconnectedCallback() {
    this.ownerDocument.removeEventListener('readystatechange', this.#redraw);
    queueMicrotask(() => this.#settle());
  }

  /** A move is a removal and an insertion, so nothing is decided until the script has ended. */
  #settle() {
    if (!this.isConnected) {
      this.#labelWatcher?.disconnect();
      this.#root?.unmount();
      this.#root = undefined;
    } else if (!this.#root) {
      this.#root = createRoot(this.shadowRoot!);
      this.#root.render(<Shell ref={this.#shell} tag={this.localName} draw={() => this.draw()} />);
    }
  }

  give(attribute: string, value: unknown) {
    this.#given.set(attribute, value);
    this.update();
  }

  given(attribute: string): unknown {
    return this.#given.get(attribute);
  }

  /** A setting's value. It throws if the page gave a bad one. */
  read(name: string): unknown {
    const attribute = attributeOf(name);
    return this.#kind.settings[name]!(this.given(attribute), attribute);
  }

  protected update() {
    this.#shell.current?.redraw();
  }

  /** The settings and the accessible name. The component checks what the readers do not. */
  protected props(labels: Iterable<Node> = []): object {
    // An id cannot be referred to from within a shadow root, so the text is taken in.
    const page = this.getRootNode() as Document;
    const ids = this.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
    const named = ids.flatMap((id) => page.getElementById?.(id) ?? []);
    const label = textOf(named) || this.getAttribute('aria-label') || textOf([...labels]);
    const watcher = (this.#labelWatcher ??= new MutationObserver(this.#redraw));
    watcher.disconnect();
    for (const node of [...named, ...labels]) watcher.observe(node, ANY_TEXT);
    const entries = Object.keys(this.#kind.settings).map((name) => [name, this.read(name)]);
    return { ...Object.fromEntries(entries), ...(label && { 'aria-label': label }) };
  }

  protected emit(type: string, detail: unknown) {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}

const textOf = (nodes: Node[]) =>
  nodes
    .map((node) => node.textContent)
    .join(' ')
    .trim();

type Kind = (new () => CListElement) & Pick<typeof CListElement, 'settings'>;

/** Defines an element with a property for each setting, unless it is defined or this is a server. */
export function define(tag: string, kind: Kind): void {
  if (typeof customElements === 'undefined' || customElements.get(tag)) return;
  for (const name of Object.keys(kind.settings)) {
    Object.defineProperty(kind.prototype, name, {
      get(this: CListElement) {
        try {
          return this.read(name);
        } catch {
          // The element shows the problem. Frameworks read properties, and must not fail with it.
          return this.given(attributeOf(name));
        }
      },
      set(this: CListElement, value: unknown) {
        this.give(attributeOf(name), value);
      },
    });
  }
  customElements.define(tag, kind);
}
