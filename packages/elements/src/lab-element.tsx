import { CListLab, type CListLabProps } from '@clist/lab';
import { codeIn } from './code-in.js';
import { CListElement } from './element.js';
import { withOwnMode } from './lab-modes.js';
import { exercise, language, languageOf, lines, savedRun } from './lab-settings.js';
import type { LabResult } from './lab-types.js';
import { flag, number, object, text } from './settings.js';

type Settings = CListLabProps & { autorun: boolean; readonly: boolean };

/** `<clist-lab>` */
export class LabElement extends CListElement {
  static override settings = {
    exercise,
    language,
    code: text,
    stdin: lines,
    endOfInput: flag(),
    seed: number,
    saved: savedRun,
    readonly: flag(),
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
    const { autorun, readonly, code, ...props } = this.props() as Settings;
    // Until the page is parsed the text may be partial. That would run, and the rest would replace a draft.
    if (code === undefined && this.ownerDocument.readyState === 'loading') return null;
    return (
      <CListLab
        {...props}
        code={code ?? codeIn(this)}
        language={withOwnMode(languageOf(props.language))}
        autoRun={autorun}
        readOnly={readonly}
        onResult={(result) => this.emit('result', result satisfies LabResult)}
      />
    );
  }
}
