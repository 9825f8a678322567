import type { Reply } from './engine/worker.js';
import { LIMITS } from './limits.js';
import { readRecording } from './read-recording.js';
import type { Job, Recording } from './recording.js';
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
export function run(job: Job): Promise<Recording> {
  const result = queue.then(() => send(job));
  queue = result.catch(() => {});
  return result;
}
