import type { Reply } from './engine/worker.js';
import type { Job, RunHost } from '../trace/language.js';
import { LIMITS } from '../trace/limits.js';
import type { RecordedStep, Recording } from '../trace/recording.js';
import type { RawRecording } from './engine/execute.js';
import type { Engine } from './start-worker.js';

/** The engine stops a program itself. This is for one that is stuck where it cannot be interrupted. */
const WATCHDOG = (LIMITS.seconds + 15) * 1000;

const NO_WORKER =
  "The lab could not start its worker. If this page has a content security policy, allow worker-src 'self' blob:";
const NO_WASM =
  "The lab could not start WebAssembly. If this page has a content security policy, allow script-src 'wasm-unsafe-eval'";

let engine: Engine | undefined;
let settle: ((reply: Reply | 'stuck' | 'failed') => void) | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** The lab refuses a step that the program has spoilt. */
function parseStep(text: string): RecordedStep | undefined {
  try {
    return JSON.parse(text) as RecordedStep;
  } catch {
    return undefined;
  }
}

function readRecording({ sites, steps, output, stop }: RawRecording): Recording {
  const ends = [0];
  for (const line of output) ends.push(ends.at(-1)! + line.length + 1);
  return {
    sites,
    steps: steps.map(parseStep).map((step) => ({ ...step!, printed: ends[step?.printed ?? 0]! })),
    terminal: output.map((line) => ({ text: `${line}\n`, kind: 'entry' })),
    stop,
  };
}

async function send(job: Job): Promise<Recording> {
  const { startWorker } = await import('./start-worker.js');
  let timer: ReturnType<typeof setTimeout> | undefined;
  const reply = await new Promise<Reply | 'stuck' | 'failed'>((resolve) => {
    settle = resolve;
    timer = setTimeout(resolve, WATCHDOG, 'stuck');
    engine ??= startWorker(
      (answer) => settle?.(answer),
      () => settle?.('failed'),
    );
    engine.send(job);
  }).catch(() => 'failed' as const);
  clearTimeout(timer);
  if (typeof reply === 'object' && 'recording' in reply) return readRecording(reply.recording);

  engine?.stop();
  engine = undefined;
  if (reply === 'stuck')
    return readRecording({ sites: [], steps: [], output: [], stop: { cause: 'time' } });
  if (reply === 'failed') throw new Error(NO_WORKER);
  throw new Error(reply.blocked ? NO_WASM : `The lab's engine failed: ${reply.failure}`);
}

/** Runs a program in the one engine that the page has, after any that are waiting. */
export function run(job: Job, host: RunHost): Promise<void> {
  const result = queue.then(() => send(job)).then(host.record);
  queue = result.catch(() => {});
  return result;
}
