// How an engine gets to the page: when, from where, and what happens if it does not.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { openPage } from '../chromium-page.ts';
import { callIn, serveBuilt } from './built-site.ts';

const site = await serveBuilt('test/engines/languages-page.ts');
beforeEach(() => void Object.assign(site, { requests: [], intercept: undefined }));

async function open(query = '') {
  const { page, problems } = await openPage(site.url + query);
  return { page, problems, run: (options) => callIn(page)('run', 'print(6 * 7)', options) };
}
const downloads = () => site.requests.filter((path) => path.endsWith('.bin'));

test('it is downloaded at the first run, once, from this server alone, with progress', async () => {
  const { page, problems, run } = await open();
  const origins = new Set();
  page.on('request', (request) => origins.add(/^https?:\/\/[^/]+/.exec(request.url())?.[0]));
  expect(site.requests.filter((path) => /engine|worker|\.bin/.test(path))).toEqual([]);

  const { printed, progress } = await run();
  expect(printed).toBe('42\n');
  const loaded = progress.map((one) => one.loaded);
  expect(loaded).toEqual(loaded.toSorted((a, b) => a - b));
  expect([loaded[0], loaded.at(-1)]).toEqual([0, progress.at(-1).total]);
  expect(progress[0].total / progress.at(-1).total).toBeCloseTo(1, 1);

  // Nor again for a frame that the page has thrown away.
  await page.evaluate(() => document.body.replaceChildren());
  expect(await run()).toMatchObject({ printed: '42\n', progress: [] });
  expect(downloads()).toHaveLength(4);
  origins.delete(undefined);
  expect([[...origins], problems]).toEqual([[site.url], []]);
});

const html = (response) => response.setHeader('content-type', 'text/html').end('<p>An app');
test.each([
  [
    'an error',
    (response) => response.writeHead(503).end(),
    /python-wasm.* answered 503.* try again/,
  ],
  ['a page', html, /sent a web page/],
  ['nothing', (response) => response.destroy(), /could not be downloaded .* try again/],
  [
    'half',
    (response, file) => response.end(file.slice(0, 1e6)),
    /could not be started.* Try again/,
  ],
])(
  'a server that sends %s gets a message, and the next run tries again',
  async (_, answer, message) => {
    const { run } = await open();
    site.intercept = (path, ...rest) => path.includes('python-wasm') && answer(...rest);
    await expect(run()).rejects.toThrow(message);
    site.intercept = undefined;
    expect((await run()).printed).toBe('42\n');
  },
);

test('one failure is mended unasked, and files may come from a folder of your own', async () => {
  let failures = 1;
  site.intercept = (path, response) =>
    path.startsWith('/own/') &&
    (failures-- > 0
      ? response.writeHead(500).end()
      : response.end(readFileSync(`packages/python/engine/${basename(path)}`)));
  const { run } = await open();
  expect((await run({ at: 'own' })).printed).toBe('42\n');
  expect(downloads().map((path) => path.slice(0, 5))).toEqual(Array(5).fill('/own/'));
});

test.each([
  "default-src 'self'",
  "default-src 'self' 'unsafe-inline'",
  "default-src 'self'; require-trusted-types-for 'script'",
])('under the policy %s it runs in the static frame', async (policy) => {
  const { page, run } = await open(`/?policy=${encodeURIComponent(policy)}`);
  expect((await run()).printed).toBe('42\n');
  expect(await page.getAttribute('iframe', 'src')).toMatch(/frame.*\.html$/);
});

test('a policy that allows no frame is named', async () => {
  const { page, run } = await open("/?policy=default-src 'self'; frame-src 'none'");
  await expect(run()).rejects.toThrow(
    /content security policy, allow .*frame.*\.html in frame-src/,
  );
  expect(await page.locator('iframe').count()).toBe(0);
});

test('a run can be given up, and runs that overlap each get their own result', async () => {
  const { page } = await open();
  const results = await page.evaluate(async () => {
    const control = new AbortController();
    const runs = [{ signal: control.signal }, {}, {}].map((options, at) =>
      window.run(`print(${at})`, options).then(
        ({ printed }) => printed,
        ({ name }) => name,
      ),
    );
    control.abort();
    return Promise.all(runs);
  });
  expect(results).toEqual(['AbortError', '1\n', '2\n']);
});
