import { CListLab, exercises, type CListLabProps } from '@clist/lab';
import { codeIn } from './code-in.js';
import { CListElement } from './element.js';
import { flag, object, refuse, text, type Reader } from './settings.js';
import type { LabResult } from './lab-types.js';

/** A built-in exercise's name, or an exercise of one's own. */
const exercise: Reader = (given, name) => {
  if (typeof given !== 'string' || given.trim().startsWith('{')) {
    return object('{"title": …, "cases": […]}')(given, name);
  }
  return Object.hasOwn(exercises, given)
    ? exercises[given as keyof typeof exercises]
    : refuse(name, `one of ${Object.keys(exercises).join(', ')}`, given);
};

/** `<clist-lab>` */
export class LabElement extends CListElement {
  static override settings = {
    exercise,
    code: text,
    storageKey: text,
    autorun: flag(),
    labels: object('{"run": "Ejecutar"}'),
  };

  readonly #observer = new MutationObserver(() => this.update());

  override connectedCallback() {
    super.connectedCallback();
    this.#observer.observe(this, { childList: true, characterData: true, subtree: true });
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  protected draw() {
    const { autorun, code, ...props } = this.props() as CListLabProps & { autorun: boolean };
    // Until the page is parsed the text may be partial. That would run, and the rest would replace a draft.
    if (code === undefined && this.ownerDocument.readyState === 'loading') return null;
    return (
      <CListLab
        {...props}
        code={code ?? codeIn(this)}
        autoRun={autorun}
        onResult={(result) => this.emit('result', result satisfies LabResult)}
      />
    );
  }
}
