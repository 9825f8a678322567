// Times the built lab in Chromium, and prints its table of docs/performance.md.
import { chromium } from 'playwright';
import { bundle } from '../../../scripts/bundle.ts';
import { chromiumOptions } from '../../../scripts/chromium.ts';
import { median, printTable } from '../../../scripts/report.ts';
import type {} from './page.tsx';

const STEPS = [200, 2000];
const ROUNDS = 7;

const browser = await chromium.launch(await chromiumOptions());
const page = await browser.newPage();
for (const name of ['react', 'lab'])
  await page.addStyleTag({ path: `packages/${name}/dist/styles.css` });
await page.addScriptTag({
  content: (await bundle('packages/lab/bench/page.tsx')).code,
  type: 'module',
});
await page.waitForFunction(() => window.timeRun);
const time = (steps: number) => page.evaluate((count) => window.timeRun(count), steps);

// The first run loads the engine.
await time(STEPS[0]!);
const results = STEPS.map((): number[] => []);
for (let round = 0; round < ROUNDS; round++) {
  for (const [at, steps] of STEPS.entries()) results[at]!.push(await time(steps));
}
await browser.close();

const medians = results.map(median);
printTable(
  ['Steps', 'ms from Run to the first picture', 'Beside the first row'],
  STEPS.map((steps, at) => [
    steps.toLocaleString('en'),
    medians[at]!.toFixed(0),
    `${(medians[at]! / medians[0]!).toFixed(1)}×`,
  ]),
);
