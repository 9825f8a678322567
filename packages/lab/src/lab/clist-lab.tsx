'use client';

import { forwardRef, useEffect, useRef, useSyncExternalStore } from 'react';
import { checkExercise } from '../exercises/check-exercise.js';
import { Action, Menu } from './controls.js';
import { Dialogue } from './dialogue.js';
import { Editor } from './editor.js';
import { labLabels } from './labels.js';
import { LanguageHint } from './language-hint.js';
import { hasInput, type Input } from './program.js';
import { attributesOf, type CListLabProps } from './props.js';
import { Stage, useStep } from './stage.js';
import { Status } from './status.js';
import { useKeptFocus } from './use-kept-focus.js';
import { useProgram } from './use-program.js';
import { useRunner } from './use-runner.js';

const never = () => () => {};
/** Variables are headed by their own names. */
const ownName = (name: string) => name;

const Lab = /* @__PURE__ */ forwardRef<HTMLDivElement, CListLabProps>(function Lab(props, ref) {
  const { storageKey, autoRun, saved, readOnly, className, children } = props;
  const labels = labLabels(props.labels);
  const heading = props.labels?.heading ?? ownName;
  // A server has no storage, so a draft is read only once the page is hydrated.
  const live = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  const work = useProgram(props, live && !readOnly ? storageKey : undefined);
  const { language, exercise, start, offers, program } = work;
  const { outcome, running, progress, run, reopen } = useRunner(language.name, props);
  const shown = useStep(outcome?.showing);
  const { showing, step } = shown;
  const edited = outcome?.request.program.code !== program.code;
  const isUntouched = program.code === start.code && program.stdin === start.stdin;
  const onFocus = useKeptFocus();

  const onOpen = useRef(() => {});
  useEffect(() => {
    onOpen.current = () => {
      work.tellOpened();
      const request = { program, language, exercise: props.exercise };
      if (saved && isUntouched) void run({ ...request, saved, atEnd: true });
      else if (autoRun && !readOnly) void run({ ...request, atEnd: !exercise });
    };
  });
  useEffect(() => (live ? onOpen.current() : undefined), [live, work.opening]);

  function press(checks = true) {
    if (running || readOnly) return;
    // Chance falls anew, unless there is input that answers how it fell before.
    const isAgain = !!showing && !hasInput(program) && !(checks && exercise);
    const next = isAgain ? work.change({ seed: program.seed + 1 }) : program;
    void run({
      program: next,
      language,
      exercise: checks ? props.exercise : undefined,
      isAsked: true,
    });
  }
  /** Runs the program on show with other input, even if its code has been edited since. */
  function runWith(input: Input, isAsked: boolean) {
    const { code } = outcome!.request.program;
    void run({ program: { ...work.change(input), code }, language, atEnd: true, isAsked });
  }
  const current = edited ? undefined : showing?.steps[step];
  const error = edited ? undefined : showing?.trace.error;

  return (
    <div
      ref={ref}
      role="group"
      aria-label={props['aria-labelledby'] ? undefined : (exercise?.title ?? labels.lab)}
      {...attributesOf(props)}
      className={className ? `clist-lab ${className}` : 'clist-lab'}
    >
      <div className="clist-frame">
        <div className="clist-bench">
          <div onFocus={onFocus}>
            {exercise && (
              <p data-part="task" dir="auto">
                <strong>{exercise.title}</strong>
                <span>{exercise.task}</span>
              </p>
            )}
            {offers.length > 1 && !readOnly && (
              <Menu
                name="language"
                label={labels.language}
                options={offers.map(({ language: { name, title } }) => [name, title])}
                value={language.name}
                onPick={(name) => work.switchTo(name)}
              />
            )}
            <Editor
              code={program.code}
              replaced={work.replaced}
              language={language}
              label={labels.editor}
              readOnly={readOnly}
              step={current}
              error={error}
              onChange={(code) => work.change({ code })}
              onRun={press}
            />
            <div data-part="actions">
              {!readOnly && (
                <>
                  <Action name="run" idle={!!running} onAct={press}>
                    {labels.run}
                  </Action>
                  {exercise && (
                    <Action name="trace" idle={!!running} onAct={() => press(false)}>
                      {labels.trace}
                    </Action>
                  )}
                  <Action name="reset" idle={isUntouched} onAct={() => work.change(start)}>
                    {labels.reset}
                  </Action>
                </>
              )}
              {children != null && <div>{children}</div>}
            </div>
            {readOnly ? (
              <p data-part="recorded" dir="auto">
                {labels.recorded}
              </p>
            ) : (
              <LanguageHint
                code={program.code}
                language={language}
                offers={offers}
                isSettled={!!current && (!error || error.message.startsWith('This looks like'))}
                labels={labels}
                onSwitch={(name) => work.switchTo(name, true)}
              />
            )}
            <Status
              {...{ outcome, running, progress, edited, labels }}
              onRetry={() => void run({ ...outcome!.request, program, language })}
            />
            {outcome && (
              <Dialogue
                {...{ outcome, running, step, readOnly, labels }}
                heading={heading('output')}
                onInput={runWith}
                onSeek={reopen}
              />
            )}
          </div>
          <Stage
            shown={shown}
            isRunning={!!running}
            labels={labels}
            playerLabels={{ ...props.labels, heading }}
            onArray={(array) => reopen(step, array)}
          />
        </div>
      </div>
    </div>
  );
});

/**
 * An editor beside the player. The learner writes an ordinary program, presses Run, answers its
 * questions, and steps through it.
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
