import { CList } from '@clist/core';
import type { Lesson, Step } from '@clist/core/lessons';
import { createCaptioner } from './caption.js';
import { count, explainStop, type TraceError } from './explain-stop.js';
import { replay } from './heap.js';
import { LIMITS } from './limits.js';
import { namesAt } from './names.js';
import { listPainter } from './picture/list.js';
import { nodePainter } from './picture/nodes.js';
import type { Label, Painter } from './picture/painter.js';
import { seatNodes, type Seating } from './picture/seating.js';
import { slotPainter } from './picture/slots.js';
import type { Recording } from './recording.js';
import { valueText } from './value-text.js';

/** A learner's program as a lesson. */
export interface Trace extends Lesson<string | number> {
  /** What `console.log` printed, one entry for each call. */
  output: string[];
  /** Why it failed or was stopped. The steps before that are kept. */
  error?: TraceError;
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

/** `verdict` is a last word, in place of the error's. */
export function toLesson(
  code: string,
  recording: Recording,
  title: string,
  verdict?: string,
): Trace {
  const error = explainStop(recording);
  const seating = seatNodes(recording);
  const painter = painterFor(recording, seating);
  const cut = `… Only the first ${count(LIMITS.outputLines)} lines of output are kept, which is the limit.`;
  const output = recording.outputCut ? [...recording.output, cut] : recording.output;
  const rowsAt = (printed: number) =>
    output.length
      ? { output: output.slice(Math.max(0, printed - MOST_PRINTED), printed) }
      : undefined;

  function* steps(): Generator<Step<Label>> {
    const [draw, tell] = [painter.start(), createCaptioner(output)];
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
        rows: rowsAt(isLast ? output.length : moment.step.printed),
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
  };
}
