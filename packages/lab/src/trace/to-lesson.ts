import { CList } from '@clist/core';
import type { Lesson, Step } from '@clist/core/lessons';
import { createCaptioner } from './caption.js';
import { count, explainStop, type TraceError } from './explain-stop.js';
import { replay } from './heap.js';
import type { Words } from './language.js';
import { namesAt } from './names.js';
import { listPainter } from './picture/list.js';
import { nodePainter } from './picture/nodes.js';
import type { Label, Painter } from './picture/painter.js';
import { seatNodes, type Seating } from './picture/seating.js';
import { slotPainter } from './picture/slots.js';
import type { Recording, TerminalText } from './recording.js';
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

const NO_PAINTER: Painter = { start: () => () => ({ list: CList.of(), center: '' }) };

function painterFor(recording: Recording, seating: Seating): Painter {
  if (seating.order.length) return nodePainter(seating);
  const has = (kind: string) =>
    recording.steps.some((step) => step.shapes.some(([, shape]) => shape.kind === kind));
  return has('list') ? listPainter : has('array') ? slotPainter(recording) : NO_PAINTER;
}

export function toLesson(saved: SavedTrace, array?: string): Trace {
  const { code, recording, title, verdict } = saved;
  const error = explainStop(recording);
  const seating = seatNodes(recording);
  const painter = painterFor(recording, seating);
  const terminal = readTerminal(recording.terminal);
  const { output } = terminal;
  const rowsAt = (printed: number) =>
    output.length
      ? { output: output.slice(Math.max(0, printed - MOST_PRINTED), printed) }
      : undefined;

  function* steps(): Generator<Step<Label>> {
    const [draw, tell] = [painter.start(), createCaptioner(terminal)];
    let step: Step<Label> | undefined;
    /** Where the fault that is still on show began. It may be long before the error that it leads to. */
    let since = '';
    for (const moment of replay(recording)) {
      const names = namesAt(moment, seating.nodes);
      const { remark, ...drawing } = draw(moment, names);
      const isFaulty = Object.values(drawing.marks ?? {}).includes('bad');
      if (!isFaulty) since = '';
      else
        since ||= ` The ring has been wrong since step ${count(moment.index + 1)}, on line ${moment.site.line}.`;
      const isLast = moment.index === recording.steps.length - 1 && !error;
      yield (step = {
        ...drawing,
        caption: `${tell(moment, names)} ${remark ?? ''}`.trim(),
        line: moment.site.line,
        stats: Object.fromEntries(
          names.map(({ name, value }) => [name, valueText(value, moment.heap)]),
        ),
        rows: rowsAt(isLast ? output.length : terminal.entriesAt(moment.step.printed)),
      });
    }
    const caption =
      verdict ??
      (error && (since ? `${error.message.replace(/\.$/, '')}.${since}` : error.message)) ??
      (step ? undefined : 'Nothing ran. A function runs only when it is called.');
    if (caption) {
      const blank = { list: CList.of<Label>(), center: '' };
      yield {
        ...(step ?? blank),
        caption,
        line: error?.line ?? step?.line,
        rows: rowsAt(output.length),
      };
    }
  }

  return {
    title,
    input: code,
    code: code.split(/\r\n?|\n/),
    picture: painter.picture,
    steps,
    output,
    ...(error && { error }),
    ...(recording.stop?.cause === 'input' && { waiting: true }),
    terminal: (step = Infinity) =>
      terminal.upTo(
        step < recording.steps.length - (recording.stop ? 0 : 1)
          ? (recording.steps[step]?.printed ?? 0)
          : Infinity,
      ),
    arrays: [],
    array,
    saved,
  };
}
