/* The worker's entry, in a browser or in Node. It answers each job with one reply. */
import type { Job } from '../../trace/language.js';
import { nodeThreads } from '../threads.js';
import { createMachine, execute, type RawRecording } from './execute.js';

export type Reply = { recording: RawRecording } | { failure: string; blocked: boolean };

/** The next machine is made while the learner looks at the last result. */
function prepare() {
  const machine = Promise.resolve().then(createMachine);
  machine.catch(() => {});
  return machine;
}

let next = prepare();

async function answer(job: Job): Promise<Reply> {
  let machine;
  try {
    machine = await next;
    return { recording: execute(machine, job) };
  } catch (error) {
    return { failure: `${error as string}`, blocked: !machine };
  }
}

const port = nodeThreads()?.parentPort ?? (globalThis as unknown as MessagePort);
port.addEventListener('message', (event) => {
  void answer((event as MessageEvent<Job>).data).then((reply) => {
    port.postMessage(reply);
    next = prepare();
  });
});
