/* CodeMirror, which is loaded only when a lab is shown. Its look is in styles.css. */
import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { TraceError } from '../trace/explain-stop.js';

export interface EditorEvents {
  onChange: (code: string) => void;
  onRun: () => void;
}

/** The line of the step on show, and the line of an error. */
export interface LineMarks {
  lit?: number;
  error?: TraceError;
}

const setMarks = StateEffect.define<DecorationSet>();

const lineMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, change) =>
    change.effects.findLast((effect) => effect.is(setMarks))?.value ?? marks.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Unlike `scrollIntoView`, this leaves the page where it is. */
function reveal(view: EditorView, position: number) {
  const { top, bottom } = view.lineBlockAt(position);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || bottom > scrollTop + clientHeight - 12) {
    view.scrollDOM.scrollTop = top - clientHeight / 2;
  }
}

export function createEditor(
  parent: HTMLElement,
  doc: string,
  label: string,
  events: EditorEvents,
) {
  let quiet = false;
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      // Offered unasked, a completion would take the Enter that was meant for a new line.
      autocompletion({ activateOnTyping: false }),
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      lineMarks,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      // Tab is not bound, so that it leaves the editor.
      keymap.of([
        { key: 'Mod-Enter', run: () => (events.onRun(), true) },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && !quiet) events.onChange(state.doc.toString());
      }),
    ],
  });

  return {
    focus: () => view.focus(),
    destroy: () => view.destroy(),

    /** Replaces the text, as one step that can be undone. */
    setCode(code: string) {
      if (view.state.toText(code).eq(view.state.doc)) return;
      quiet = true;
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: code },
        annotations: isolateHistory.of('full'),
      });
      quiet = false;
    },

    mark({ lit, error }: LineMarks) {
      const { doc: text } = view.state;
      const lineAt = (number?: number) =>
        number && number <= text.lines ? text.line(number) : undefined;
      const [current, wrong] = [lineAt(lit), lineAt(error?.line)];
      const decorations = [
        current && Decoration.line({ attributes: { 'aria-current': 'step' } }).range(current.from),
        wrong && Decoration.line({ attributes: { 'data-part': 'error-line' } }).range(wrong.from),
      ].filter((one) => !!one);
      const diagnostics = wrong
        ? [
            {
              from: wrong.from + wrong.text.search(/\S|$/),
              to: wrong.to,
              severity: 'error' as const,
              message: error!.message,
            },
          ]
        : [];
      view.dispatch(setDiagnostics(view.state, diagnostics), {
        effects: setMarks.of(Decoration.set(decorations, true)),
      });
      const shown = current ?? wrong;
      if (shown) reveal(view, shown.from);
    },
  };
}

export type EditorHandle = ReturnType<typeof createEditor>;
