import type { Lesson } from '@clist/core/lessons';
import { useId, useMemo, useRef, useState } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import type { PlayerLabels } from './labels.js';
import { coloured } from './syntax.js';

/** A longer listing scrolls. */
const MOST_LINES = 14;

interface CodeProps {
  lines: readonly string[];
  folded: Lesson<unknown>['folded'];
  /** The line to light, from 1. */
  lit?: number;
  labels: PlayerLabels;
}

/** Unlike `scrollIntoView`, this leaves the page where it is. */
function reveal(list: HTMLElement, line: HTMLElement) {
  const top = line.offsetTop - list.scrollTop;
  if (top >= line.offsetHeight && top + 2 * line.offsetHeight <= list.clientHeight) return;
  list.scrollTop = line.offsetTop - (list.clientHeight - line.offsetHeight) / 2;
}

/** The listing. Its folded lines show when the learner asks, or while one of them is lit. */
export function Code({ lines, folded = [], lit = 0, labels }: CodeProps) {
  const list = useRef<HTMLOListElement>(null);
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  const texts = useMemo(() => lines.map((line) => coloured(`${line}`)), [lines]);
  const foldAt = (line: number) => folded.find(([from, to]) => from <= line && line <= to);
  const isHidden = (line: number) =>
    !isOpen && !!foldAt(line) && foldAt(line) !== foldAt(lit) && line !== lit;
  const foldedCount = lines.filter((_, index) => foldAt(index + 1)).length;
  const scrolls = lines.length - (isOpen ? 0 : foldedCount) > MOST_LINES;

  const show = (selector: string) => {
    const line = list.current!.querySelector<HTMLElement>(selector);
    if (line) reveal(list.current!, line);
  };
  useBrowserLayoutEffect(() => show('[aria-current]'), [lit]);
  // Opening a fold that is out of view would seem to do nothing.
  useBrowserLayoutEffect(() => show(isOpen ? '[data-folded]' : '[aria-current]'), [isOpen]);

  return (
    <div data-part="listing" data-scrolls={scrolls ? '' : undefined}>
      <ol
        ref={list}
        id={id}
        data-part="code"
        dir="ltr"
        translate="no"
        aria-label={labels.code}
        tabIndex={scrolls ? 0 : undefined}
      >
        {texts.map((text, index) => (
          <li
            key={index}
            value={index + 1}
            hidden={isHidden(index + 1)}
            data-folded={foldAt(index + 1) && ''}
            aria-current={index + 1 === lit ? 'step' : undefined}
          >
            {/* A page translator swaps text nodes, so React must replace the whole element. */}
            <code key={`${index + 1 === lit} ${lines[index]}`}>
              {index + 1 === lit ? <mark>{text}</mark> : text}
            </code>
          </li>
        ))}
      </ol>
      {foldedCount > 0 && (
        <button
          type="button"
          data-part="fold"
          aria-expanded={isOpen}
          aria-controls={id}
          onClick={() => setOpen(!isOpen)}
        >
          <bdi>{labels.setUp(foldedCount)}</bdi>
        </button>
      )}
    </div>
  );
}
