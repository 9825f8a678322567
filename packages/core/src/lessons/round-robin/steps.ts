import { CList } from '../../index.js';
import { byPtr, MAX_ROW, nameOf, opening, plural } from '../display.js';
import type { Question, Span, Step } from '../lesson.js';
import { lineOf } from './code.js';
import { roundRobinQuestions, type Job } from './questions.js';

/** The steps of `roundRobin`. */
export function* run(given: Omit<Job, 'left'>[], quantum: number): Generator<Step<string>> {
  const jobs = new Map(given.map((job) => [job.name, { ...job, left: job.burst }]));
  const jobOf = (name: string) => jobs.get(name)!;
  const ask = roundRobinQuestions(quantum, jobOf);
  const toCome = given.toSorted((a, b) => a.arrival - b.arrival);
  const waits: string[] = [];
  let list = CList.of<string>();
  let time = 0;
  let totalWait = 0;
  // Steps share these until they change: a run can have millions of steps.
  let timeline: Span[] = [];
  let notes: Record<number, string> = {};
  let rows = { waited: opening(waits) };

  const step = (piece: string, caption: string, mark?: string, question?: Question) => ({
    list,
    caption,
    question,
    timeline,
    notes,
    rows,
    line: lineOf(piece),
    center: `time ${time}`,
    marks: mark ? { [list.ptr]: mark } : undefined,
    stats: { time, totalWait },
  });

  function setQueue(queue: CList<string>) {
    list = queue;
    notes = byPtr(list.toOriginal().map((name) => `${jobOf(name).left} left`));
  }

  /** Puts the jobs that have arrived by now at the back of the queue, and names them. */
  function admit(): string {
    const names: string[] = [];
    while (toCome[0] && toCome[0].arrival <= time) names.push(toCome.shift()!.name);
    if (names.length > 0) setQueue(list.insertBefore(...names));
    return names.length > 4 ? `${names.length} jobs` : names.map(nameOf).join(', ');
  }

  admit();
  yield step(
    'admitArrivals',
    `The ring is the queue${list.size ? '' : ', empty for now'}, and its head runs next. A turn lasts at most one quantum, ${plural(quantum, 'unit')}, so a long job holds up the others for only that long at a time.`,
  );
  while (list.size > 0 || toCome.length > 0) {
    if (list.size === 0) {
      time = toCome[0]!.arrival;
      const names = admit();
      yield step(
        'time = toCome',
        `No job is ready, so the processor idles until time ${time}, when the queue gains ${names}.`,
      );
    }
    const question = ask.turn(list, time, waits.length);
    const job = jobOf(list.head!);
    const name = nameOf(job.name);
    const slice = Math.min(quantum, job.left);
    timeline = timeline
      .slice(1 - MAX_ROW)
      .concat({ label: job.name, start: time, end: time + slice });
    time += slice;
    job.left -= slice;
    notes = { ...notes, [list.ptr]: `${job.left} left` };
    yield step(
      'time += slice',
      job.left
        ? `${name} runs for its whole quantum of ${quantum}, and still needs ${job.left} more.`
        : `${name} runs for the ${plural(slice, 'unit')} that it had left, and finishes at time ${time}.`,
      job.left ? 'active' : 'good',
      question,
    );

    const names = admit();
    if (names) {
      const ahead = job.left ? ` When the ring turns, ${name} will go further back still.` : '';
      yield step(
        'time += slice … admitArrivals',
        `Whoever has arrived by time ${time} joins the back of the queue: ${names}.${ahead}`,
      );
    }
    if (job.left) {
      list = list.forward();
      yield step(
        'forward()',
        list.size > 1
          ? `The ring turns. That one step puts ${name} at the back and gives ${nameOf(list.head)} its turn.`
          : `No other job is waiting, so the ring comes straight back to ${name}.`,
      );
    } else {
      const wait = time - job.arrival - job.burst;
      totalWait += wait;
      waits.push(`${job.name}: ${wait}`);
      rows = { waited: opening(waits) };
      setQueue(list.remove());
      yield step(
        'remove()',
        `${name} leaves. It was here for ${plural(time - job.arrival, 'unit')} and ran for ${job.burst}, so it waited for ${wait}.`,
        undefined,
        ask.wait(job, time),
      );
    }
  }
  const last = step(
    'return',
    `No job is left. The waits add up to ${totalWait}, so the average wait is ${totalWait} ÷ ${given.length}.`,
  );
  yield { ...last, stats: { ...last.stats, averageWait: totalWait / given.length } };
}
