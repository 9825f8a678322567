import { useEffect, useRef, useState } from 'react';
import type { EditorEvents, EditorHandle, LineMarks } from './editor-view.js';

interface EditorProps extends EditorEvents, LineMarks {
  code: string;
  label: string;
}

/** The code editor. Until that has loaded, or if it cannot, it is a plain text area. */
export function Editor(props: EditorProps) {
  const { code, label, lit, error, onChange, onRun } = props;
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
        made = createEditor(host.current!, latest.current.code, label, {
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
  }, [label]);

  useEffect(() => editor?.setCode(code), [editor, code]);
  useEffect(() => editor?.mark({ lit, error }), [editor, lit, error]);

  return (
    <div data-part="editor" dir="ltr" translate="no">
      <div ref={host} />
      {!editor && (
        <textarea
          ref={plain}
          aria-label={label}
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
