/* The worker's entry, in a browser or in Node. It answers each job with the parts of its recording, and then an end. */
import type { Job } from '../../trace/language.js';
import type { Recording } from '../../trace/recording.js';
import { nodeThreads } from '../threads.js';
import { createMachine, execute } from './execute.js';

export type End = 'done' | { failure: string; blocked: boolean };
export type Reply = End | { part: Partial<Recording> };

const port = nodeThreads()?.parentPort ?? (globalThis as unknown as MessagePort);

/** The next machine is made while the learner looks at the last result. */
function prepare() {
  const machine = Promise.resolve().then(createMachine);
  machine.catch(() => {});
  return machine;
}

let next = prepare();

async function answer(job: Job): Promise<End> {
  let machine;
  try {
    machine = await next;
    execute(machine, job, (part) => port.postMessage({ part } satisfies Reply));
    return 'done';
  } catch (error) {
    return { failure: `${error as string}`, blocked: !machine };
  }
}

port.addEventListener('message', (event) => {
  void answer((event as MessageEvent<Job>).data).then((reply) => {
    port.postMessage(reply);
    next = prepare();
  });
});
