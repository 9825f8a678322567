// Builds a page as a user's Vite app would, on the built packages, and serves it on loopback.
import { createServer } from 'node:http';
import { extname, resolve } from 'node:path';
import { chromium } from 'playwright';
import { build } from 'vite';
import { afterAll } from 'vitest';
import { bundled } from '../../scripts/bundled.ts';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { aliasesTo } from '../../scripts/packages.ts';

const TYPES = { '.js': 'text/javascript', '.html': 'text/html' };

/** Listens until the file's tests are over, and gives the address. */
export async function listen(server) {
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  afterAll(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/**
 * `/?policy=…` is the page under a content security policy. `site.intercept` may answer a request
 * itself, and then returns true. `site.requests` has the path of each.
 */
export async function serveBuilt(entry) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [bundled()],
    resolve: { alias: aliasesTo('built') },
    build: {
      write: false,
      rolldownOptions: { input: resolve(entry), output: { entryFileNames: 'page.js' } },
    },
  });
  const files = new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]));
  files.set('/', '<!doctype html><body><script type="module" src="/page.js"></script>');
  const site = { requests: [], intercept: undefined };
  site.url = await listen(
    createServer((request, response) => {
      const { pathname, searchParams } = new URL(request.url, site.url);
      site.requests.push(pathname);
      if (site.intercept?.(pathname, response, files.get(pathname))) return;
      if (searchParams.has('policy'))
        response.setHeader('content-security-policy', searchParams.get('policy'));
      const type = TYPES[extname(pathname) || '.html'];
      if (type) response.setHeader('content-type', `${type}; charset=utf-8`);
      response.statusCode = files.has(pathname) || pathname === '/favicon.ico' ? 200 : 404;
      response.end(files.get(pathname));
    }),
  );
  return site;
}

/** Calls one of a page's global functions, by name. */
export const callIn =
  (page) =>
  (...all) =>
    page.evaluate(([name, ...args]) => window[name](...args), all);

/** One page in Chromium for all of a file's tests, as an engine takes seconds to start. */
export async function openForFile(url) {
  const browser = await chromium.launch(await chromiumOptions());
  afterAll(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  return { page, call: callIn(page) };
}
