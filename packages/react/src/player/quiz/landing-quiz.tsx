import type { CList } from '@clist/core';
import type { Lesson } from '@clist/core/lessons';
import { useState } from 'react';
import type { LabelOf } from '../../items/label.js';
import type { PlayerLabels } from '../labels.js';
import { NO_FORM } from '../no-form.js';
import { isRight } from '../player-state.js';
import { Reserve } from '../reserve.js';
import type { Player } from '../use-player.js';

/** Of a longer list, the menu offers the block of this many that holds the answer. */
const MAX_CHOICES = 100;

interface LandingQuizProps<T> {
  lesson: Lesson<T>;
  player: Player<T>;
  labelOf: LabelOf<T>;
  labels: PlayerLabels;
}

/** Asks where the head will land. The menu stands in for a click on the ring. */
export function LandingQuiz<T>({ lesson, player, labelOf, labels }: LandingQuizProps<T>) {
  const { guess: onGuess } = player;
  const { list } = player.step!;
  const challenge = player.challenge?.kind === 'landing' ? player.challenge : undefined;
  const previous = player.previous;
  const before = previous?.challenge.kind === 'landing' && (previous.challenge.list as CList<T>);
  const positions = lesson.picture?.positions;
  // Without the line that runs next, there may be no way to know.
  const upcoming = lesson.code?.[(challenge?.line ?? 0) - 1];
  const longest = lesson.code?.toSorted((a, b) => b.trim().length - a.trim().length)[0];
  const [choice, setChoice] = useState({ list, ptr: 0 });
  const answer = challenge?.answer;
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
  const result = before && previous.picked && (isRight(previous) ? 'right' : 'wrong');
  const [landed = '', picked = ''] = result
    ? namesOf(before, [...new Set([previous.challenge.answer, previous.picked!])])
    : [];

  const verdict =
    result && (result === 'right' ? labels.right(landed) : labels.wrong(landed, picked));
  const prompt = answer ? `${labels.question} ` : result ? '' : labels.noQuestion;
  const line = answer && upcoming?.trim();

  return (
    <>
      <div role="status" className="clist-steady">
        {/* Put in whole, it is spoken once. A screen reader repeats it for each part that changes. */}
        <p key={`${verdict} ${prompt} ${line}`} dir="auto">
          {verdict && <strong data-result={result}>{verdict}</strong>}
          <span>{` ${prompt}`}</span>
          {!!line && (
            <span className="clist-upcoming">
              <span>{` ${labels.upcoming} `}</span>
              <code dir="ltr" translate="no">
                {line}
              </code>
            </span>
          )}
        </p>
        <Reserve
          text={`${labels.wrong('Wednesday', 'Wednesday')} ${labels.question}${longest ? `\n${labels.upcoming} ${longest.trim()}` : ''}`}
        />
      </div>
      <div className="clist-menu">
        <select
          {...NO_FORM}
          dir="auto"
          aria-label={labels.choose}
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
          dir="auto"
          aria-disabled={!chosen || undefined}
          onClick={() => chosen && onGuess(chosen)}
        >
          {labels.check}
        </button>
        <button
          type="button"
          className="clist-button"
          dir="auto"
          aria-disabled={!answer || undefined}
          onClick={() => answer && onGuess()}
        >
          {labels.skip}
        </button>
      </div>
    </>
  );
}
