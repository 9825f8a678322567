// The engines' sandbox, and one program in each language, in Chromium, Firefox and WebKit.
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { listen, openForFile, serveBuilt } from './built-site.ts';
import { firefox, webkit } from './drivers.ts';

const site = await serveBuilt('test/engines/sandbox-page.ts');

/** Another server, which no program may reach. */
let heard = [];
const other = await listen(
  createServer(({ url }, response) => {
    heard.push(url.slice(1));
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end();
  }),
);

const shared = await openForFile('about:blank');
async function chromium(url) {
  await shared.page.goto(url);
  return { evaluate: (expression) => shared.page.evaluate(expression), close: async () => {} };
}

const C = String.raw`#include <stdio.h>
#include <stdlib.h>
struct Node { int value; struct Node *next; };
int main(void) {
  struct Node *a = malloc(sizeof *a), *b = malloc(sizeof *b);
  a->value = 1;
  scanf("%d", &b->value);
  a->next = b;
  b->next = a;
  printf("%d\n", a->next->next->next->value);
}`;
const CPP = String.raw`#include <iostream>
struct Node { int value; Node *next; };
int main() {
  Node *a = new Node{1, nullptr};
  a->next = new Node{0, a};
  std::cin >> a->next->value;
  std::cout << a->next->next->next->value << "\n";
}`;
const PYTHON = `class Node:
    def __init__(self, value):
        self.value, self.next = value, self
a, b = Node(1), Node(int(input()))
a.next, b.next = b, a
print(a.next.next.next.value)`;

describe.each([
  ['Chromium', chromium],
  ['Firefox', firefox],
  ['WebKit', webkit],
])('%s', (_, open) => {
  describe.each([
    ['a plain page', '/'],
    ['a page with a strict policy', "/?policy=default-src 'self'"],
  ])('on %s', (__, path) => {
    let browser;
    beforeAll(async () => void (browser = await open(site.url + path)), 120_000);
    afterAll(() => browser?.close());

    /** WebKit's driver does not wait for a promise for long. */
    async function call(name, ...args) {
      await vi.waitUntil(() => browser.evaluate('"inSandbox" in window'), 60_000);
      await browser.evaluate(
        `void (window.answer = null, window.${name}(...${JSON.stringify(args)}).catch(String).then((result) => (window.answer = JSON.stringify(result))))`,
      );
      const wait = { timeout: 300_000, interval: 200 };
      return JSON.parse(await vi.waitUntil(() => browser.evaluate('window.answer'), wait));
    }

    test('even with all of JavaScript, a program reaches no page, storage or server', async () => {
      heard = [];
      expect(await call('inSandbox', 'probe', other)).toEqual({ said: 'null ', error: null });
      expect(heard).toEqual([]);
    });

    test('one that never ends is ended, and what it did is kept', async () => {
      expect(await call('inSandbox', 'spin')).toEqual({
        said: 'null ',
        error: expect.stringContaining('limit of 5 seconds'),
      });
    });

    if (path !== '/') return;

    test('the same probes work outside the sandbox', async () => {
      heard = [];
      expect(await call('probe', other)).toEqual(
        expect.arrayContaining(['eval', 'cookie', 'storage', 'database', 'caches', 'page']),
      );
      expect(heard).toEqual(
        expect.arrayContaining(['fetch', 'xhr', 'socket', 'events', 'import', 'font', 'worker']),
      );
    });

    test('a worker that floods the page, or sends nonsense, is stopped', async () => {
      expect((await call('inSandbox', 'flood')).error).toContain('memory');
      expect((await call('inSandbox', 'nonsense')).error).toContain('cannot be read');
    });

    test.each([
      ['python', PYTHON],
      ['c', C],
      ['cpp', CPP],
    ])('a program in %s reads, prints and is drawn', async (language, code) => {
      const result = await call('run', code, { language, stdin: '2' });
      expect(result).toMatchObject({ printed: '2\n', red: [] });
      expect([result.error, result.rings.at(-1)]).toEqual([undefined, '1 2']);
    });

    test('Python reaches neither the page nor a server, and survives a full stack', async () => {
      heard = [];
      const attempts = [
        'import js',
        'import pyodide.http',
        `import urllib.request\nurllib.request.urlopen("${other}/python", timeout=1)`,
        `class N:\n  def __repr__(s): return f'{s!r}'\nprint(N())`,
      ];
      for (const code of attempts)
        expect((await call('run', code)).error.message).toMatch(/Error|too deep/);
      expect([(await call('run', 'print(1)')).printed, heard]).toEqual(['1\n', []]);
    });
  });
});
