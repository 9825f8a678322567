// Installs the packages into apps outside the checkout, as a user would. Needs `npm run tarballs`.
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { openPage } from './chromium-page.ts';

const packed = globSync('tarballs/*.tgz').map((file) => resolve(file));
/** Python, C and C++, which no other package may need. */
export const languages = packed.filter((file) => /clist-(python|c)-[^/\\]*$/.test(file));
export const tarballs = packed.filter((file) => !languages.includes(file));
export const { devDependencies: ours } = JSON.parse(readFileSync('package.json', 'utf8'));

export const react = (version) => [
  `react@${version}`,
  `react-dom@${version}`,
  ...['react', 'react-dom'].map((name) => `@types/${name}@${parseInt(version)}`),
];
export const TOOLS = [`vite@${ours.vite}`, `typescript@${ours.typescript}`];

// The machine's own Node, not the checkout's, and nothing that the test run has set.
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV|NODE_PATH|VITEST)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(resolve('node_modules')))
    .join(delimiter),
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
};

export function createApp(name, manifest = { type: 'module' }) {
  const cwd = mkdtempSync(join(tmpdir(), 'clist-app-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  cpSync(`test/apps/${name}`, cwd, { recursive: true });
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, ...manifest }));
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  return {
    cwd,
    run,
    install: (...packages) => run('npm', 'install', '--no-audit', '--no-fund', ...packages),
    /** Starts a server for the rest of the test, and gives its address once it has printed `ready`. */
    async start(ready, ...args) {
      const server = spawn('node', args, { cwd, env });
      onTestFinished(() => void server.kill());
      let printed = '';
      for (const stream of [server.stdout, server.stderr])
        stream.on('data', (text) => (printed += text));
      await expect.poll(() => printed, { timeout: 60_000 }).toMatch(ready);
      return /http:\/\/127\.0\.0\.1:\d+/.exec(printed)[0];
    },
  };
}

export async function expectRingToTurn(url) {
  const { page, problems } = await openPage(url);
  const head = page.getByRole('option', { selected: true }).first();
  expect(await head.getAttribute('aria-label')).toBe('Ada');
  // The ring sets a style once it is live.
  await page.waitForSelector('[role=listbox][style]');
  const top = await head.getAttribute('transform');

  const next = page.getByRole('option', { name: 'Bo' });
  await next.evaluate((item) => {
    window.places = [];
    new MutationObserver(() => window.places.push(item.getAttribute('transform'))).observe(item, {
      attributeFilter: ['transform'],
    });
  });
  await next.click();
  await expect.poll(() => next.getAttribute('transform'), { timeout: 10_000 }).toBe(top);
  expect(await head.getAttribute('aria-label')).toBe('Bo');
  expect(await page.evaluate(() => new Set(window.places).size)).toBeGreaterThan(3);
  expect(problems).toEqual([]);
  return page;
}
