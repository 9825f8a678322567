import type { Job, RunHost } from '../trace/language.js';
import type { Stop } from '../trace/recording.js';
import type { FromWorker, ToWorker } from './messages.js';

/** For starting the engine and compiling, on a slow machine. */
const SECONDS_TO_BEGIN = 120;
/** A program may lie about its time. Tracer and all, it gets no more than so many times its limit. */
const MOST_TIMES = 6;
/** In characters of JSON: of one message, and of all that a run may leave in the page. */
const MOST_IN_MESSAGE = 4e6;
const MOST_IN_RUN = 100e6;
const TICK = 100;

function read(data: unknown): FromWorker | undefined {
  try {
    return { ...(JSON.parse(data as string) as FromWorker) };
  } catch {
    return undefined;
  }
}

/**
 * Gives a worker a job and passes on what it records, until it is done or over a limit. Resolves to
 * whether the worker can take another. Nothing that it sends is trusted.
 */
export function supervise(port: MessagePort, job: Job, record: RunHost['record']) {
  return new Promise<boolean>((resolve, reject) => {
    let hasBegun = false;
    let left = SECONDS_TO_BEGIN * 1000;
    let leftInAll = left;
    let room = MOST_IN_RUN;
    let lastTick = performance.now();

    const finish = () => {
      clearInterval(clock);
      port.onmessage = null;
    };
    const end = (stop: Stop) => {
      finish();
      record({ stop });
      resolve(false);
    };
    const fail = (message: string) => {
      finish();
      reject(new Error(message.slice(0, 500)));
    };

    const clock = setInterval(() => {
      // A page that was frozen or busy has not yet heard what the worker did meanwhile.
      const passed = Math.min(performance.now() - lastTick, 1000);
      lastTick = performance.now();
      left -= passed;
      leftInAll -= passed;
      if (left > 0 && leftInAll > 0) return;
      if (hasBegun) end({ cause: 'time' });
      else fail(`the program had not begun after ${SECONDS_TO_BEGIN} seconds`);
    }, TICK);

    port.onmessage = ({ data }) => {
      const size = typeof data === 'string' ? data.length : 0;
      room -= size;
      if (size > MOST_IN_MESSAGE || room < 0) return end({ cause: 'memory' });
      const message = read(data);
      if (!message) return fail('its answer could not be read');
      if (typeof message.failure === 'string') return fail(message.failure);
      if (typeof message.left === 'number') {
        if (!hasBegun) leftInAll = MOST_TIMES * job.limits.seconds * 1000;
        [hasBegun, left] = [true, message.left + TICK];
      }
      if (message.part) record(message.part);
      if (!message.done) return;
      finish();
      resolve(message.done === 'keep');
    };
    port.postMessage({ job } satisfies ToWorker);
  });
}
