import {
  forwardRef,
  useId,
  useMemo,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type PointerEvent,
} from 'react';
import { classNames } from '../controls/class-names.js';
import { labeller } from '../items/label.js';
import { omit } from '../omit.js';
import { Calls } from './calls.js';
import { Code } from './code.js';
import { Rows, Stats } from './figures.js';
import { playerLabels } from './labels.js';
import { Notices } from './notices.js';
import { settingsOf } from './own-fields.js';
import type { CListPlayerProps } from './props.js';
import { pickOf } from './quiz/challenge.js';
import { QuizPanel } from './quiz/quiz-panel.js';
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
    const frame = useRef<HTMLDivElement>(null);
    const player = usePlayer(props, speed, frame);
    const { step, room, index, last, playing, challenge, seek, move, toggle } = player;
    const { picture, folded } = useMemo(() => settingsOf(lesson), [lesson]);
    /** The ptr of the item under the mouse, during a question. */
    const [pointedPtr, setPointedPtr] = useState(0);
    const panel = useRef<HTMLDivElement>(null);
    const id = useId();

    const labels = playerLabels(given);
    const labelOf = labeller(getLabel);
    const stacks = picture?.stacks ?? [];
    const answerAt = (ptr: number) => challenge && pickOf(challenge, step!.list, ptr, labelOf);
    const pointed = answerAt(pointedPtr);
    function pick(ptr: number) {
      const answer = answerAt(ptr);
      if (answer !== undefined) player.guess(answer);
    }
    function onPointerOver({ target }: PointerEvent) {
      const item = (target as Element).closest<SVGElement>(
        'figure:first-child :is([data-ptr], [data-tail-ptr])',
      );
      const { ptr, tailPtr = 0 } = item?.dataset ?? {};
      setPointedPtr(ptr ? +ptr + Math.floor(picture?.tail ?? 0) : +tailPtr);
    }
    const next = () =>
      challenge ? panel.current?.querySelector<HTMLElement>('select, button')?.focus() : move(1);

    function onKeyDown(event: KeyboardEvent<HTMLDivElement>) {
      rest.onKeyDown?.(event);
      const target = event.target as Element;
      const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      if (event.defaultPrevented || modified || target.matches('input, select')) return;
      const action = {
        ArrowLeft: () => move(-1),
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
        aria-busy={player.isStale || undefined}
        className={classNames('clist-player', className)}
        {...rest}
        onKeyDown={onKeyDown}
      >
        <div ref={frame} className="clist-frame">
          <p id={id} data-part="title">
            <strong dir="auto">{lesson.title}</strong>
          </p>
          <Notices player={player} labels={labels} />
          {step && (
            <div className="clist-columns">
              <div>
                <div
                  data-part="picture"
                  data-asking={challenge && ''}
                  data-pointing={pointed === undefined ? undefined : ''}
                  onPointerOver={challenge && onPointerOver}
                  onPointerLeave={() => setPointedPtr(0)}
                >
                  <Rings
                    step={step}
                    picture={picture}
                    hasOther={room.hasOther}
                    hasNotes={room.hasNotes}
                    labelOf={labelOf}
                    getKey={getKey}
                    labels={given}
                    transition={playing && speed > 2 ? { stiffness: 420, damping: 38 } : undefined}
                    onPick={challenge && pick}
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
                  onMove={move}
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
                    pointed={pointed}
                    panel={panel}
                  />
                )}
                <Stats step={step} room={room} labels={labels} />
                <Rows step={step} room={room} labels={labels} stacks={stacks} />
                {room.calls.length > 0 && <Calls calls={step.calls} room={room} labels={labels} />}
                {!!lesson.code?.length && (
                  <Code lines={lesson.code} folded={folded} lit={step.line} labels={labels} />
                )}
              </div>
            </div>
          )}
        </div>
      </div>
    );
  },
);
