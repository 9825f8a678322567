import type { Job, RunHost } from '../trace/language.js';
import { download, type EngineFile, type Pieces } from './download.js';
import { openFrame, type Frame } from './frame.js';
import type { ToWorker } from './messages.js';
import { supervise } from './supervise.js';

/** What a sandbox runs. */
export interface SandboxOptions {
  /** The engine's name, for messages: `Python`. */
  name: string;
  /** Loads the text of the worker: one script, which calls `serve`. */
  worker: () => Promise<string>;
  /** Where `frame.html` is. Only a page with a content security policy loads it. */
  frame: () => URL;
}

/** One worker, which is started at the first run and replaced when it has had to be ended. */
export interface Sandbox {
  /** As a language's `run`, with the `files` that this job needs. Each is downloaded once. */
  run(job: Job, host: RunHost, files: () => Record<string, EngineFile>): Promise<void>;
}

/** Posting to another process copies, so after so many bytes the page gets a turn. */
const BYTES_AT_ONCE = 2e6;

/** Unlike a timer, this is not slowed down in a hidden tab. */
const nextTask = () =>
  new Promise<void>((done) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => done(port1.close());
    port2.postMessage(null);
  });

async function post(port: MessagePort, file: string, pieces: Pieces) {
  for (const whole of pieces) {
    for (let at = 0; at < whole.length; at += BYTES_AT_ONCE) {
      // A view would take its whole buffer along.
      const piece = whole.slice(at, at + BYTES_AT_ONCE);
      port.postMessage({ file, piece } satisfies ToWorker, [piece.buffer]);
      await nextTask();
    }
  }
}

/**
 * Runs an engine where a stranger's program can do no harm: in a worker, in a frame with no origin
 * and no network. The page downloads the engine's files and posts them in.
 */
export function createSandbox({ name, worker, frame: framePage }: SandboxOptions): Sandbox {
  const downloads = new Map<string, Pieces>();
  let current: { frame: Frame; has: Set<string> } | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const close = () => {
    current?.frame.close();
    current = undefined;
  };

  async function start() {
    if (current?.frame.isOpen()) return;
    close();
    const script = await worker().catch((cause: unknown) => {
      const advice = 'Check the connection, and try again or reload the page.';
      throw new Error(`${name} could not be downloaded. ${advice}`, { cause });
    });
    current = { frame: await openFrame(script, framePage), has: new Set() };
  }

  async function runNow(job: Job, host: RunHost, files: Record<string, EngineFile>) {
    if (host.signal?.aborted) return;
    const results = await Promise.allSettled([
      download(name, Object.values(files), downloads, host.progress),
      start(),
    ]);
    for (const result of results) if (result.status === 'rejected') throw result.reason;
    if (host.signal?.aborted) return;

    const { frame, has } = current!;
    try {
      for (const [file, { url }] of Object.entries(files)) {
        if (!has.has(file)) await post(frame.port, file, downloads.get(url.href)!);
        has.add(file);
      }
      if (!(await supervise(frame.port, job, host.record))) close();
    } catch (cause) {
      close();
      // A file may have come damaged.
      downloads.clear();
      throw new Error(`${name} could not be started (${(cause as Error).message}). Try again.`, {
        cause,
      });
    }
  }

  return {
    async run(job, host, files) {
      if (typeof document === 'undefined' || typeof Worker === 'undefined') {
        throw new Error(
          `${name} runs only in a browser's page. Its sandbox is a frame, and without one, as in Node, a program could reach the files, the shell and the network.`,
        );
      }
      const run = queue.then(() => runNow(job, host, files()));
      queue = run.catch(() => {});
      // A run that is given up goes on to its end unheard, which is quicker than a new worker.
      const over = new AbortController();
      await new Promise<void>((resolve, reject) => {
        host.signal?.addEventListener('abort', () => resolve(), { signal: over.signal });
        run.then(resolve, reject);
      }).finally(() => over.abort());
    },
  };
}
