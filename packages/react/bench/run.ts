// Turns our ring and the obvious one in Chromium, and prints the table of docs/performance.md.
import { chromium } from 'playwright';
import { bundle } from '../../../scripts/bundle.ts';
import { chromiumOptions } from '../../../scripts/chromium.ts';
import { median, printTable } from '../../../scripts/report.ts';
import type { RingName } from './page.tsx';

const FRAMES = 120;
const ROUNDS = 7;
const CASES: [RingName, number][] = [
  ['obvious', 24],
  ['clist', 24],
  ['clist', 32],
  ['obvious', 1000],
  ['clist', 1000],
  ['clist', 1_000_000],
];

const { code } = await bundle('packages/react/bench/page.tsx');
const browser = await chromium.launch(await chromiumOptions());

/** The main thread's busy time for each frame: script, style, layout and paint, with the renders. */
async function measure(name: RingName, size: number) {
  const page = await browser.newPage();
  await page.addScriptTag({ content: code, type: 'module' });
  await page.waitForFunction(() => window.bench);
  await page.evaluate((args) => window.bench.mount(...args), [name, size] as [RingName, number]);
  await page.evaluate((frames) => window.bench.turn(frames), FRAMES / 2);

  const session = await page.context().newCDPSession(page);
  // Thread time leaves out the waits for a core that other processes cause.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      (metric) => metric.name === 'TaskDuration',
    )!.value;
  const before = await busy();
  const elements = await page.evaluate((frames) => window.bench.turn(frames), FRAMES);
  const time = (((await busy()) - before) * 1000) / FRAMES;
  await page.close();
  return { time, elements };
}

// The cases take turns, so that a busy spell of the machine falls on all of them.
const results = CASES.map((): { time: number; elements: number }[] => []);
for (let round = 0; round < ROUNDS; round++) {
  for (const [index, [name, size]] of CASES.entries())
    results[index]!.push(await measure(name, size));
}
await browser.close();

const times = results.map((runs) => median(runs.map(({ time }) => time)));
printTable(
  ['Ring', 'Items', 'ms a frame', 'Beside the obvious ring of 24', 'Elements'],
  CASES.map(([name, size], index) => [
    name,
    size.toLocaleString('en'),
    times[index]!.toFixed(2),
    `${(times[index]! / times[0]!).toFixed(2)}×`,
    results[index]![0]!.elements.toLocaleString('en'),
  ]),
);
