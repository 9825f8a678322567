// oxlint-disable-next-line import/default -- The build makes this export.
import source from './engine/worker.ts?bundled';
import { nodeThreads } from './threads.js';

export interface Engine {
  send(job: unknown): void;
  stop(): void;
}

/** Starts the engine from its own text, so that no bundler and no server need know of a worker's file. */
export function startWorker(onReply: (reply: never) => void, onFailure: () => void): Engine {
  const threads = nodeThreads();
  if (threads) {
    const worker = new threads.Worker(source, { eval: true, execArgv: [] });
    worker.on('message', onReply);
    worker.on('error', onFailure);
    // An idle engine does not keep the process alive.
    worker.unref();
    return { send: (job) => worker.postMessage(job), stop: () => void worker.terminate() };
  }
  const address = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(address);
  worker.addEventListener('message', ({ data }) => onReply(data as never));
  worker.addEventListener('error', onFailure);
  return {
    send: (job) => worker.postMessage(job),
    stop() {
      worker.terminate();
      URL.revokeObjectURL(address);
    },
  };
}
