'use client';

import { useState, type ReactNode } from 'react';
import { numberIn } from '../reader/numbers.js';
import type { Guess } from '../reader/reading.js';
import { shorten } from './chips.js';
import type { FieldLabels } from './labels.js';

const MAX_LINES = 6;

/** What offers a table's columns. */
export interface ColumnsProps {
  columns: NonNullable<Guess['columns']>;
  column: readonly number[];
  labels: FieldLabels;
  onChange: (column: readonly number[]) => void;
}

interface ChoicesProps {
  text: string;
  guess?: Guess;
  /** Reads a text again, by other columns. */
  read: (text: string, column: readonly number[]) => Guess | undefined;
  write: (items: unknown[]) => string;
  columns: (props: ColumnsProps) => ReactNode;
  labels: FieldLabels;
  onChange: (text: string, isWritten: boolean) => void;
}

/** The items of a guess, and those of the `kept` lines in their places. */
function itemsOf({ list, leftOut }: Guess, kept: number[]): unknown[] {
  const items = list.toOriginal();
  const areNumbers = items.every((item) => typeof item === 'number');
  return leftOut
    .filter(({ line }) => kept.includes(line))
    .reduceRight((all, { at, item }) => {
      const value = item();
      const number = areNumbers && typeof value === 'string' ? numberIn(value) : undefined;
      return all.toSpliced(Math.min(at, items.length), 0, number ?? value);
    }, items);
}

/**
 * What was guessed, for a click to change. A change rewrites the text, which is all that a page or
 * a form gets. The paste is remembered until the text changes again, so a choice can be taken back.
 */
export function Choices({ text, read, write, columns, labels, onChange, ...props }: ChoicesProps) {
  const [made, setMade] = useState<{
    text: string;
    paste: string;
    first: Guess;
    guess: Guess;
    kept: number[];
  }>();
  const [limit, setLimit] = useState(MAX_LINES);
  const now =
    made?.text === text
      ? made
      : props.guess && {
          paste: text,
          first: props.guess,
          guess: props.guess,
          kept: [] as number[],
        };
  if (!now) return null;
  const { paste, first, guess, kept } = now;
  const hidden = guess.leftOut.length - limit;

  function choose(next: Guess, lines: number[]) {
    const isAsPasted = !lines.length && String(next.column) === String(first.column);
    const written = isAsPasted ? paste : write(itemsOf(next, lines));
    setMade({ text: written, paste, first, guess: next, kept: lines });
    onChange(written, !isAsPasted);
  }
  const toggle = (line: number) =>
    choose(guess, kept.includes(line) ? kept.filter((each) => each !== line) : [...kept, line]);

  return (
    <div className="clist-choices">
      {guess.columns &&
        guess.columns.length > 1 &&
        columns({
          columns: guess.columns,
          column: guess.column!,
          labels,
          onChange: (column) => choose(read(paste, column) ?? guess, kept),
        })}
      {guess.leftOut.length > 0 && (
        <div className="clist-choice">
          <span aria-hidden>
            <bdi>{labels.leftOut}</bdi>
          </span>
          <ul data-part="left-out" aria-label={labels.leftOut}>
            {guess.leftOut.slice(0, limit).map(({ text: typed, line }) => {
              const shown = shorten(typed.trim(), 200).replace(/\t+/g, ' · ');
              const action = kept.includes(line) ? labels.dropLine : labels.keepLine;
              return (
                <li key={line} data-kept={kept.includes(line) ? '' : undefined}>
                  <button
                    type="button"
                    className="clist-button"
                    dir="auto"
                    aria-label={`${action} ${shown}`}
                    onClick={() => toggle(line)}
                  >
                    {action}
                  </button>
                  <span dir="auto" translate="no" title={shown}>
                    {shown}
                  </span>
                </li>
              );
            })}
            {guess.leftOut.length > MAX_LINES && (
              <li>
                <button
                  type="button"
                  className="clist-button"
                  dir="auto"
                  onClick={() => setLimit(hidden > 0 ? limit + 50 : MAX_LINES)}
                >
                  {hidden > 0 ? labels.moreChips(hidden) : labels.fewerLines}
                </button>
              </li>
            )}
          </ul>
        </div>
      )}
    </div>
  );
}
