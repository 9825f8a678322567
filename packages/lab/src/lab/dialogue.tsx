import { LIMITS } from '../trace/limits.js';
import { Action } from './controls.js';
import type { LabLabels } from './labels.js';
import { hasInput, type Input } from './program.js';
import { stepOfLastLine } from './showing.js';
import { Terminal } from './terminal.js';
import type { Outcome, Request } from './use-runner.js';

interface DialogueProps {
  outcome: Outcome;
  running?: Request;
  step: number;
  readOnly?: boolean;
  heading: string;
  labels: LabLabels;
  /** Runs the program again with this. */
  onInput: (input: Input, isAfresh: boolean) => void;
  onSeek: (step: number) => unknown;
}

const asLines = (text: string) => text.replace(/[^\n]$/, '$&\n');

/** The terminal of a run that prints or reads. Each line that is typed in it is added to the run's input. */
export function Dialogue(props: DialogueProps) {
  const { outcome, running, step, readOnly, heading, labels, onInput, onSeek } = props;
  const { showing, request } = outcome;
  if (!showing) return null;
  const { trace } = showing;
  const pieces = trace.terminal();
  // An exercise's cases have no input.
  const takesInput = !readOnly && !request.exercise;
  const canClear = takesInput && hasInput(request.program);
  if (!pieces.length && !trace.waiting && !canClear) return null;

  const { stdin, seed } = (running ?? request).program;
  const read = asLines(request.program.stdin);
  function type(lines: string, endOfInput: boolean) {
    const longer = asLines(stdin) + lines;
    const fits = new Blob([longer]).size <= LIMITS.inputBytes;
    if (fits) onInput({ stdin: longer, endOfInput, seed }, false);
    return fits;
  }

  return (
    <Terminal
      trace={trace}
      step={step}
      pending={trace.waiting && stdin.startsWith(read) ? stdin.slice(read.length) : ''}
      asks={takesInput && !!trace.waiting}
      focusKey={request.isAsked ? outcome.id : undefined}
      heading={heading}
      labels={labels}
      onInput={type}
    >
      {pieces.some(({ kind }) => kind === 'typed') && (
        <Action name="replay" onAct={() => onSeek(stepOfLastLine(showing))}>
          {labels.replay}
        </Action>
      )}
      {canClear && (
        <Action
          name="clear-input"
          onAct={() => onInput({ stdin: '', endOfInput: false, seed: seed + 1 }, true)}
        >
          {labels.clearInput}
        </Action>
      )}
    </Terminal>
  );
}
