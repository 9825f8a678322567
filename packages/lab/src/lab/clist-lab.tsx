'use client';

import { CListPlayer } from '@clist/react';
import { forwardRef, useEffect, useRef, useSyncExternalStore } from 'react';
import { checkExercise } from '../exercises/check-exercise.js';
import { withDefaults } from '../reader/reading.js';
import { Editor } from './editor.js';
import { LAB_LABELS } from './labels.js';
import type { CListLabProps } from './props.js';
import { Status } from './status.js';
import { useCode } from './use-code.js';
import { useLitLine } from './use-lit-line.js';
import { useRunner } from './use-runner.js';

const never = () => () => {};
/** Variables are headed by their own names. */
const heading = (name: string) => name;

const Lab = /* @__PURE__ */ forwardRef<HTMLDivElement, CListLabProps>(function Lab(props, ref) {
  const { code: start, exercise, storageKey, autoRun, onResult, onCodeChange, ...some } = props;
  const { labels: givenLabels, className, children, ...rest } = some;
  const labels = withDefaults(LAB_LABELS, givenLabels);
  const given = start ?? exercise?.starter ?? '';
  // A server has no storage, so a draft is read only once the page is hydrated.
  const live = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  const { code, setCode, opening } = useCode(given, live ? storageKey : undefined);
  const { outcome, running, run } = useRunner((verdict, checked) =>
    onResult?.({ ...verdict, code: checked }),
  );
  const { lit, player } = useLitLine(outcome);
  const edited = outcome?.code !== code;

  const onOpen = useRef(() => {});
  useEffect(() => {
    onOpen.current = () => {
      if (code !== given) onCodeChange?.(code);
      if (autoRun) void run(code, exercise, !exercise);
    };
  });
  useEffect(() => (live ? onOpen.current() : undefined), [live, opening]);

  function change(next: string) {
    setCode(next);
    onCodeChange?.(next);
  }
  const button = (action: 'run' | 'trace' | 'reset', idle: boolean, act: () => unknown) => (
    <button
      type="button"
      className="clist-button"
      data-action={action}
      aria-disabled={idle || undefined}
      onClick={() => idle || act()}
    >
      {labels[action]}
    </button>
  );

  return (
    <div
      ref={ref}
      role="group"
      aria-label={rest['aria-labelledby'] ? undefined : (exercise?.title ?? labels.lab)}
      {...rest}
      className={className ? `clist-lab ${className}` : 'clist-lab'}
    >
      <div className="clist-frame">
        <div className="clist-bench">
          <div>
            {exercise && (
              <p data-part="task">
                <strong>{exercise.title}</strong>
                <span>{exercise.task}</span>
              </p>
            )}
            <Editor
              code={code}
              label={labels.editor}
              lit={edited ? undefined : lit}
              error={edited ? undefined : outcome.lesson?.error}
              onChange={change}
              onRun={() => running || run(code, exercise)}
            />
            <div data-part="actions">
              {button('run', running, () => run(code, exercise))}
              {exercise && button('trace', running, () => run(code))}
              {button('reset', code === given, () => change(given))}
              {children != null && <div>{children}</div>}
            </div>
            <Status outcome={outcome} running={running} edited={edited} labels={labels} />
          </div>
          {player ? (
            <CListPlayer
              key={outcome!.id}
              {...player}
              data-blank={player.lesson.picture ? undefined : ''}
              labels={{ heading, ...givenLabels }}
            />
          ) : (
            <p data-part="idle">{labels.idle}</p>
          )}
        </div>
      </div>
    </div>
  );
});

/**
 * An editor beside the player. The learner writes ordinary JavaScript or TypeScript, presses Run,
 * and steps through their own program.
 *
 * @example
 * <CListLab exercise={exercises.deleteValue} storageKey="week-3" onResult={record} />
 */
export const CListLab = /* @__PURE__ */ forwardRef<HTMLDivElement, CListLabProps>(
  function CListLab(props, ref) {
    if (props.exercise !== undefined) checkExercise(props.exercise);
    // Another exercise begins afresh.
    return <Lab key={props.exercise?.title} {...props} ref={ref} />;
  },
);
