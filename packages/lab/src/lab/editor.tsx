import { useEffect, useRef, useState } from 'react';
import type { Language } from '../trace/language.js';
import type { EditorEvents, EditorHandle, LineMarks } from './editor-view.js';

interface EditorProps extends EditorEvents, LineMarks {
  code: string;
  /** Code that `code` has taken the place of, which Undo should bring back. */
  replaced?: string;
  language: Language;
  label: string;
  readOnly?: boolean;
}

/** The code editor. Until that has loaded, or if it cannot, it is a plain text area. */
export function Editor(props: EditorProps) {
  const { code, replaced, language, label, readOnly = false, step, error, onChange, onRun } = props;
  const host = useRef<HTMLDivElement>(null);
  const plain = useRef<HTMLTextAreaElement>(null);
  const [editor, setEditor] = useState<EditorHandle>();
  const latest = useRef(props);
  useEffect(() => {
    latest.current = props;
  });

  useEffect(() => {
    let made: EditorHandle | undefined;
    let wanted = true;
    import('./editor-view.js').then(
      ({ createEditor }) => {
        if (!wanted) return;
        made = createEditor(host.current!, latest.current.code, label, readOnly, {
          onChange: (text) => latest.current.onChange(text),
          onRun: () => latest.current.onRun(),
        });
        if (plain.current?.matches(':focus')) made.focus();
        setEditor(made);
      },
      // The text area goes on working.
      () => {},
    );
    return () => {
      wanted = false;
      made?.destroy();
    };
  }, [label, readOnly]);

  // A language may be made inline, so only its name counts. Without its mode the code has no colours.
  useEffect(() => {
    if (!editor) return undefined;
    let wanted = true;
    latest.current.language.editor().then(
      (mode) => wanted && editor.setMode(mode),
      () => wanted && editor.setMode([]),
    );
    return () => void (wanted = false);
  }, [editor, language.name]);

  useEffect(() => {
    if (!replaced) return;
    editor?.setCode(replaced);
    editor?.setCode(latest.current.code);
  }, [editor, replaced]);
  useEffect(() => editor?.setCode(code), [editor, code]);
  useEffect(() => editor?.mark({ step, error }), [editor, step, error]);

  return (
    <div data-part="editor" dir="ltr" translate="no">
      <div ref={host} />
      {!editor && (
        <textarea
          ref={plain}
          aria-label={label}
          form=""
          readOnly={readOnly}
          spellCheck={false}
          autoCapitalize="off"
          value={code}
          onChange={({ target }) => onChange(target.value)}
          onKeyDown={({ key, ctrlKey, metaKey }) =>
            key === 'Enter' && (ctrlKey || metaKey) && onRun()
          }
        />
      )}
    </div>
  );
}
