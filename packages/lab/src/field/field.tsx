'use client';

import { useId, type ReactNode } from 'react';
import type { CListFieldLabels } from './labels.js';
import { TextBox } from './text-box.js';

interface FieldProps {
  label: string;
  name?: string;
  value: string;
  placeholder?: string;
  hint?: string;
  /** How the text was read. */
  status?: ReactNode;
  note?: string;
  problem?: string;
  /** What was read. */
  children?: ReactNode;
  labels: CListFieldLabels;
  onChange: (text: string) => void;
}

/** A text box with its label, what was made of its text, and what is wrong with it. */
export function Field({ label, hint, status, note, problem, children, ...box }: FieldProps) {
  const id = useId();
  // Each text is alone in its element, as a page translator replaces text nodes that React would look for.
  return (
    <div className="clist-field" data-part="field" data-field={box.name}>
      <div>
        <label htmlFor={id}>{label}</label>
        {hint && (
          <span id={`${id}-hint`} data-part="hint">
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
          {!problem && status && <span data-part="how">{status}</span>}
          {note && <span data-part="note">{` ${note}`}</span>}
          {problem && <span data-part="problem">{problem}</span>}
        </p>
      </div>
    </div>
  );
}
