'use client';

import { useEffect, useRef, useState, type TextareaHTMLAttributes } from 'react';
import type { CListFieldLabels } from './labels.js';

const MAX_LINES = 300;
const MAX_CHARACTERS = 10_000;
/** A text this many times as long is still laid out on request. */
const EDITABLE = 10;

/** The size of a text that is too long to lay out. A browser takes minutes to insert 100,000 lines. */
function sizeIfLong(text: string, times = 1) {
  const lines = text.replace(/\r?\n$/, '').split(/\r\n?|\n/).length;
  const isLong = lines > MAX_LINES * times || text.length > MAX_CHARACTERS * times;
  return isLong ? { lines, characters: text.length } : undefined;
}

/** Hands a long text to `onChange` before the browser can insert it. */
function divert(event: Event, inserted: string, onChange: (text: string) => void) {
  const { value, selectionStart, selectionEnd, readOnly } = event.target as HTMLTextAreaElement;
  if (!inserted || !(readOnly || sizeIfLong(inserted))) return;
  event.preventDefault();
  onChange(
    readOnly ? inserted : value.slice(0, selectionStart) + inserted + value.slice(selectionEnd),
  );
}

interface TextBoxProps extends Omit<TextareaHTMLAttributes<HTMLTextAreaElement>, 'onChange'> {
  value: string;
  labels: CListFieldLabels;
  onChange: (text: string) => void;
}

/** A text area, as a one-line input would drop the line ends of a pasted column. Long text is summarised. */
export function TextBox({ value, name, labels, onChange, ...props }: TextBoxProps) {
  const area = useRef<HTMLTextAreaElement>(null);
  const [editing, setEditing] = useState(false);
  const size = sizeIfLong(value);
  const isEditable = size && !sizeIfLong(value, EDITABLE);
  const summary = size && !(editing && isEditable) ? labels.longText(size) : undefined;

  function insert(text: string) {
    setEditing(false);
    onChange(text);
  }
  async function copy() {
    try {
      await navigator.clipboard.writeText(value);
    } catch {
      // Copying the selected summary also gives the whole text.
      area.current?.select();
    }
  }
  // For dropped text. React's own `onBeforeInput` does not report it.
  useEffect(() => {
    const element = area.current!;
    const listener = (event: InputEvent) => {
      if (!element.readOnly) divert(event, event.data ?? '', insert);
    };
    element.addEventListener('beforeinput', listener);
    return () => element.removeEventListener('beforeinput', listener);
  });
  const button = (label: string, action: () => void) => (
    <button
      type="button"
      className="clist-button"
      dir="auto"
      onClick={() => {
        action();
        area.current!.focus();
      }}
    >
      {label}
    </button>
  );

  return (
    <div className="clist-text-box">
      <textarea
        ref={area}
        rows={1}
        dir="auto"
        spellCheck={false}
        autoCapitalize="off"
        {...props}
        name={summary ? undefined : name}
        value={summary ?? value}
        readOnly={!!summary}
        onChange={({ target }) => {
          // Typing on past the limit must not take the text away.
          setEditing(!!sizeIfLong(target.value) && target.value.length - value.length < 100);
          onChange(target.value);
        }}
        onPaste={(event) => divert(event.nativeEvent, event.clipboardData.getData('text'), insert)}
        onCopy={(event) => {
          if (!summary) return;
          event.preventDefault();
          event.clipboardData.setData('text/plain', value);
        }}
      />
      {summary && <input type="hidden" form={props.form} name={name} value={value} />}
      {summary && isEditable && button(labels.editText, () => setEditing(true))}
      {summary && button(labels.copyText, () => void copy())}
      {summary && button(labels.clearText, () => onChange(''))}
    </div>
  );
}
