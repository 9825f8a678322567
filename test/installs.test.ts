// The packages in apps, from tarballs and from git. Needs `npm run tarballs`.
import { execFileSync, spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { packages } from '../scripts/packages.ts';
import { serve } from '../scripts/serve.ts';
import { createApp, env, expectRingToTurn, ours, react, tarballs, TOOLS } from './installed-app.ts';

const { peerDependencies: peers } = JSON.parse(readFileSync('packages/react/package.json', 'utf8'));

/** The first version of each range that a peer allows. */
const oldest = (peer) => peers[peer].split(' || ').map((range) => range.slice(1));

async function expectLabToRun(page) {
  await page.waitForSelector('.cm-editor');
  await page.click('[data-action=run]');
  await page.click('.clist-lab [data-action=last]');
  expect(await page.textContent('.clist-lab [data-part=caption]')).toBe('a.next now points to 7.');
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
  await expectLabToRun(page);
}

test('each tarball holds its code, types, source maps, README and licence, and no more', () => {
  expect(tarballs).toHaveLength(packages.length);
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
        'dist/index.cjs',
        'dist/index.d.cts',
      ]),
    );
    // The elements are a bundle of the others, and a map would treble it.
    expect(files.some((file) => file.endsWith('.js.map'))).toBe(!tarball.includes('elements'));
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
  await expectLabToRun(page);
});

test('the last commit installs from a git URL, on the oldest React 19', async () => {
  const app = createApp('vite');
  for (const file of ['main.tsx', 'in-node.mjs'].map((name) => join(app.cwd, name))) {
    const source = readFileSync(file, 'utf8');
    writeFileSync(
      file,
      source.replace(/@clist\/(core|react(?=\/))/g, 'clist').replaceAll('@clist/', 'clist/'),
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
