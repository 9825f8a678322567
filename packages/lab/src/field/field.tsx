'use client';

import { useId, type ReactNode } from 'react';
import type { CListFieldLabels } from './labels.js';
import { TextBox } from './text-box.js';

interface FieldProps {
  label: string;
  name?: string;
  /** `''` keeps it out of any form. */
  form?: string;
  value: string;
  placeholder?: string;
  hint?: string;
  /** How the text was read. */
  status?: ReactNode;
  note?: string;
  problem?: string;
  /** What was read. */
  children?: ReactNode;
  /** What was guessed, and can be changed. */
  choices?: ReactNode;
  labels: CListFieldLabels;
  onChange: (text: string) => void;
}

/** A text box with its label, what was made of its text, and what is wrong with it. */
export function Field(props: FieldProps) {
  const { label, hint, status, note, problem, children, choices, ...box } = props;
  const id = useId();
  // Each text is alone in its element, as a page translator replaces text nodes that React would look for.
  return (
    <div className="clist-field" data-part="field" data-field={box.name}>
      <div>
        <label htmlFor={id} dir="auto">
          {label}
        </label>
        {hint && (
          <span id={`${id}-hint`} data-part="hint" dir="auto">
            {hint}
          </span>
        )}
      </div>
      <TextBox
        id={id}
        aria-invalid={!!problem}
        aria-describedby={hint ? `${id}-hint ${id}-status` : `${id}-status`}
        {...box}
      />
      <div className="clist-reading">
        {children}
        <p id={`${id}-status`} role="status">
          {!problem && status && (
            <span data-part="how" dir="auto">
              {status}
            </span>
          )}
          {note && <span data-part="note" dir="auto">{` ${note}`}</span>}
          {problem && (
            <span data-part="problem" dir="auto">
              {problem}
            </span>
          )}
        </p>
      </div>
      {choices}
    </div>
  );
}
