/* CodeMirror, which is loaded only when a lab is shown. Its look is in styles.css. */
import type { Step } from '@clist/core/lessons';
import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import {
  Compartment,
  EditorState,
  StateEffect,
  StateField,
  type Extension,
} from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { TraceError } from '../trace/explain-stop.js';
import { onMove, settleIn } from './moving.js';

export interface EditorEvents {
  onChange: (code: string) => void;
  onRun: () => void;
}

/** The step on show, with the calls that wait for it, and an error. */
export interface LineMarks {
  step?: Pick<Step<unknown>, 'line' | 'calls'>;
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

/** A view is bound to its document's styles and its window's observers, so a new place needs a new one. */
function mount(parent: HTMLElement, state: EditorState): EditorView {
  settleIn(parent);
  return new EditorView({ parent, state });
}

export function createEditor(
  parent: HTMLElement,
  doc: string,
  label: string,
  readOnly: boolean,
  events: EditorEvents,
) {
  let quiet = false;
  const mode = new Compartment();
  const start = EditorState.create({
    doc,
    extensions: [
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      // Offered unasked, a completion would take the Enter that was meant for a new line.
      autocompletion({ activateOnTyping: false }),
      mode.of([]),
      EditorState.readOnly.of(readOnly),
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

  let view = mount(parent, start);
  const unwatch = onMove(parent, () => {
    view.destroy();
    view = mount(parent, view.state);
  });

  return {
    focus: () => view.focus(),
    destroy() {
      unwatch();
      view.destroy();
    },
    setMode: (extension: object) =>
      view.dispatch({ effects: mode.reconfigure(extension as Extension) }),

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

    mark({ step, error }: LineMarks) {
      const { doc: text } = view.state;
      const lineAt = (number?: number) =>
        number && number <= text.lines ? text.line(number) : undefined;
      const [current, wrong] = [lineAt(step?.line), lineAt(error?.line)];
      const waiting = new Set(step?.calls?.slice(0, -1).map(({ line }) => lineAt(line)?.from));
      const decorations = [
        current && Decoration.line({ attributes: { 'aria-current': 'step' } }).range(current.from),
        wrong && Decoration.line({ attributes: { 'data-part': 'error-line' } }).range(wrong.from),
        ...[...waiting].map(
          (from) =>
            from !== undefined &&
            Decoration.line({ attributes: { 'data-waiting': '' } }).range(from),
        ),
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
