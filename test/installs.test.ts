// The packages in apps, from tarballs and from git. Needs `npm run tarballs`.
import { execFileSync } from 'node:child_process';
import { cpSync, globSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { packages } from '../scripts/packages.ts';
import { serve } from '../scripts/serve.ts';
import { openPage } from './chromium-page.ts';
import {
  createApp,
  expectRingToTurn,
  languages,
  ours,
  react,
  tarballs,
  TOOLS,
} from './installed-app.ts';

const { peerDependencies: peers } = JSON.parse(readFileSync('packages/react/package.json', 'utf8'));

/** The first version of each range that a peer allows. */
const oldest = (peer) => peers[peer].split(' || ').map((range) => range.slice(1));

async function expectLabToRun(page) {
  await page.waitForSelector('.cm-editor');
  await page.click('[data-action=run]');
  await page.click('.clist-lab [data-action=last]');
  expect(await page.textContent('.clist-lab [data-part=caption]')).toBe('a.next now points to 7.');
}

/** Each lab is set to a language, and holds a program that prints 42. */
async function expectLanguagesToRun(url, ids) {
  const { page, problems } = await openPage(url);
  page.setDefaultTimeout(120_000);
  for (const id of ids) {
    const lab = page.locator(`#${id}`);
    await lab.locator('.cm-line .tok-number').first().waitFor();
    await lab.locator('[data-action=run]').click();
    expect(await lab.locator('[data-part=result][data-result]').textContent()).toBe(
      'It ran to the end.',
    );
    await lab.locator('[data-action=last]').dispatchEvent('click');
    await expect.poll(() => lab.locator('[data-part=output]').textContent()).toContain('42');
  }
  expect(problems).toEqual([]);
}

async function expectViteAppToWork({ cwd, run }) {
  run('node', 'in-node.mjs');
  run('npx', 'tsc');
  run('npx', 'vite', 'build');
  const ofEngines = '{dist,node_modules}/**/{*.bin,pyodide,@yowasp,lang-python,lang-cpp}';
  expect(globSync(ofEngines, { cwd })).toEqual([]);
  const server = await serve(join(cwd, 'dist'));
  onTestFinished(server.close);
  const page = await expectRingToTurn(server.url);
  expect(
    await page.$eval('.clist-controls', (controls) => getComputedStyle(controls).display),
  ).toBe('flex');
  await expectLabToRun(page);
}

test('each tarball holds its code, types, source maps, README, licence and any engine, and no more', () => {
  expect([...tarballs, ...languages]).toHaveLength(packages.length);
  for (const tarball of [...tarballs, ...languages]) {
    const [name] = /(?<=clist-)[a-z]+(?=-[\d.]+tgz$)/.exec(tarball);
    const engine = languages.includes(tarball) ? readdirSync(`packages/${name}/engine`) : [];
    const files = execFileSync('tar', ['-tzf', tarball], { encoding: 'utf8' })
      .trim()
      .replaceAll('package/', '')
      .split('\n');
    expect(files.filter((file) => !file.startsWith('dist/')).sort()).toEqual([
      'LICENSE',
      'README.md',
      ...engine.map((file) => `engine/${file}`).sort(),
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
    ...languages,
    'next@16.5.2',
    `react@${ours.react}`,
    `react-dom@${ours.react}`,
    `framer-motion@${ours['framer-motion']}`,
  );
  for (const name of ['python', 'c']) {
    const engine = join(app.cwd, `node_modules/@clist/${name}/engine`);
    cpSync(engine, join(app.cwd, `public/engines/${name}`), { recursive: true });
  }
  app.run('npx', 'next', 'build');
  const options = ['--hostname', '127.0.0.1', '--port', '0'];
  const url = await app.start(/Ready/, 'node_modules/next/dist/bin/next', 'start', ...options);
  expect(await (await fetch(url)).text()).toContain('data-head');
  const page = await expectRingToTurn(url);
  expect(await page.textContent('code')).toBe('#CList[2, 3, 1]/2');
  await expectLabToRun(page);
  await expectLanguagesToRun(`${url}/languages`, ['python', 'c']);
});

test('the languages need no set-up in Vite, in development or in a build under a path', async () => {
  const app = createApp('languages');
  const others = [...react(ours.react), `framer-motion@${ours['framer-motion']}`];
  app.install(...tarballs, ...languages, ...TOOLS, ...others);
  expect(app.run('npx', 'tsc')).toBe('');
  const options = ['--host', '127.0.0.1', '--port', '0'];
  const dev = await app.start(/Local:.*\d\//, 'node_modules/vite/bin/vite.js', ...options);
  await expectLanguagesToRun(dev, ['python', 'c', 'element']);

  app.run('npx', 'vite', 'build', '--base', '/week/3/');
  const server = await serve(join(app.cwd, 'dist'), '/week/3/');
  onTestFinished(server.close);
  await expectLanguagesToRun(server.url, ['python', 'c', 'cpp', 'element']);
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
