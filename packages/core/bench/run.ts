// Runs every contender in a process of its own, and prints the tables of docs/performance.md.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, printTable } from '../../../scripts/report.ts';
import { contenders } from './contenders.ts';
import { workloads } from './workloads.ts';

// The targets are set at this size, so it gets more than one process for each figure.
const HEADLINE = 100_000;
/** The other sizes at which a workload is shown: those where a peer wins or comes close. */
const ALSO: Record<string, number[]> = {
  'step and read': [10],
  'jump and read, edited': [1000, 1_000_000],
};
const LINEAR = ['equals', 'offsetTo', 'canonical', 'period', 'reverse', 'map', 'filter'];

function run(file: string, args: string[] = []): unknown {
  const path = fileURLToPath(new URL(file, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', path, ...args], { encoding: 'utf8' }),
  );
}

/** These copy the whole sequence for each edit, so thousands of edits would take minutes. */
const tooSlow = (name: string, workload: string, size: number) =>
  ['immutable', 'array'].includes(name) && size >= HEADLINE && /edited|marble/.test(workload);

function time(name: string, workload: string, size: number): number | null {
  if (tooSlow(name, workload, size)) return null;
  const once = () => run('time.ts', [name, workload, String(size)]) as number | null;
  const first = once();
  return first === null || size !== HEADLINE ? first : median([first, once()!, once()!]);
}

function duration(ns: number): string {
  const unit = Math.min(3, Math.max(0, Math.floor(Math.log10(ns) / 3)));
  return `${+(ns / 1000 ** unit).toPrecision(2)} ${['ns', 'µs', 'ms', 's'][unit]}`;
}

const names = Object.keys(contenders);
printTable(
  ['Workload', 'Items', ...names],
  Object.keys(workloads).flatMap((workload) =>
    [HEADLINE, ...(ALSO[workload] ?? [])]
      .sort((a, b) => a - b)
      .map((size) => {
        const [ours, ...peers] = names.map((name) => time(name, workload, size));
        const ratios = peers.map((ns) =>
          ns === null ? '–' : `${(+(ns / ours!).toPrecision(2)).toLocaleString('en')}×`,
        );
        return [workload, size.toLocaleString('en'), duration(ours!), ...ratios];
      }),
  ),
);

printTable(
  ['Operation', '100,000 items', '1,000,000 items', 'Growth'],
  LINEAR.map((operation) => {
    const [small, large] = [HEADLINE, HEADLINE * 10].map((size) => time('clist', operation, size)!);
    return [operation, duration(small!), duration(large!), `${(large! / small!).toFixed(1)}×`];
  }),
);

const heap = Object.entries(run('memory.ts') as Record<string, number>);
printTable(
  ['Heap', 'MB', 'Beside the array'],
  heap.map(([what, bytes]) => [
    what,
    (bytes / 1e6).toFixed(2),
    `${(bytes / heap[0]![1]).toFixed(2)}×`,
  ]),
);
