import { explainMemory } from './explain-memory.js';
import { replayer, type Heap } from './heap.js';
import type { Words } from './language.js';
import { LIMITS } from './limits.js';
import type { Recording } from './recording.js';
import { count } from './value-text.js';

/** Why a program did not end well, and where. */
export interface TraceError {
  message: string;
  /** From 1. */
  line: number;
}

/** The site of the outermost loop that went round all through the last steps, and never ended. */
function endlessLoop({ sites, steps }: Recording): number | undefined {
  const turns = new Map<number, number>();
  for (const { site, result } of steps.slice(-LIMITS.steps / 4)) {
    const { kind } = sites[site]!;
    const ended =
      kind === 'loop' &&
      result !== undefined &&
      (!result || (typeof result === 'object' && 'text' in result && result.text !== 'function'));
    if (kind === 'loop' || kind === 'turn')
      turns.set(site, ended ? -Infinity : (turns.get(site) ?? 0) + 1);
  }
  // An outer loop turns less often than those within it.
  const [outermost] = [...turns].filter(([, times]) => times > 1).sort((a, b) => a[1] - b[1]);
  return outermost?.[0];
}

/** Whether a loop may only be long: it runs over a collection, or what it tests is new each time. */
function advances({ sites, steps }: Recording, loop: number): boolean {
  const { kind, text, variables } = sites[loop]!;
  if (kind === 'turn') return / (?:of|in) /.test(text);
  const words = new Set(text.split(/[^\p{L}\p{N}_$]+/u));
  const tested = steps
    .filter(({ site }) => site === loop)
    // A walk round any ring that can be drawn repeats itself within these.
    .slice(-2 * LIMITS.nodes)
    .map(({ frame, values }) =>
      JSON.stringify([frame, values.filter((_, at) => words.has(variables[at]!.name))]),
    );
  return new Set(tested).size === tested.length;
}

export function explainStop(recording: Recording, words: Words): TraceError | undefined {
  const { stop, sites, steps } = recording;
  const last = sites[steps.at(-1)?.site ?? -1]?.line ?? 1;
  switch (stop?.cause) {
    case undefined:
    case 'input':
      return undefined;
    case 'fault': {
      let heap: Heap | undefined;
      for (const moment of replayer(recording, words)()) heap = moment.heap;
      return { message: explainMemory(stop, heap, words.null), line: stop.line };
    }
    case 'syntax':
    case 'error':
      return { message: stop.message, line: stop.line ?? last };
    case 'time':
      return {
        message: `The program was stopped at the limit of ${LIMITS.seconds} seconds.`,
        line: last,
      };
    case 'memory':
      // With no memory left QuickJS throws null, but so may the program.
      if (sites[steps.at(-1)?.site ?? -1]?.kind === 'throw' && steps.at(-1)!.result === null)
        return { message: 'Uncaught: null', line: last };
      return {
        message: `The program was stopped at the limit of ${LIMITS.megabytes} MB of memory.`,
        line: last,
      };
    case 'depth':
      return {
        message: `The calls went too deep for the stack. Most likely the recursion never ends: on a ring, next is never ${words.null}.`,
        line: last,
      };
    case 'steps': {
      const loop = endlessLoop(recording);
      const limit = `the limit of ${count(LIMITS.steps)} steps`;
      if (loop === undefined)
        return { message: `The program was stopped at ${limit}.`, line: last };
      const { line } = sites[loop]!;
      const outlook = advances(recording, loop)
        ? 'It may never end, or may only need more steps.'
        : 'Most likely it never ends.';
      return { message: `The loop on line ${line} was still going at ${limit}. ${outlook}`, line };
    }
  }
}
