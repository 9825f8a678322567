import type { CList } from '@clist/core';
import { useState, type RefObject } from 'react';
import type { LabelOf } from '../items/label.js';
import type { CListPlayerLabels } from './labels.js';
import { Reserve } from './reserve.js';
import type { Quiz } from './use-quiz.js';

/** Of a longer list, the menu offers the block of this many that holds the answer. */
const MAX_CHOICES = 100;

interface QuizPanelProps<T> {
  quiz: Quiz;
  list: CList<T>;
  /** The list of the step before, which the last guess was about. */
  before?: CList<T>;
  /** The line of code that runs next, without which there may be no way to know. */
  upcoming?: string;
  /** The longest line of code. */
  longest?: string;
  /** What the picture calls its positions. */
  positions?: readonly string[];
  labelOf: LabelOf<T>;
  labels: CListPlayerLabels;
  menu: RefObject<HTMLSelectElement | null>;
  /** Without a ptr, skips the question. */
  onGuess: (ptr?: number) => void;
}

/** The question, the last answer and the score. The menu stands in for a click on the ring. */
export function QuizPanel<T>({
  quiz,
  list,
  before,
  upcoming,
  longest,
  positions,
  labelOf,
  labels,
  menu,
  onGuess,
}: QuizPanelProps<T>) {
  const [choice, setChoice] = useState({ list, ptr: 0 });
  const { answer, previous } = quiz;
  const chosen = answer && choice.list === list ? choice.ptr : 0;

  /** Labels for some ptrs. Those that are blank or alike get their position too. */
  function namesOf(from: CList<T>, ptrs: number[]): string[] {
    const texts = ptrs.map((ptr) => labelOf(from.moveTo(ptr).head as T, ptr).slice(0, 40));
    const clear = (text: string) => text && texts.indexOf(text) === texts.lastIndexOf(text);
    return texts.map((text, at) =>
      clear(text) ? text : `${text} #${positions?.[ptrs[at]! - 1] ?? ptrs[at]}`.trim(),
    );
  }

  const first = Math.floor(((answer ?? 1) - 1) / MAX_CHOICES) * MAX_CHOICES;
  const ptrs = Array.from(
    { length: answer ? Math.min(MAX_CHOICES, list.size - first) : 0 },
    (_, at) => first + at + 1,
  );
  const result = previous?.picked && (previous.picked === previous.answer ? 'right' : 'wrong');
  const [landed = '', picked = ''] =
    result && before ? namesOf(before, [...new Set([previous.answer, previous.picked!])]) : [];

  return (
    <div data-part="quiz" data-asking={answer ? '' : undefined}>
      <div role="status" className="clist-steady">
        {/* Each text has an element to itself, as a page translator replaces text nodes. */}
        <p>
          {result && (
            <strong data-result={result}>
              {result === 'right' ? labels.right(landed) : labels.wrong(landed, picked)}
            </strong>
          )}
          <span>{` ${answer ? labels.question : result ? '' : labels.noQuestion}`}</span>
          {answer && upcoming && (
            <span className="clist-upcoming">
              <span>{` ${labels.upcoming} `}</span>
              <code dir="ltr" translate="no">
                {upcoming.trim()}
              </code>
            </span>
          )}
        </p>
        <Reserve
          text={`${labels.wrong('Wednesday', 'Wednesday')} ${labels.question}${longest ? `\n${labels.upcoming} ${longest.trim()}` : ''}`}
        />
      </div>
      <div>
        <select
          ref={menu}
          aria-label={labels.question}
          aria-disabled={!answer || undefined}
          value={chosen}
          onChange={(event) => setChoice({ list, ptr: +event.target.value })}
          onKeyDown={(event) => event.key === 'Enter' && chosen && onGuess(chosen)}
        >
          <option value={0}>{labels.choose}</option>
          {namesOf(list, ptrs).map((name, at) => (
            <option key={ptrs[at]} value={ptrs[at]}>
              {name}
            </option>
          ))}
        </select>
        <button
          type="button"
          className="clist-button"
          aria-disabled={!chosen || undefined}
          onClick={() => chosen && onGuess(chosen)}
        >
          {labels.check}
        </button>
        <button
          type="button"
          className="clist-button"
          aria-disabled={!answer || undefined}
          onClick={() => answer && onGuess()}
        >
          {labels.skip}
        </button>
      </div>
      <p data-part="score">{labels.score(quiz.right, quiz.asked)}</p>
    </div>
  );
}
