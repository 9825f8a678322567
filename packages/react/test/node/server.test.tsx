// @module-tag long
// Renders in Node, serves the markup under a strict content security policy, and hydrates it in Chromium.
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { renderToString } from 'react-dom/server';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { openPage } from '../../../../test/chromium-page.ts';
import { LONG_LABEL, ServerPage } from './server-page.tsx';

const logged = vi.spyOn(console, 'error');
const html = renderToString(<ServerPage />);
const serverErrors = [...logged.mock.calls];
let server;

beforeAll(async () => {
  // React reports a mismatch in an attribute only in development.
  const { output } = await build({
    mode: 'development',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: resolve(import.meta.dirname, 'server-page.tsx') },
    },
  });
  server = createServer(({ url }, response) => {
    const isScript = url === '/page.js';
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html; charset=utf-8');
    response.setHeader('content-security-policy', "default-src 'self'");
    const script = url === '/hydrated' ? '<script type="module" src="/page.js"></script>' : '';
    response.end(
      isScript ? output[0].code : `<!doctype html><div id="root">${html}</div>${script}`,
    );
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
}, 60_000);

afterAll(() => void server?.close());

const open = (path) =>
  openPage(`http://127.0.0.1:${server.address().port}${path}`, {
    viewport: { width: 416, height: 800 },
    locale: 'de-DE',
  });

/** Where each item is, within its own ring. */
const places = (page) =>
  page.$$eval('[role=option]', (options) =>
    options.map((option) => {
      const [box, ring] = [option.querySelector('circle'), option.ownerSVGElement].map((element) =>
        element.getBoundingClientRect(),
      );
      return [box.x - ring.x, box.y - ring.y, box.width].map(Math.round);
    }),
  );

test('the markup has no styles and no warnings', () => {
  expect(html).not.toMatch(/ style=|<style|foreignObject|NaN/);
  expect(serverErrors).toEqual([]);
});

test('the markup is the finished picture, and hydrates in silence', async () => {
  const still = await open('/');
  const live = await open('/hydrated');
  await live.page.waitForSelector('[data-hydrated]');
  const drawn = await places(still.page);
  expect(drawn.length).toBeGreaterThan(800);
  expect(await places(live.page)).toEqual(drawn);

  const ring = live.page.locator('[role=listbox][aria-label="5"]');
  await ring.locator('[role=option][aria-label="Item 5"]').click();
  expect(await ring.locator('[aria-selected=true]').getAttribute('data-ptr')).toBe('5');
  // Chromium's own reading of a label that is cut, as a screen reader would get it.
  const session = await still.page.context().newCDPSession(still.page);
  await still.page.$$eval('section ~ section ~ section, .clist-player', (rest) =>
    rest.forEach((one) => one.remove()),
  );
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const names = nodes
    .filter((node) => node.role?.value === 'option')
    .map((node) => node.name.value);
  expect(names).toEqual(expect.arrayContaining(['Item 1', LONG_LABEL]));
  expect([...still.problems, ...live.problems]).toEqual([]);
});
