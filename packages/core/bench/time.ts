// Times one contender on one workload at one size. Prints nanoseconds for each operation.
import { median } from '../../../scripts/report.ts';
import { loadCore, contenders, type Contender } from './contenders.ts';
import { range, workloads, type Job } from './workloads.ts';

const [name, workload, size] = process.argv.slice(2) as [keyof typeof contenders, string, string];

/** Our linear operations on `a a … a b`, which no peer has. */
async function linear(): Promise<Job> {
  const { CList } = await loadCore();
  const list = CList.from(range(+size).map((i) => +(i === +size - 1))).forward(+size / 2);
  const other = list.reset();
  const work = {
    equals: () => +list.equals(other),
    offsetTo: () => list.offsetTo(other)!,
    canonical: () => list.canonical().ptr,
    period: () => list.period(),
    reverse: () => list.reverse().ptr,
    map: () => list.map((n) => n + 1).ptr,
    filter: () => list.filter((n) => n === 0).ptr,
  }[workload]!;
  return (times) => range(times).reduce((total) => total + work(), 0);
}

function typicalTime(job: Job): number {
  const time = (times: number) => {
    const start = performance.now();
    if (Number.isNaN(job(times))) throw new Error(`${name} gave no result for ${workload}`);
    return performance.now() - start;
  };
  // Doubling the batch until it takes 30 ms also warms the code up.
  let times = workload === 'jump and edit' ? 2 : 1;
  let last = time(times);
  while (last < 30 || (last < 500 && time(times) < 30)) last = time((times *= 2));
  const samples = last > 500 ? [last] : range(7).map(() => time(times));
  return (median(samples) * 1e6) / times;
}

const job = workloads[workload]
  ? workloads[workload]((await contenders[name]()) as Contender, +size)
  : await linear();
console.log(job ? typicalTime(job) : 'null');
