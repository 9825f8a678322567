// Measures our ring beside its peers in Chromium, and prints the tables of docs/performance.md.
// Arguments choose tables by a word of their titles.
import { chromium } from 'playwright';
import { bundle } from '../../../scripts/bundle.ts';
import { chromiumOptions } from '../../../scripts/chromium.ts';
import { median, printTable } from '../../../scripts/report.ts';
import type { Setup, Work } from './page.tsx';

const ROUNDS = Number(process.env.ROUNDS ?? 7);

interface Table {
  title: string;
  work: Work;
  times: number;
  /** Each is compared with the first. */
  cases: Setup[];
}

const fifty = { size: 12, labels: 'months', rings: 50 } as const;

const TABLES: Table[] = [
  {
    title: 'A frame of a turn',
    work: 'turn',
    times: 120,
    cases: [
      { name: 'obvious', size: 24, labels: 'letters' },
      { name: 'bare', size: 24, labels: 'letters' },
      { name: 'clist', size: 24, labels: 'letters' },
      { name: 'clist', size: 12, labels: 'months' },
      { name: 'clist, plain', size: 24, labels: 'letters' },
      { name: 'clist, outside', size: 12, labels: 'months' },
      { name: 'clist, outside', size: 24, labels: 'names' },
      { name: 'obvious', size: 1000, labels: 'numbers' },
      { name: 'clist', size: 1_000_000, labels: 'numbers' },
    ],
  },
  {
    title: 'A frame of a spin',
    work: 'watch',
    times: 120,
    cases: [
      { name: 'spin-wheel', size: 24, labels: 'names' },
      { name: 'CListWheel', size: 24, labels: 'names' },
      { name: 'CListWheel', size: 200, labels: 'names' },
      { name: 'CListWheel', size: 10_000, labels: 'names' },
    ],
  },
  {
    title: 'Mounting 50 rings',
    work: 'mount',
    times: 8,
    cases: [
      { name: 'plain', ...fifty, width: 480 },
      { name: 'clist', ...fifty, width: 400 },
      { name: 'clist', ...fifty, width: 480 },
      { name: 'clist', ...fifty, width: 280 },
      { name: 'clist', ...fifty, width: 640 },
      { name: 'clist, plain', ...fifty, width: 480 },
      { name: 'clist, plain', ...fifty, width: 280 },
      { name: 'clist, outside', ...fifty, width: 480 },
    ],
  },
  {
    title: 'Rendering 50 rings again',
    work: 'rerender',
    times: 100,
    cases: [
      { name: 'plain', ...fifty },
      { name: 'clist', ...fifty },
    ],
  },
  {
    title: 'A render with inline objects',
    work: 'rerender',
    times: 100,
    cases: [
      { name: 'field by field', size: 10_000, labels: 'numbers' },
      { name: 'useCList', size: 10_000, labels: 'numbers' },
    ],
  },
];

const { code } = await bundle('packages/react/bench/page.tsx');
const browser = await chromium.launch(await chromiumOptions());

interface Reading {
  metrics: { name: string; value: number }[];
}

/** For each repeat of the work, the main thread's busy time and the number of layouts. */
async function measure(setup: Setup, work: Work, times: number) {
  const page = await browser.newPage();
  await page.addStyleTag({ path: 'packages/react/dist/styles.css' });
  await page.addScriptTag({ content: code, type: 'module' });
  await page.waitForFunction(() => window.bench);
  await page.evaluate((given) => window.bench.prepare(given), setup);
  const run = (count: number) =>
    page.evaluate((args) => window.bench[args.work](args.count), { work, count });
  await run(times / 2);

  const session = await page.context().newCDPSession(page);
  // Thread time leaves out the waits for a core that other processes cause.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  // Work that stamps its own starts and ends is measured between those.
  const stamps: Reading[] = [];
  session.on('Performance.metrics', (stamp) => stamps.push(stamp));
  const before = await session.send('Performance.getMetrics');
  await run(times);
  const after = await session.send('Performance.getMetrics');
  await page.close();
  const each = (metric: string) =>
    (stamps.length ? stamps : [before, after])
      .map(({ metrics }) => metrics.find(({ name }) => name === metric)!.value)
      .reduce((total, value, at) => total + (at % 2 ? value : -value), 0) / times;
  return { time: each('ThreadTime') * 1000, layouts: each('LayoutCount') };
}

const words = process.argv.slice(2);
for (const { title, work, times, cases } of TABLES) {
  if (words.length && !words.some((word) => title.includes(word))) continue;
  // The cases take turns, so that a busy spell of the machine falls on all of them.
  const results = cases.map((): { time: number; layouts: number }[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, setup] of cases.entries()) results[at]!.push(await measure(setup, work, times));
  }
  const medians = results.map((rounds) => median(rounds.map(({ time }) => time)));
  const counted = work === 'mount';
  printTable(
    [title, 'Items', 'ms', 'Beside the first row', ...(counted ? ['Layouts'] : [])],
    cases.map(({ name, size, labels, width }, at) => [
      width ? `${name}, ${width} px` : name,
      size.toLocaleString('en') + (labels === 'numbers' ? '' : ` ${labels}`),
      medians[at]!.toFixed(2),
      `${(medians[at]! / medians[0]!).toFixed(2)}×`,
      ...(counted ? [`${Math.max(...results[at]!.map(({ layouts }) => layouts))}`] : []),
    ]),
  );
}
await browser.close();
