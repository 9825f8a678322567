import { checksFor, isBlank } from '../input.js';
import type { Lesson } from '../lesson.js';
import { source } from './code.js';
import { run } from './steps.js';

/** A job for `roundRobin`. No two may share a name. */
export interface RoundRobinJob {
  name: string;
  /** The units of time that it needs. */
  burst: number;
  /** When it joins the queue. The default is 0. */
  arrival?: number;
}

/** The input of `roundRobin`. Each field has a default. */
export interface RoundRobinInput {
  jobs?: readonly RoundRobinJob[];
  /** The longest that a job may run in one turn. */
  quantum?: number;
}

const JOBS: RoundRobinJob[] = [
  { name: 'P1', burst: 24 },
  { name: 'P2', burst: 3 },
  { name: 'P3', burst: 3 },
];

// A call that gives one field has the plainer default for the other, so its result stays the same.
const EXAMPLE: RoundRobinInput = {
  jobs: [
    { name: 'P1', burst: 8 },
    { name: 'P2', burst: 7 },
    { name: 'P3', burst: 9 },
    { name: 'P4', burst: 2 },
    { name: 'P5', burst: 6 },
    { name: 'P6', burst: 5, arrival: 4 },
  ],
  quantum: 3,
};

/** Jobs take turns on a processor. The result is `stats.averageWait`. */
export function roundRobin(input: RoundRobinInput = {}): Lesson<string> {
  const check = checksFor('roundRobin');
  const given = check.fields('input', input, ['jobs', 'quantum']);
  const { jobs: givenJobs = JOBS, quantum: givenQuantum = 4 } = isBlank(given) ? EXAMPLE : given;
  const quantum = check.integer('quantum', givenQuantum, 1);
  const names = new Set<string>();
  const checkJob = (field: string, job: RoundRobinJob) => {
    const { name, burst, arrival = 0 } = check.fields(field, job, ['name', 'burst', 'arrival']);
    if (typeof name !== 'string' || names.has(name)) {
      check.refuse(
        `${field}.name`,
        'a string that no other job has',
        name,
        typeof name === 'string',
      );
    }
    names.add(name);
    return {
      name,
      burst: check.integer(`${field}.burst`, burst, 1, 1e9),
      arrival: check.integer(`${field}.arrival`, arrival, 0, 1e9),
    };
  };
  const jobs = check.list('jobs', givenJobs, checkJob, 1, 100);
  return {
    title: 'Round-robin scheduling',
    input: { jobs, quantum },
    picture: { showOriginal: false, showRotation: false },
    ...source,
    steps: () => run(jobs, quantum),
  };
}
