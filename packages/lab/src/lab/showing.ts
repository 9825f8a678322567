import type { Step } from '@clist/core/lessons';
import type { RecordedTrace } from '../trace/to-lesson.js';

type TraceStep = Step<string | number>;

/** A run, ready for the player. */
export interface Showing {
  trace: RecordedTrace;
  /** The same without its output, which the lab shows itself. Each step is worked out only once. */
  lesson: RecordedTrace;
  /** Those that the player has taken, and at least up to `first`. */
  steps: readonly TraceStep[];
  /** The step to open at. */
  first: number;
}

/** Milliseconds of work between which the page lives. */
const SLICE = 25;

const breathe = () =>
  new Promise((resolve) => {
    // A timer would be slowed in a tab that is out of sight.
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(0);
  });

/** Works a run's steps out as far as the one `wanted`, as a player would do that all at once. */
export async function show(trace: RecordedTrace, wanted: number): Promise<Showing> {
  await breathe();
  const source = trace.steps()[Symbol.iterator]();
  const steps: TraceStep[] = [];
  function takeOne() {
    const next = source.next();
    if (!next.done) steps.push({ ...next.value, rows: undefined });
    return !next.done;
  }
  for (let since = performance.now(); steps.length <= wanted && takeOne();) {
    if (performance.now() - since < SLICE) continue;
    await breathe();
    since = performance.now();
  }
  const lesson = {
    ...trace,
    *steps() {
      for (let at = 0; at < steps.length || takeOne(); at++) yield steps[at]!;
    },
  };
  return { trace, lesson, steps, first: Math.max(0, Math.min(wanted, steps.length - 1)) };
}

/** The first step by which the last line of input had been read. */
export function stepOfLastLine({ trace, steps }: Showing): number {
  const typedBy = (step?: number) =>
    trace
      .terminal(step)
      .reduce((sum, { text, kind }) => sum + (kind === 'typed' ? text.length : 0), 0);
  const all = typedBy();
  let [low, high] = [0, Math.max(steps.length, trace.saved.recording.steps.length)];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (typedBy(middle) < all) low = middle + 1;
    else high = middle;
  }
  return low;
}
