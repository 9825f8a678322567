// Installs the packages into apps outside the checkout, as a user would. Needs `npm run tarballs`.
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../scripts/serve.ts';
import { openPage } from './chromium-page.ts';

const tarballs = globSync('tarballs/*.tgz').map((file) => resolve(file));
const { devDependencies: ours } = JSON.parse(readFileSync('package.json', 'utf8'));
const { peerDependencies: peers } = JSON.parse(readFileSync('packages/react/package.json', 'utf8'));

/** The first version of each range that a peer allows. */
const oldest = (peer) => peers[peer].split(' || ').map((range) => range.slice(1));
const react = (version) => [
  `react@${version}`,
  `react-dom@${version}`,
  ...['react', 'react-dom'].map((name) => `@types/${name}@${parseInt(version)}`),
];
const TOOLS = [`vite@${ours.vite}`, `typescript@${ours.typescript}`];

// The machine's own Node, not the checkout's, and nothing that the test run has set.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV|NODE_PATH|VITEST)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(resolve('node_modules')))
    .join(delimiter),
  NEXT_TELEMETRY_DISABLED: '1',
};

function createApp(name) {
  const cwd = mkdtempSync(join(tmpdir(), 'clist-app-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  cpSync(`test/apps/${name}`, cwd, { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  return {
    cwd,
    run,
    install: (...packages) => run('npm', 'install', '--no-audit', '--no-fund', ...packages),
  };
}

async function expectRingToTurn(url) {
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

async function expectViteAppToWork({ cwd, run }) {
  run('node', 'in-node.mjs');
  run('npx', 'tsc');
  run('npx', 'vite', 'build');
  const server = await serve(join(cwd, 'dist'));
  onTestFinished(server.close);
  const page = await expectRingToTurn(server.url);
  expect(
    await page.$eval('.clist-controls', (controls) => getComputedStyle(controls).display),
  ).toBe('flex');
}

test('each tarball holds its code, types, source maps, README and licence, and no more', () => {
  expect(tarballs).toHaveLength(2);
  for (const tarball of tarballs) {
    const files = execFileSync('tar', ['-tzf', tarball], { encoding: 'utf8' })
      .trim()
      .replaceAll('package/', '')
      .split('\n');
    expect(files.filter((file) => !file.startsWith('dist/')).sort()).toEqual([
      'LICENSE',
      'README.md',
      'package.json',
    ]);
    expect(files).toEqual(
      expect.arrayContaining([
        'dist/index.js',
        'dist/index.d.ts',
        expect.stringMatching(/\.js\.map$/),
      ]),
    );
  }
});

test('the tarballs work in Vite on React 18, with the oldest framer-motion of each major version', async () => {
  const app = createApp('vite');
  for (const version of oldest('framer-motion')) {
    app.install(...tarballs, ...TOOLS, ...react(oldest('react')[0]), `framer-motion@${version}`);
    await expectViteAppToWork(app);
  }
  expect(app.run('npm', 'ls', 'react', '--depth=0')).toContain('react@18');
});

test('the tarballs work in a production build of Next.js on React 19', async () => {
  const app = createApp('next');
  app.install(
    ...tarballs,
    'next@16.5.2',
    `react@${ours.react}`,
    `react-dom@${ours.react}`,
    `framer-motion@${ours['framer-motion']}`,
  );
  app.run('npx', 'next', 'build');
  const server = spawn(
    'node',
    ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'],
    { cwd: app.cwd, env },
  );
  onTestFinished(() => void server.kill());
  let printed = '';
  server.stdout.on('data', (text) => (printed += text));
  await expect.poll(() => printed, { timeout: 30_000 }).toMatch(/Ready/);

  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed);
  expect(await (await fetch(url)).text()).toContain('data-head');
  const page = await expectRingToTurn(url);
  expect(await page.textContent('code')).toBe('#CList[2, 3, 1]/2');
});

test('the last commit installs from a git URL, on the oldest React 19', async () => {
  const app = createApp('vite');
  for (const file of ['main.tsx', 'in-node.mjs'].map((name) => join(app.cwd, name))) {
    const source = readFileSync(file, 'utf8');
    writeFileSync(
      file,
      source
        .replace(/@clist\/(core|react(?=\/))/g, 'clist')
        .replaceAll('@clist/react', 'clist/react'),
    );
  }
  app.install(
    `git+${pathToFileURL('.').href}`,
    ...TOOLS,
    ...react(oldest('react')[1]),
    `framer-motion@${ours['framer-motion']}`,
  );
  await expectViteAppToWork(app);
  expect(app.run('npm', 'ls', '--depth=0')).toContain('clist@');
});
