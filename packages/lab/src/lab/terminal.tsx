import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { LIMITS } from '../trace/limits.js';
import type { RecordedTrace } from '../trace/to-lesson.js';
import { Action } from './controls.js';
import type { LabLabels } from './labels.js';
import { Prompt } from './prompt.js';
import { linesOf } from './terminal-lines.js';

/** Long input, or values that are printed over many lines, can give many more. */
const MOST_LINES = LIMITS.outputLines + 1;

interface TerminalProps {
  trace: RecordedTrace;
  step: number;
  /** Lines that have been typed, and are on their way to the program. */
  pending: string;
  /** Whether a line can be typed. */
  asks: boolean;
  /** Counts the runs after which the prompt should have the focus. */
  focusKey?: number;
  heading: string;
  labels: LabLabels;
  /** Says whether there was room for it. */
  onInput: (lines: string, isEnd: boolean) => boolean;
  /** More buttons. */
  children: ReactNode;
}

/** What the program has printed and read by a step, and the prompt of one that waits. */
export function Terminal(props: TerminalProps) {
  const { trace, step, pending, asks, focusKey, heading, labels, onInput, children } = props;
  const screen = useRef<HTMLElement>(null);
  const box = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [isRefused, setRefused] = useState(false);

  const whole = useMemo(
    () => linesOf([...trace.terminal(), { text: pending, kind: 'typed' }]),
    [trace, pending],
  );
  const lines = pending ? whole : linesOf(trace.terminal(step));
  const question = whole.at(-1)!.written;
  const isBehind = lines.length < whole.length;
  // The open line is shown with the prompt, once that has been reached.
  const shown = (asks && !isBehind) || !lines.at(-1)!.written ? lines.slice(0, -1) : lines;
  const from = Math.max(0, shown.length - MOST_LINES);

  useEffect(() => {
    screen.current!.scrollTop = screen.current!.scrollHeight;
  }, [lines.length, whole, isRefused]);
  useEffect(() => {
    if (focusKey !== undefined) box.current?.focus();
  }, [focusKey]);

  function send(typed: string, left: string, isEnd = false) {
    const fits = onInput(typed, isEnd);
    setRefused(!fits);
    if (fits) setText(left);
  }
  const end = () => send(text && `${text}\n`, '', true);

  return (
    <div data-part="output">
      <dl data-part="rows">
        <dt dir="auto">{heading}</dt>
        {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls. */}
        <dd ref={screen} dir="ltr" translate="no" tabIndex={0}>
          {shown.slice(from).flatMap(({ written, typed }, at) => [
            <bdi key={from + at}>
              {written}
              {typed && <kbd>{typed}</kbd>}
            </bdi>,
            <span key={`${from + at} `} hidden>
              {' '}
            </span>,
          ])}
          {asks && (
            <Prompt
              key="prompt"
              box={box}
              question={question}
              isAhead={isBehind}
              text={text}
              label={labels.stdin}
              problem={isRefused ? labels.inputTooLong(LIMITS.inputBytes / 1000) : undefined}
              onText={setText}
              onLines={send}
              onEnd={end}
            />
          )}
        </dd>
      </dl>
      <div className="clist-keys">
        {asks && (
          <Action name="end-input" onAct={end}>
            {labels.endInput}
          </Action>
        )}
        {children}
      </div>
    </div>
  );
}
