// Times the built lab in Chromium, and prints its table of docs/performance.md. Languages may be named as arguments.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser } from 'playwright';
import { build, preview, type InlineConfig } from 'vite';
import { chromiumOptions } from '../../../scripts/chromium.ts';
import { aliasesTo } from '../../../scripts/packages.ts';
import { median, printTable } from '../../../scripts/report.ts';
import type {} from './page.tsx';
import type { LanguageName } from './programs.ts';

const ROUNDS = 5;
const STEPS: Record<LanguageName, number[]> = {
  javascript: [200, 2000, 990, 9900],
  python: [200],
  c: [200],
  cpp: [200],
};
const named = process.argv.slice(2);
const languages = (named.length ? named : Object.keys(STEPS)) as LanguageName[];

const outDir = mkdtempSync(join(tmpdir(), 'clist-bench-'));
const config: InlineConfig = {
  configFile: false,
  logLevel: 'error',
  resolve: { alias: aliasesTo('built') },
  build: {
    outDir,
    rolldownOptions: {
      input: 'packages/lab/bench/page.tsx',
      output: { entryFileNames: 'page.js' },
    },
  },
  preview: { host: '127.0.0.1', port: 0 },
};
await build(config);
writeFileSync(
  join(outDir, 'index.html'),
  '<!doctype html><meta charset="utf-8"><body><script type="module" src="/page.js"></script>',
);
const server = await preview(config);

/** The most that any of a browser's page processes has held, in megabytes. Only Linux says. */
async function peakMemory(browser: Browser): Promise<string> {
  if (!existsSync('/proc')) return '';
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))![1]));
  return (Math.max(...peaks) / 1024).toFixed(0);
}

async function rowsOf(language: LanguageName, browser: Browser): Promise<string[][]> {
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls!.local[0]!);
  for (const name of ['react', 'lab']) {
    await page.addStyleTag({ path: `packages/${name}/dist/styles.css` });
  }
  const time = (steps: number) =>
    page.evaluate(([name, count]) => window.timeRun(name, count), [language, steps] as const);

  const first = await time(200);
  const results = STEPS[language].map((): (typeof first)[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, steps] of STEPS[language].entries()) results[at]!.push(await time(steps));
  }

  const middle = (times: (typeof first)[], key: keyof typeof first) =>
    median(times.map((one) => one[key]));
  const row = (title: string, times: (typeof first)[], tenth?: (typeof first)[]) => [
    title,
    middle(times, 'taken').toLocaleString('en'),
    middle(times, 'run').toFixed(0),
    tenth ? `${(middle(times, 'run') / middle(tenth, 'run')).toFixed(1)}×` : '',
    middle(times, 'line').toFixed(0),
    // A browser reports no task that is shorter than this.
    Math.max(...times.map(({ stall }) => stall))
      .toFixed(0)
      .replace(/^0$/, '< 50'),
  ];
  return [
    [...row(`${language}, with its load`, [first]), await peakMemory(browser)],
    ...results.map((times, at) => [
      ...row(language, times, at % 2 ? results[at - 1] : undefined),
      '',
    ]),
  ];
}

try {
  const rows: string[][] = [];
  for (const language of languages) {
    const browser = await chromium.launch(await chromiumOptions());
    rows.push(...(await rowsOf(language, browser).finally(() => browser.close())));
  }
  printTable(
    [
      'Language',
      'Steps',
      'ms from Run to the picture',
      'Beside a tenth of the steps',
      'ms for a line of input',
      'Longest stall, ms',
      'Peak MB, in all rounds',
    ],
    rows,
  );
} finally {
  await server.close();
  rmSync(outDir, { recursive: true });
}
