import { forwardRef, useId, useRef, type HTMLAttributes, type KeyboardEvent } from 'react';
import { classNames } from '../controls/class-names.js';
import { labeller } from '../items/label.js';
import { omit } from '../omit.js';
import { override } from '../view/labels.js';
import { Code } from './code.js';
import { Rows, Stats } from './figures.js';
import { PLAYER_LABELS, type PlayerLabels } from './labels.js';
import { Notices } from './notices.js';
import type { CListPlayerProps } from './props.js';
import { QuizPanel } from './quiz-panel.js';
import { Reserve } from './reserve.js';
import { Rings } from './rings.js';
import { Stack } from './stack.js';
import { textsOf } from './reserved-room.js';
import { Timeline } from './timeline.js';
import { Transport } from './transport.js';
import { usePlayer } from './use-player.js';

type LessonViewProps = CListPlayerProps<unknown> & {
  speed: number;
  onSpeed: (speed: number) => void;
};

const OWN = /* @__PURE__ */ new Set<string>([
  'lesson',
  'step',
  'defaultStep',
  'onStepChange',
  'quiz',
  'onAnswer',
  'getLabel',
  'getKey',
  'labels',
  'speed',
  'onSpeed',
  'className',
] satisfies (keyof LessonViewProps)[]);

/** One run of one lesson. */
export const LessonView = /* @__PURE__ */ forwardRef<HTMLDivElement, LessonViewProps>(
  function LessonView(props, ref) {
    const { lesson, quiz, getLabel, getKey, labels: given, speed, onSpeed, className } = props;
    const rest: HTMLAttributes<HTMLDivElement> = omit(props, OWN);
    const player = usePlayer(props, speed);
    const { steps, room, index, last, playing, challenge, seek, toggle } = player;
    const panel = useRef<HTMLDivElement>(null);
    const id = useId();

    const step = steps[index];
    const labels = override<PlayerLabels>(PLAYER_LABELS, given);
    const labelOf = labeller(getLabel);
    const stacks = lesson.picture?.stacks ?? [];
    const picks = challenge?.kind === 'landing';
    const next = () =>
      challenge
        ? panel.current?.querySelector<HTMLElement>('select, button')?.focus()
        : seek(index + 1);

    function onKeyDown(event: KeyboardEvent<HTMLDivElement>) {
      rest.onKeyDown?.(event);
      const target = event.target as Element;
      const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      if (event.defaultPrevented || modified || target.matches('input, select')) return;
      const action = {
        ArrowLeft: () => seek(index - 1),
        ArrowRight: next,
        Home: () => seek(0),
        End: () => seek(Infinity),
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
          <Notices player={player} labels={labels} />
          {step && (
            <div className="clist-columns">
              <div>
                <div data-part="picture" data-asking={picks ? '' : undefined}>
                  <Rings
                    step={step}
                    picture={lesson.picture}
                    hasOther={room.hasOther}
                    hasNotes={room.hasNotes}
                    labelOf={labelOf}
                    getKey={getKey}
                    labels={given}
                    transition={playing && speed > 2 ? { stiffness: 420, damping: 38 } : undefined}
                    onPick={picks ? player.guess : undefined}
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
                    lanes={[...room.lanes]}
                    end={room.end}
                    labels={labels}
                  />
                )}
                <Transport
                  index={index}
                  last={last}
                  hasMore={!player.progress.done}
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
                  <p
                    role="status"
                    aria-live={playing ? 'off' : 'polite'}
                    dir="auto"
                    data-part="caption"
                  >
                    {step.caption}
                  </p>
                  {room.captions.map((text) => (
                    <Reserve key={text} text={text} />
                  ))}
                </div>
                {quiz && (
                  <QuizPanel
                    lesson={lesson}
                    player={player}
                    labelOf={labelOf}
                    labels={labels}
                    panel={panel}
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
