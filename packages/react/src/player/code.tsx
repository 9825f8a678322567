interface CodeProps {
  lines: readonly string[];
  /** The line to light, from 1. */
  lit?: number;
  label: string;
}

export function Code({ lines, lit, label }: CodeProps) {
  return (
    <ol data-part="code" dir="ltr" translate="no" aria-label={label}>
      {lines.map((line, index) => (
        <li key={index} aria-current={index + 1 === lit ? 'step' : undefined}>
          <code>{index + 1 === lit ? <mark>{line}</mark> : line}</code>
        </li>
      ))}
    </ol>
  );
}
