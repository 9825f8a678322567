import { CList } from '../index.js';
import { byPtr, MAX_ROW, opening, plural } from './display.js';
import { checksFor } from './input.js';
import type { Lesson, Span, Step } from './lesson.js';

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

const CODE = [
  'while (jobs remain) {',
  '  if (queue.size === 0) await an arrival;',
  '  run queue.head for up to one quantum;',
  '  queue = queue.insertBefore(...arrivals);',
  '  if (done) queue = queue.remove();',
  '  else queue = queue.forward();',
  '}',
  'return totalWait / jobs.length;',
];

function* run(jobs: Required<RoundRobinJob>[], quantum: number): Generator<Step<string>> {
  const toCome = jobs.toSorted((a, b) => a.arrival - b.arrival);
  const byName = new Map(jobs.map((job) => [job.name, { ...job, left: job.burst }]));
  const waits: string[] = [];
  let list = CList.of<string>();
  let timeline: Span[] = [];
  let time = 0;
  let totalWait = 0;

  const step = (line: number, caption: string, mark?: string): Step<string> => ({
    list,
    caption,
    line,
    timeline,
    center: `time ${time}`,
    notes: byPtr(list.toOriginal().map((name) => `${byName.get(name)!.left} left`)),
    marks: mark ? { [list.ptr]: mark } : undefined,
    rows: { waited: opening(waits) },
    stats: { time, totalWait },
  });

  /** Puts the jobs that have arrived by now at the back of the queue, and names them. */
  function admit(): string {
    const names = toCome
      .splice(0, toCome.findLastIndex((job) => job.arrival <= time) + 1)
      .map((job) => job.name);
    list = list.insertBefore(...names);
    return names.join(', ');
  }

  admit();
  yield step(
    1,
    `The ring is the queue, and the head has the processor. No job may keep it for more than ${plural(quantum, 'unit')}, so a long job cannot hold up a short one.`,
  );
  while (list.size > 0 || toCome.length > 0) {
    if (list.size === 0) {
      time = toCome[0]!.arrival;
      const names = admit();
      yield step(
        2,
        `No job is ready, so the processor idles until time ${time}, when the queue gains ${names}.`,
      );
    }
    const job = byName.get(list.head!)!;
    const slice = Math.min(quantum, job.left);
    timeline = [
      ...timeline.slice(1 - MAX_ROW),
      { label: job.name, start: time, end: time + slice },
    ];
    time += slice;
    job.left -= slice;
    yield job.left
      ? step(
          3,
          `${job.name} runs for its whole quantum of ${quantum}, and still needs ${job.left} more.`,
          'active',
        )
      : step(
          3,
          `${job.name} needs only ${plural(slice, 'more unit')}, so it finishes at time ${time}.`,
          'good',
        );

    const names = admit();
    if (names)
      yield step(
        4,
        `The queue gains ${names}, at the back.${job.left ? ` That is still ahead of ${job.name}, which has just had a turn.` : ''}`,
      );
    if (job.left) {
      list = list.forward();
      yield step(
        6,
        list.size > 1
          ? `The ring turns. That one step puts ${job.name} at the back and gives ${list.head} its turn.`
          : `No other job is waiting, so the ring comes straight back to ${job.name}.`,
      );
    } else {
      const wait = time - job.arrival - job.burst;
      totalWait += wait;
      waits.push(`${job.name}: ${wait}`);
      list = list.remove();
      yield step(
        5,
        `${job.name} leaves. It was here for ${time - job.arrival} and ran for ${job.burst}, so it waited for ${wait}.`,
      );
    }
  }
  const last = step(
    8,
    `All jobs are done. Their waits add up to ${totalWait}, and the average shares that among ${plural(jobs.length, 'job')}.`,
  );
  yield { ...last, stats: { ...last.stats, averageWait: totalWait / jobs.length } };
}

/** Jobs take turns on a processor. The result is `stats.averageWait`. */
export function roundRobin(input: RoundRobinInput = {}): Lesson<string> {
  const check = checksFor('roundRobin');
  const given = check.fields('input', input, ['jobs', 'quantum']);
  const { jobs: givenJobs = JOBS, quantum: givenQuantum = 4 } = given;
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
    code: CODE,
    steps: () => run(jobs, quantum),
  };
}
