// Times the built lab in Python, C and C++ in Chromium, and prints their table of docs/performance.md.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { chromium, type Browser } from 'playwright';
import { build } from 'vite';
import { chromiumOptions } from '../../../scripts/chromium.ts';
import { aliasesTo } from '../../../scripts/packages.ts';
import { median, printTable } from '../../../scripts/report.ts';
import { serve } from '../../../scripts/serve.ts';
import type {} from './page.tsx';

const LANGUAGES = [
  ['python', 'Python'],
  ['c', 'C'],
  ['cpp', 'C++'],
] as const;
const ROUNDS = 5;

/** The most that any of the browser's page processes has held, in megabytes. Only Linux says. */
async function peakMemory(browser: Browser) {
  if (!existsSync('/proc')) return 'unknown';
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))![1]));
  return (Math.max(...peaks) / 1024).toFixed(0);
}

const outDir = resolve('node_modules/.cache/languages-bench');
await build({
  root: import.meta.dirname,
  configFile: false,
  logLevel: 'error',
  resolve: { alias: aliasesTo('built') },
  build: { outDir, emptyOutDir: true },
});
const server = await serve(outDir);

const rows: string[][] = [];
for (const [name, title] of LANGUAGES) {
  const browser = await chromium.launch(await chromiumOptions());
  const page = await browser.newPage();
  await page.goto(server.url);
  const time = () => page.evaluate((language) => window.timeLanguage(language), name);
  const first = await time();
  const later = [];
  while (later.length < ROUNDS) later.push(await time());
  const stall = Math.max(...[first, ...later].map((run) => run.stall));
  const figures = [first.steps, first.wait, median(later.map(({ wait }) => wait)), stall];
  rows.push([title, ...figures.map((one) => one.toFixed(0)), await peakMemory(browser)]);
  await browser.close();
}
await server.close();

printTable(
  ['Language', 'Steps', 'ms to the first picture, with the engine’s start', 'Once loaded', 'Longest stall, ms', 'Peak MB of the process'],
  rows,
);
