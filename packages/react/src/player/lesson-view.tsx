import { forwardRef, useId, useRef, useState, type KeyboardEvent } from 'react';
import { classNames } from '../controls/class-names.js';
import { labeller } from '../items/label.js';
import { override } from '../view/labels.js';
import { Code } from './code.js';
import { Rows, Stats } from './figures.js';
import { PLAYER_LABELS } from './labels.js';
import type { CListPlayerProps } from './props.js';
import { QuizPanel } from './quiz-panel.js';
import { Reserve } from './reserve.js';
import { Rings } from './rings.js';
import { MAX_STEPS, runLesson } from './run.js';
import { Stack } from './stack.js';
import { roomFor, textsOf } from './reserved-room.js';
import { Timeline } from './timeline.js';
import { Transport } from './transport.js';
import { usePlayback, useStep } from './use-playback.js';
import { useQuiz } from './use-quiz.js';

type LessonViewProps = CListPlayerProps<unknown> & {
  speed: number;
  onSpeed: (speed: number) => void;
};

/** One run of one lesson. */
export const LessonView = /* @__PURE__ */ forwardRef<HTMLDivElement, LessonViewProps>(
  function LessonView(props, ref) {
    const {
      lesson,
      step: controlled,
      defaultStep = 0,
      onStepChange,
      quiz: predicting = false,
      getLabel,
      getKey,
      labels: given,
      speed,
      onSpeed,
      className,
      ...rest
    } = props;
    const [{ steps, truncated, error }] = useState(() => runLesson(lesson));
    const [room] = useState(() => roomFor(steps));
    const last = Math.max(0, steps.length - 1);
    const position = useStep({ last, step: controlled, defaultStep, onStepChange });
    const { index, go } = position;
    const quiz = useQuiz(steps, index, predicting, getKey);
    const { playing, toggle, seek } = usePlayback(position, last, speed, !!quiz.answer);
    const menu = useRef<HTMLSelectElement>(null);
    const id = useId();

    const step = steps[index];
    const labels = override(PLAYER_LABELS, given);
    const labelOf = labeller(getLabel);
    const stacks = lesson.picture?.stacks ?? [];
    const next = () => (quiz.answer ? menu.current?.focus() : seek(index + 1));
    function guess(ptr?: number) {
      quiz.guess(ptr);
      go(index + 1);
    }

    function onKeyDown(event: KeyboardEvent<HTMLDivElement>) {
      rest.onKeyDown?.(event);
      const target = event.target as Element;
      const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      if (event.defaultPrevented || modified || target.matches('input, select')) return;
      const action = {
        ArrowLeft: () => seek(index - 1),
        ArrowRight: next,
        Home: () => seek(0),
        End: () => seek(last),
        ' ': target.matches('button') ? undefined : toggle,
      }[event.key];
      if (action) event.preventDefault();
      action?.();
    }

    return (
      <div
        ref={ref}
        role="group"
        aria-labelledby={rest['aria-label'] ? undefined : id}
        // A click on the picture then brings the keys into play.
        tabIndex={-1}
        data-step={index}
        className={classNames('clist-player', className)}
        {...rest}
        onKeyDown={onKeyDown}
      >
        <div className="clist-frame">
          <p id={id} data-part="title">
            <strong>{lesson.title}</strong>
          </p>
          {error !== undefined && (
            <p role="alert" data-part="notice">
              {labels.failed(error)}
            </p>
          )}
          {truncated && <p data-part="notice">{labels.truncated(MAX_STEPS)}</p>}
          {!step && error === undefined && <p data-part="notice">{labels.noSteps}</p>}
          {step && (
            <div className="clist-columns">
              <div>
                <div data-part="picture" data-asking={quiz.answer ? '' : undefined}>
                  <Rings
                    step={step}
                    picture={lesson.picture}
                    hasOther={room.hasOther}
                    hasNotes={room.hasNotes}
                    labelOf={labelOf}
                    getKey={getKey}
                    labels={given}
                    transition={playing && speed > 2 ? { stiffness: 420, damping: 38 } : undefined}
                    onPick={quiz.answer ? guess : undefined}
                  />
                  {stacks.map((name) => (
                    <Stack
                      key={name}
                      name={labels.heading(name)}
                      texts={textsOf(step.rows?.[name])}
                      depth={room.rows.get(name)?.length ?? 0}
                    />
                  ))}
                </div>
                {room.lanes && (
                  <Timeline
                    spans={step.timeline ?? []}
                    lanes={room.lanes}
                    end={room.end}
                    labels={labels}
                  />
                )}
                <Transport
                  index={index}
                  last={last}
                  playing={playing}
                  speed={speed}
                  labels={labels}
                  onToggle={toggle}
                  onNext={next}
                  onSeek={seek}
                  onSpeed={onSpeed}
                />
              </div>
              <div>
                <div className="clist-caption clist-steady">
                  <p role="status" aria-live="polite" dir="auto" data-part="caption">
                    {step.caption}
                  </p>
                  {room.captions.map((text) => (
                    <Reserve key={text} text={text} />
                  ))}
                </div>
                {predicting && (
                  <QuizPanel
                    quiz={quiz}
                    list={step.list}
                    positions={lesson.picture?.positions}
                    before={steps[index - 1]?.list}
                    upcoming={lesson.code?.[(steps[index + 1]?.line ?? 0) - 1]}
                    longest={lesson.code?.toSorted((a, b) => b.trim().length - a.trim().length)[0]}
                    labelOf={labelOf}
                    labels={labels}
                    menu={menu}
                    onGuess={guess}
                  />
                )}
                <Stats step={step} room={room} labels={labels} />
                <Rows step={step} room={room} labels={labels} stacks={stacks} />
                {!!lesson.code?.length && (
                  <Code lines={lesson.code} lit={step.line} label={labels.code} />
                )}
              </div>
            </div>
          )}
        </div>
      </div>
    );
  },
);
