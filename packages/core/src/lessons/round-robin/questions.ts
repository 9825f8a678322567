import type { CList } from '../../index.js';
import { asker } from '../asker.js';
import { nameOf, plural } from '../display.js';

/** A job, with the units of time that it has `left` to run. */
export interface Job {
  name: string;
  burst: number;
  arrival: number;
  left: number;
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** The questions of one run of `roundRobin`. Later arrivals queue behind, so they change no answer. */
export function roundRobinQuestions(quantum: number, jobOf: (name: string) => Job) {
  const ask = asker();

  function start(queue: Job[], time: number) {
    const ahead = queue.slice(0, -1);
    const right = time + sum(ahead.map((job) => Math.min(quantum, job.left)));
    return {
      prompt: `The quantum is ${quantum}. At what time will ${nameOf(queue.at(-1)!.name)}, at the back, start its next turn?`,
      right,
      wrong: [
        time + quantum * ahead.length,
        time + sum(ahead.map((job) => job.left)),
        right + quantum,
      ],
      why: `Each of the ${ahead.length} jobs ahead runs for ${quantum}, or less if it needs less: ${right - time} in all, from time ${time}.`,
    };
  }

  function first(queue: Job[]) {
    const turns = (job: Job) => Math.ceil(job.left / quantum);
    const [winner, ...others] = queue.toSorted((a, b) => turns(a) - turns(b));
    return {
      prompt: 'Which of the jobs now in the queue will finish first?',
      right: nameOf(winner!.name),
      ofItems: true,
      wrong: others.map((job) => nameOf(job.name)),
      why: `It needs ${plural(turns(winner!), 'turn')}. No job needs fewer, and those ahead of it need more.`,
    };
  }

  return {
    /** Before the head of `queue` runs, once `finished` jobs have left. */
    turn(queue: CList<string>, time: number, finished: number) {
      if (queue.size < 3) return undefined;
      return finished === 0
        ? ask('start', () => start(queue.toArray().map(jobOf), time))
        : ask('first', () => first(queue.toArray().map(jobOf)));
    },
    /** Before a finished job leaves. */
    wait: ({ name, arrival, burst }: Job, time: number) =>
      ask(arrival ? 'late wait' : 'wait', () => ({
        prompt: `${nameOf(name)} arrived at time ${arrival}, needed ${plural(burst, 'unit')} and finished at time ${time}. How long did it wait?`,
        right: time - arrival - burst,
        wrong: [time - arrival, time - burst, burst, time],
        why: `It waited whenever it was here and not running: ${time} − ${arrival} − ${burst}.`,
      })),
  };
}
