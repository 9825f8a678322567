import { useId, type ReactNode } from 'react';
import { MAX_BYTES } from './reader/read-items.js';
import { count, type Reading } from './reader/reading.js';

/** "Read 5 items, separated by commas." */
export function howRead({ list: { size }, how }: Reading): string {
  const manner = size === 1 && /^(separated|one)/.test(how) ? '' : `, ${how}`;
  return `Read ${count(size)} ${size === 1 ? 'item' : 'items'}${manner}.`;
}

interface ItemsFieldProps {
  label: string;
  value: string;
  placeholder: string;
  problem?: string;
  /** What was made of the text. */
  children?: ReactNode;
  onChange: (text: string) => void;
}

/** A text area, as a one-line input would drop the line ends of a pasted column. */
export function ItemsField({
  label,
  value,
  placeholder,
  problem,
  children,
  onChange,
}: ItemsFieldProps) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <textarea
        id={id}
        rows={1}
        dir="auto"
        value={value}
        placeholder={placeholder}
        spellCheck={false}
        autoCapitalize="off"
        aria-invalid={!!problem}
        aria-describedby={`${id}-note`}
        onChange={(event) => onChange(event.target.value)}
        onPaste={(event) => {
          // Laying out megabytes of text would freeze the page before it could refuse them.
          const pasted = event.clipboardData.getData('text');
          if (pasted.length <= MAX_BYTES) return;
          event.preventDefault();
          onChange(pasted);
        }}
      />
      <p id={`${id}-note`} role="status" className={problem && 'problem'}>
        {problem ?? children}
      </p>
    </div>
  );
}
