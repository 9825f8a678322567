import { listing } from '../listing.js';

export const { source, lineOf } = listing(`
function roundRobin({ jobs, quantum }) {
  const toCome = byArrival(jobs);
  let queue = CList.of();
  let time = 0;
  let totalWait = 0;
  admitArrivals();
  while (queue.size > 0 || toCome.length > 0) {
    if (queue.size === 0) {
      time = toCome[0].arrival;
      admitArrivals();
    }
    const job = queue.head;
    const slice = Math.min(quantum, job.left);
    job.left -= slice;
    time += slice;
    admitArrivals();
    if (job.left > 0) {
      queue = queue.forward();
    } else {
      const turnaround = time - job.arrival;
      totalWait += turnaround - job.burst;
      queue = queue.remove();
    }
  }
  return totalWait / jobs.length;
~
~ // Before the head is the back of the queue.
~ function admitArrivals() {
~   const due = toCome.filter((j) => j.arrival <= time);
~   toCome.splice(0, due.length);
~   queue = queue.insertBefore(...due);
~ }
~
~ function byArrival(jobs) {
~   return jobs
~     .map((j) => ({ arrival: 0, ...j, left: j.burst }))
~     .sort((a, b) => a.arrival - b.arrival);
~ }
}`);
