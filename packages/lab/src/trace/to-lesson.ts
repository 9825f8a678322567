import { CList } from '@clist/core';
import type { Lesson, Step } from '@clist/core/lessons';
import { callsAt } from './calls.js';
import { createCaptioner } from './caption.js';
import { FAULT_NAMES } from './explain-memory.js';
import { explainStop, type TraceError } from './explain-stop.js';
import { replayer } from './heap.js';
import type { Words } from './language.js';
import { createNamer } from './names.js';
import { choosePainter } from './picture/choose.js';
import type { Drawing, Label } from './picture/painter.js';
import type { Recording, Stop, TerminalText } from './recording.js';
import { readTerminal } from './terminal.js';
import { valueText } from './value-text.js';

/** A run as plain data that JSON can hold, from which `restoreTrace` makes its lesson with no engine. */
export interface SavedTrace {
  v: 1;
  title: string;
  code: string;
  words: Words;
  recording: Recording;
  /** A last word, in place of the error's. */
  verdict?: string;
}

/** A learner's program as a lesson. */
export interface Trace extends Lesson<string | number> {
  /** What the program printed: an entry for each line, or for each call of `console.log`. */
  output: string[];
  /** Why it failed or was stopped. The steps before that are kept. */
  error?: TraceError;
  /** `true` if it stopped to read more input than it was given. */
  waiting?: boolean;
  /** Why nothing is drawn, if nothing is. */
  note?: string;
}

/** A trace as the lab makes it, with the run that it was made from. */
export interface RecordedTrace extends Trace {
  /** What a terminal shows, with the typed text in place: at a step, from 0, or else at the end. */
  terminal(step?: number): TerminalText[];
  /** The arrays that could be drawn, the likeliest first. It is empty if nodes or a `CList` are drawn. */
  arrays: readonly string[];
  /** The one of `arrays` that is drawn. */
  array?: string;
  /** For `restoreTrace`. */
  saved: SavedTrace;
}

/** The printed lines that a step shows. */
const MOST_PRINTED = 20;

const NOTHING_RAN = 'Nothing ran. A function runs only when it is called.';

/** Whether the program did no more than define its functions. */
const onlyDefines = ({ sites, steps, terminal, stop }: Recording) =>
  !stop &&
  (!steps.length ||
    (!terminal.length &&
      sites.some(({ kind }) => kind === 'call') &&
      steps.every(({ frame }) => !frame)));

/** The last drawing, with a misuse of memory named in the middle and its pointer in red. */
function withFault(drawing: Drawing, stop: Stop | undefined): Drawing {
  if (stop?.cause !== 'fault') return drawing;
  const { circles, pointers = {}, pointerMarks } = drawing;
  const center = FAULT_NAMES[stop.fault];
  const isDrawn = stop.pointer !== undefined && Object.hasOwn(pointers, stop.pointer);
  return {
    ...drawing,
    center,
    ...(circles && { circles: circles.map((circle, at) => (at ? circle : { ...circle, center })) }),
    ...(isDrawn && { pointerMarks: { ...pointerMarks, [stop.pointer!]: 'bad' } }),
  };
}

/** `picked` is the array that the learner asks for. */
export function toLesson(saved: SavedTrace, picked?: string): RecordedTrace {
  const { code, recording, title, verdict, words } = saved;
  const { stop } = recording;
  const replay = replayer(recording, words);
  const error = explainStop(recording, words);
  const lines = code.split(/\r\n?|\n/);
  const { painter, arrays, array } = choosePainter(recording, replay, lines, picked);
  const terminal = readTerminal(recording.terminal);
  const { output } = terminal;
  const isIdle = onlyDefines(recording) && !painter.picture;
  const waiting = stop?.cause === 'input';
  const ending =
    verdict ??
    error?.message ??
    (waiting ? 'The program waits for input.' : isIdle ? NOTHING_RAN : undefined);

  /** The last step has all that was printed. */
  const printedAt = (index: number) =>
    index < recording.steps.length - (ending ? 0 : 1)
      ? (recording.steps[index]?.printed ?? 0)
      : Infinity;
  const rowsAt = (index: number) => {
    const end = terminal.entriesAt(printedAt(index));
    return output.length
      ? { output: output.slice(Math.max(0, end - MOST_PRINTED), end) }
      : undefined;
  };

  function* steps(): Generator<Step<Label>> {
    const [{ draw, fail }, namesAt, tell] = [
      painter.start(),
      createNamer(),
      createCaptioner(terminal),
    ];
    let step: Step<Label> = { list: CList.of(), center: '', caption: '', calls: [] };
    for (const moment of replay()) {
      const names = namesAt(moment);
      const inScope = names.filter(({ waits }) => !waits);
      const { remark, ...drawing } = draw(moment, names);
      yield (step = {
        ...drawing,
        caption: `${tell(moment, inScope)} ${remark ?? ''}`.trim(),
        line: moment.site.line,
        stats: Object.fromEntries(
          inScope.map(({ name, value }) => [name, valueText(value, moment.heap)]),
        ),
        calls: callsAt(moment),
        rows: rowsAt(moment.index),
      });
    }
    if (!ending) return;
    const { remark, ...failed } = withFault({ ...step, ...(error && fail?.(step)) }, stop);
    const line = error?.line ?? (waiting ? stop.line : undefined) ?? step.line;
    yield {
      ...failed,
      caption: remark && !verdict ? `${ending.replace(/\.$/, '')}. ${remark}` : ending,
      line,
      calls: step.calls!.map((call, at, all) =>
        at === all.length - 1 && stop?.cause === 'fault' ? { ...call, line: line! } : call,
      ),
      rows: rowsAt(Infinity),
    };
  }

  const nothingDrawn = `Nothing is drawn: the program has no ${words.array}, and no object with a field that leads to another like it.`;
  const typed = recording.terminal.filter(({ kind }) => kind === 'typed').map(({ text }) => text);
  const hasMore = typed.length > 0 || array !== arrays[0];
  return {
    title,
    // A player starts again when this changes.
    input: hasMore ? { code, typed, array, waiting } : code,
    code: lines,
    picture: painter.picture,
    steps,
    output,
    ...(error && { error }),
    ...(waiting && { waiting }),
    ...(!painter.picture && (isIdle || !stop) && { note: isIdle ? NOTHING_RAN : nothingDrawn }),
    terminal: (step = Infinity) => terminal.upTo(printedAt(step)),
    arrays,
    array,
    saved,
  };
}
