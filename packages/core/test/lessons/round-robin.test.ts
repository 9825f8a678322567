import { roundRobin } from '@clist/core/lessons';
import { describe, expect, test } from 'vitest';
import { end, onRandomInput, stepsOf, times } from './steps.ts';

describe('round robin', () => {
  test('bursts of 24, 3 and 3 with a quantum of 4 wait 17/3', () => {
    const jobs = [24, 3, 3].map((burst, i) => ({ name: `P${i}`, burst }));
    expect(end(roundRobin({ jobs, quantum: 4 })).stats.averageWait).toBe(17 / 3);
  });

  test('an arrival queues ahead of the job pre-empted at the same instant', () => {
    const jobs = [
      { name: 'A', burst: 4 },
      { name: 'B', burst: 1, arrival: 2 },
    ];
    expect(end(roundRobin({ jobs, quantum: 2 })).timeline.map((span) => span.label)).toEqual([
      'A',
      'B',
      'A',
    ]);
  });

  test('agrees with a simulation of each tick', () => {
    onRandomInput((random, run) => {
      const jobs = times(1 + random(5), (i) => ({
        name: `J${i}`,
        burst: 1 + random(8),
        arrival: random(3) && random(20),
      }));
      const quantum = 1 + random(4);
      const [queue, ran] = [[], []];
      let [running, used, waited] = [undefined, 0, 0];
      for (let time = 0; time < 70; time++) {
        queue.push(...jobs.filter((job) => job.arrival === time).map((job) => ({ ...job })));
        if (running?.burst && used === quantum) queue.push(running);
        if (!running?.burst || used === quantum) [running, used] = [queue.shift(), 0];
        waited += queue.length;
        if (!running) continue;
        running.burst--;
        used++;
        ran.push(`${time} ${running.name}`);
      }
      const { stats, timeline } = run(roundRobin({ jobs, quantum })).at(-1);
      expect(stats.averageWait).toBe(waited / jobs.length);
      expect(
        timeline.flatMap(({ label, start, end }) =>
          times(end - start, (i) => `${start + i} ${label}`),
        ),
      ).toEqual(ran);
    });
  });
});

test('a call that gives one field has the released default for the other', () => {
  const jobs = [24, 3, 3].map((burst, i) => ({ name: `P${i + 1}`, burst, arrival: 0 }));
  expect(roundRobin({ jobs }).input).toEqual({ jobs, quantum: 4 });
  expect(roundRobin({ quantum: 2 }).input).toEqual({ jobs, quantum: 2 });
});

test('with no input, most steps have at least four jobs', () => {
  const steps = stepsOf(roundRobin());
  expect(steps.filter(({ list }) => list.size >= 4).length / steps.length).toBeGreaterThan(0.6);
});

test('steps of a long run share what has not changed', () => {
  const jobs = times(100, (i) => ({ name: `J${i}`, burst: 1e6 }));
  const [ran, turned, next] = roundRobin({ jobs }).steps().drop(301);
  expect(turned.notes).toBe(ran.notes);
  expect(next.rows).toBe(ran.rows);
  expect(next.timeline).toHaveLength(60);
});
