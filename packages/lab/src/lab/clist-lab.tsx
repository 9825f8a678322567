'use client';

import { CListPlayer } from '@clist/react';
import { forwardRef, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { checkExercise } from '../exercises/check-exercise.js';
import { LIMITS } from '../trace/limits.js';
import { Action } from './action.js';
import { Editor } from './editor.js';
import { labLabels } from './labels.js';
import { LanguageHint } from './language-hint.js';
import { hasInput, type Program } from './program.js';
import { attributesOf, type CListLabProps } from './props.js';
import { stepOfLastLine, type Showing } from './showing.js';
import { Status } from './status.js';
import { Terminal } from './terminal.js';
import { useKeptFocus } from './use-kept-focus.js';
import { useProgram } from './use-program.js';
import { useRunner, type Request } from './use-runner.js';

const never = () => () => {};
/** Variables are headed by their own names. */
const ownName = (name: string) => name;

/** The step on show, and a key that starts the player afresh with each showing. */
function useStep(showing: Showing | undefined) {
  const [shown, setShown] = useState({ showing, step: 0, key: 0 });
  if (shown.showing !== showing)
    setShown({ showing, step: showing?.first ?? 0, key: shown.key + 1 });
  return { ...shown, setStep: (step: number) => setShown({ ...shown, step }) };
}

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
  const { showing, step, key, setStep } = useStep(outcome?.showing);
  const trace = showing?.trace;
  const edited = outcome?.request.program.code !== program.code;
  const onFocus = useKeptFocus();

  const onOpen = useRef(() => {});
  useEffect(() => {
    onOpen.current = () => {
      work.tellOpened();
      const request = { program, language, exercise: props.exercise };
      if (saved && program.code === start.code && program.stdin === start.stdin) {
        void run({ ...request, saved, atEnd: true });
      } else if (autoRun) void run({ ...request, atEnd: !exercise });
    };
  });
  useEffect(() => (live ? onOpen.current() : undefined), [live, work.opening]);

  function press(checks = true) {
    if (running || readOnly) return;
    // Chance falls anew, unless there is input that answers how it fell before.
    const isAgain = !!showing && !hasInput(program);
    const next = isAgain ? work.change({ seed: program.seed + 1 }) : program;
    void run({
      program: next,
      language,
      exercise: checks ? props.exercise : undefined,
      isAsked: true,
    });
  }
  /** Runs the program on show with other input, even if its code has been edited since. */
  function runWith(input: Partial<Program>, isAsked = false) {
    const { code } = outcome!.request.program;
    void run({ program: { ...work.change(input), code }, language, atEnd: true, isAsked });
  }
  function type(lines: string, endOfInput: boolean) {
    const stdin = program.stdin.replace(/[^\n]$/, '$&\n') + lines;
    const fits = new TextEncoder().encode(stdin).length <= LIMITS.inputBytes;
    if (fits) runWith({ stdin, endOfInput });
    return fits;
  }

  const given = outcome?.request.program.stdin ?? '';
  const pendingOf = (request?: Request) =>
    trace?.waiting && request?.program.stdin.startsWith(given)
      ? request.program.stdin.slice(given.length).replace(/(?<!\n|^)$/, '\n')
      : '';
  // An exercise's cases have no input.
  const takesInput = !readOnly && !outcome?.request.exercise;
  const pieces = trace?.terminal() ?? [];
  const hasTerminal = pieces.length > 0 || trace?.waiting || (takesInput && hasInput(program));
  const current = edited ? undefined : showing?.steps[step];
  const error = edited ? undefined : trace?.error;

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
                  {offers.length > 1 && (
                    <select
                      className="clist-button"
                      data-part="language"
                      form=""
                      aria-label={labels.language}
                      value={language.name}
                      onChange={({ target }) => work.switchTo(target.value)}
                    >
                      {offers.map(({ language: { name, title } }) => (
                        <option key={name} value={name}>
                          {title}
                        </option>
                      ))}
                    </select>
                  )}
                  <Action
                    name="reset"
                    idle={program.code === start.code && program.stdin === start.stdin}
                    onAct={() => work.change(start)}
                  >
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
            {showing && hasTerminal && (
              <Terminal
                trace={showing.trace}
                step={step}
                pending={pendingOf(running)}
                asks={takesInput && !!trace?.waiting}
                focusKey={outcome?.request.isAsked ? outcome.id : undefined}
                heading={heading('output')}
                labels={labels}
                onInput={type}
              >
                {pieces.some(({ kind }) => kind === 'typed') && (
                  <Action name="replay" onAct={() => reopen(stepOfLastLine(showing))}>
                    {labels.replay}
                  </Action>
                )}
                {takesInput && hasInput(program) && (
                  <Action
                    name="clear-input"
                    onAct={() =>
                      runWith({ stdin: '', endOfInput: false, seed: program.seed + 1 }, true)
                    }
                  >
                    {labels.clearInput}
                  </Action>
                )}
              </Terminal>
            )}
          </div>
          {showing ? (
            <div>
              {showing.trace.arrays.length > 1 && (
                <label className="clist-arrays">
                  <bdi>{labels.array}</bdi>
                  <select
                    className="clist-button"
                    data-part="array"
                    form=""
                    value={showing.trace.array}
                    onChange={({ target }) => void reopen(step, target.value)}
                  >
                    {showing.trace.arrays.map((name) => (
                      <option key={name}>{name}</option>
                    ))}
                  </select>
                </label>
              )}
              {showing.trace.note && showing.trace.note !== showing.steps[step]?.caption && (
                <p data-part="undrawn" dir="auto">
                  {showing.trace.note}
                </p>
              )}
              <CListPlayer
                key={key}
                lesson={showing.lesson}
                defaultStep={showing.first}
                onStepChange={setStep}
                data-blank={showing.lesson.picture ? undefined : ''}
                labels={{ ...props.labels, heading }}
              />
            </div>
          ) : (
            <p data-part="idle" dir="auto">
              {labels.idle}
            </p>
          )}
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
