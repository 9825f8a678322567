import type { Job, RunHost } from '../trace/language.js';
import { LIMITS } from '../trace/limits.js';
import type { End, Reply } from './engine/worker.js';
import type { Engine } from './start-worker.js';

/** The engine stops a program itself. This is for one that is stuck where it cannot be interrupted. */
const WATCHDOG = (LIMITS.seconds + 15) * 1000;

const NO_WORKER =
  "The lab could not start its worker. If this page has a content security policy, allow worker-src 'self' blob:";
const NO_WASM =
  "The lab could not start WebAssembly. If this page has a content security policy, allow script-src 'wasm-unsafe-eval'";

const NO_ENGINE = 'The lab could not download its engine. Check the connection, and try again.';

type Ending = End | 'stuck' | 'failed' | 'unwanted';

let engine: Engine | undefined;
let listener: ((reply: Reply | 'failed') => void) | undefined;
let queue: Promise<unknown> = Promise.resolve();

async function send(job: Job, { record, signal }: RunHost): Promise<void> {
  const { startWorker } = await import('./start-worker.js').catch((cause: unknown) => {
    throw new Error(NO_ENGINE, { cause });
  });
  if (signal?.aborted) return;
  const over = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const ending = await new Promise<Ending>((resolve) => {
    listener = (reply) =>
      typeof reply === 'object' && 'part' in reply ? record(reply.part) : resolve(reply);
    timer = setTimeout(resolve, WATCHDOG, 'stuck');
    signal?.addEventListener('abort', () => resolve('unwanted'), { signal: over.signal });
    const started: Engine = (engine ??= startWorker(
      // A worker that has been stopped may still have messages on their way.
      (reply) => engine === started && listener?.(reply),
      () => engine === started && listener?.('failed'),
    ));
    started.send(job);
  }).catch(() => 'failed' as const);
  clearTimeout(timer);
  over.abort();
  listener = undefined;
  if (ending === 'done') return;

  engine?.stop();
  engine = undefined;
  if (ending === 'unwanted') return;
  if (ending === 'stuck') return record({ stop: { cause: 'time' } });
  if (ending === 'failed') throw new Error(NO_WORKER);
  throw new Error(ending.blocked ? NO_WASM : `The lab's engine failed: ${ending.failure}`);
}

/** Runs a program in the one engine that the page has, after any that are waiting. */
export function run(job: Job, host: RunHost): Promise<void> {
  const result = queue.then(() => send(job, host));
  queue = result.catch(() => {});
  return result;
}
