// Each limit of the built lab at its edge, in Chromium, and the lab under content security policies.
import { createServer } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.ts';
import { openPage } from '../chromium-page.ts';

const { code } = await bundle('test/engines/lab-page.tsx');
const server = createServer(({ url }, response) => {
  const policy = new URL(url, 'http://localhost').searchParams.get('policy');
  if (policy) response.setHeader('content-security-policy', policy);
  response.setHeader(
    'content-type',
    `text/${url === '/page.js' ? 'javascript' : 'html'}; charset=utf-8`,
  );
  response.end(
    url === '/page.js'
      ? code
      : '<!doctype html><body><script type="module" src="/page.js"></script>',
  );
});
await new Promise((done) => server.listen(0, '127.0.0.1', done));
afterAll(() => void server.close());

async function openLab(policy = '') {
  const { page } = await openPage(
    `http://127.0.0.1:${server.address().port}/?${new URLSearchParams({ policy })}`,
  );
  const tryCode = (program) => page.evaluate((text) => window.tryCode(text), program);
  return {
    tryCode,
    says: async (program) => (await tryCode(program)).said,
    atEnd: (caption) => page.evaluate((text) => window.atEnd(text), caption),
  };
}

const FINE = 'It ran to the end.';

test('100 kB of code', async () => {
  const { says } = await openLab();
  const padded = (bytes) => `let a = 1; //${'é'.repeat(1000)}`.padEnd(bytes - 1000, 'x');
  expect([await says(padded(100_001)), await says(padded(100_000))]).toEqual([
    'Line 1: The code is longer than the limit of 100 kB.',
    FINE,
  ]);
});

test('10,000 steps', async () => {
  const { says, atEnd } = await openLab();
  // A declaration, 4,999 turns of two steps, and the test that ends the loop.
  const counting = 'let i = 0;\nwhile (i < 4999) i++;';
  expect([await says(counting), (await atEnd('is false')).steps]).toEqual([FINE, 10_000]);
  expect(await says(`${counting}\ni = 0;`)).toBe(
    'Line 2: The program was stopped at the limit of 10,000 steps.',
  );

  const endless =
    'const a = { value: 1 };\na.next = a;\nlet p = a;\ntry {\n  while (p !== null) p = p.next;\n} finally { for (;;); }';
  expect(await says(endless)).toContain(
    'The loop on line 5 was still going at the limit of 10,000 steps. Most likely it never ends.',
  );
  expect(await atEnd('never ends')).toMatchObject({ steps: 10_001, items: 1 });
});

test('5 seconds, with the page still answering', async () => {
  const { tryCode } = await openLab();
  const began = performance.now();
  const { said, ticks } = await tryCode(`/(a+)+$/.test('${'a'.repeat(60)}!');`);
  expect([said, ticks > 50, performance.now() - began > 5000]).toEqual([
    'Line 1: The program was stopped at the limit of 5 seconds.',
    true,
    true,
  ]);
});

test('64 MB, and the depth of the stack', async () => {
  const { says } = await openLab();
  const keeping = (megabytes) =>
    `const kept = [];\nwhile (kept.length < ${megabytes}) kept.push(new ArrayBuffer(2 ** 20));`;
  expect([await says(keeping(65)), await says(keeping(48))]).toEqual([
    'Line 2: The program was stopped at the limit of 64 MB of memory.',
    FINE,
  ]);
  const nested = (depth) => `const down = (n) => (n ? 1 + down(n - 1) : 0);\ndown(${depth});`;
  expect([await says(nested(Infinity)), await says(nested(600))]).toEqual([
    expect.stringContaining('too deep'),
    FINE,
  ]);
});

test('output and nodes', async () => {
  const { says, atEnd } = await openLab();
  const printing = (lines) => `for (let i = 1; i <= ${lines}; i++) console.log(i);`;
  await says(printing(1000));
  expect((await atEnd('is false')).lastPrinted).toBe('1000');
  await says(printing(1001));
  expect((await atEnd('is false')).lastPrinted).toContain('Only the first 1,000 lines');

  const ring = (size) =>
    `const head = { value: 1 };\nhead.next = head;\nconst grow = (value) => (head.next = { value, next: head.next });\nfor (let i = 2; i < ${size}; i++) grow(i);\nhead.next = { value: 'last', next: head.next };`;
  await says(ring(48));
  expect((await atEnd('points to last.')).items).toBe(48);
  await says(ring(49));
  expect((await atEnd('Only the first 48 nodes')).items).toBe(48);
});

test('a program has no page, network or storage', async () => {
  const { says, atEnd } = await openLab();
  const names = [
    'window',
    'self',
    'document',
    'fetch',
    'XMLHttpRequest',
    'WebSocket',
    'localStorage',
    'indexedDB',
    'postMessage',
    'importScripts',
  ];
  await says(
    `console.log('found', ${JSON.stringify(names)}.filter((name) => name in globalThis).length);`,
  );
  expect((await atEnd('Prints')).lastPrinted).toBe('found 0');
});

test.each([
  ["default-src 'self'", "allow worker-src 'self' blob:"],
  ["default-src 'self'; worker-src blob:", "allow script-src 'wasm-unsafe-eval'"],
  ["default-src 'self'; worker-src blob:; script-src 'self' 'wasm-unsafe-eval'", FINE],
])('under the policy %s', async (policy, said) => {
  const { says } = await openLab(policy);
  expect([await says('let a = 1;'), await says('let b = 2;')]).toEqual(
    Array(2).fill(expect.stringContaining(said)),
  );
});
