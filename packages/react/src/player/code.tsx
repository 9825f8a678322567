import { useRef } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';

/** A longer listing scrolls. */
const MOST_LINES = 16;

interface CodeProps {
  lines: readonly string[];
  /** The line to light, from 1. */
  lit?: number;
  label: string;
}

/** Unlike `scrollIntoView`, this leaves the page where it is. */
function reveal(list: HTMLElement, line: HTMLElement) {
  const top = line.offsetTop - list.scrollTop;
  if (top >= line.offsetHeight && top + 2 * line.offsetHeight <= list.clientHeight) return;
  list.scrollTop = line.offsetTop - (list.clientHeight - line.offsetHeight) / 2;
}

export function Code({ lines, lit, label }: CodeProps) {
  const list = useRef<HTMLOListElement>(null);
  const scrolls = lines.length > MOST_LINES;
  useBrowserLayoutEffect(() => {
    const line = scrolls && list.current!.querySelector<HTMLElement>('[aria-current]');
    if (line) reveal(list.current!, line);
  }, [lit, scrolls]);

  return (
    <ol
      ref={list}
      data-part="code"
      dir="ltr"
      translate="no"
      aria-label={label}
      tabIndex={scrolls ? 0 : undefined}
    >
      {lines.map((line, index) => (
        <li key={index} aria-current={index + 1 === lit ? 'step' : undefined}>
          <code>{index + 1 === lit ? <mark>{line}</mark> : line}</code>
        </li>
      ))}
    </ol>
  );
}
