// How C and C++ programs step, wait, fail and are stopped, in Chromium.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { describe, expect, test } from 'vitest';
import { listen, openForFile, serveBuilt } from './built-site.ts';
import { inBoth, inCpp, inMain, limits } from './c-faults.ts';

const site = await serveBuilt('test/engines/languages-page.ts');
const { call, page } = await openForFile(site.url);
const run = (code, options = {}) => call('run', code, { language: 'c', ...options });

const heard = [];
const other = await listen(createServer(({ url }, response) => response.end(`${heard.push(url)}`)));

test("C downloads Clang once, with progress, and not C++'s library", async () => {
  const { progress } = await run('int main(void) {}');
  expect(progress.at(-1).loaded).toBeGreaterThan(20e6);
  expect((await run('int main(void) { return 1; }')).progress).toEqual([]);
  const files = site.requests.flatMap((path) => /clang-(\w+).*\.bin/.exec(path)?.[1] ?? []);
  expect(files.sort()).toEqual(['1', '2', 'c']);
});

test('each statement and condition is a step, even on one line', async () => {
  const { captions, calls } = await run(`int twice(int n) { return 2 * n; }
int main(void) { int sum = 0; for (int i = 1; i < 2; i++) if (i) sum += twice(i); else break; }`);
  expect(captions).toEqual([
    'Calls main().',
    'sum is now 0.',
    'i is now 1.',
    'i < 2 is true.',
    'i is true.',
    'Calls twice(1).',
    'Returns 2.',
    'sum is now 2.',
    'i is now 2.',
    'i < 2 is false.',
  ]);
  expect(calls[6]).toBe('main twice');
});

test.each([
  [
    'c',
    '#include <stdio.h>\nint main(void) { int n; while (printf("n? "), scanf("%d", &n) > 0); }',
  ],
  ['cpp', '#include <iostream>\nint main() { int n; while (std::cout << "n? ", std::cin >> n); }'],
])('%s waits for a line of input, until the input is ended', async (language, code) => {
  const begun = await run(code, { language, stdin: '1 2\n3' });
  expect([begun.waiting, begun.error]).toEqual([true, undefined]);
  expect(begun.terminal.map(({ text }) => text).join('')).toBe('n? 1 2\nn? n? 3\nn? ');
  const ended = await run(code, { language, stdin: '1 2\n3', endOfInput: true });
  expect([!!ended.waiting, ended.printed]).toEqual([false, 'n? n? n? n? ']);
});

test('getch waits only if its key is used', async () => {
  const code = '#include <conio.h>\nvoid main() { getch(); putchar(getch()); getch(); }';
  expect((await run(code)).waiting).toBe(true);
  const { waiting, printed } = await run(code, { stdin: 'y' });
  expect([!!waiting, printed]).toEqual([false, 'y']);
});

test('the clock and randomness follow the seed, and sleep does not wait', async () => {
  const code = `#include <bits/stdc++.h>
#include <unistd.h>
int main() {
  long long began = time(0);
  srand(began);
  sleep(1000);
  std::cout << time(0) - began << ' ' << rand() << ' ' << std::random_device()();
}`;
  const print = async (seed) => (await run(code, { language: 'cpp', seed })).printed.split(' ');
  const [first, again, another] = [await print(1), await print(1), await print(2)];
  expect(again).toEqual(first);
  expect(Number(first[0])).toBeCloseTo(1000, -1);
  expect(another.map((word, at) => word === first[at]).slice(1)).toEqual([false, false]);
});

test('a node that nothing reaches is lost at that step, and one in a std::map is not', async () => {
  const lost = await run(inMain('head->next = head;\nsecond = NULL;\nreturn 0;'));
  expect(lost.captions.findIndex((caption) => /lost/.test(caption))).toBe(lost.captions.length - 2);
  const body =
    'std::map<int, Node *> kept{{1, second}};\nhead->next = head;\nsecond = NULL;\nhead->value++;';
  const kept = await run(inMain(body), { language: 'cpp' });
  expect([kept.error, kept.captions.filter((caption) => /lost/.test(caption))]).toEqual([
    undefined,
    [],
  ]);
});

test('Windows line ends, a byte order mark, hard spaces and wide characters keep their places', async () => {
  const code = inMain('puts("é→😀"); free(second); head->value = second->value;');
  const { error, printed } = await run(
    `\uFEFF${code.replaceAll('\n', '\r\n').replaceAll(' ', '\u00a0')}`,
  );
  expect([printed, error.line]).toEqual(['é→😀\n', 11]);
  expect(error.message).toContain('reads second->value');
});

test('a program with no main is told so', async () => {
  expect((await run('int one(void) { return 1; }')).error.message).toContain('no main');
});

describe.each([
  ['c', inBoth],
  ['cpp', { ...inBoth, ...inCpp }],
])('%s stops at its line', (language, faults) => {
  test.each(Object.entries(faults))('%s', async (_, [body, line, sentence]) => {
    const { error } = await run(inMain(body), { language, stdin: '1' });
    expect(error).toMatchObject({ line, message: expect.stringMatching(sentence) });
  });
});

test.each(Object.entries(limits))(
  'the limit of %s keeps the steps',
  async (_, [body, sentence]) => {
    const { error, captions } = await run(inMain(body));
    expect(error.message).toMatch(sentence);
    expect(captions[0]).toBe('Calls main().');
  },
);

test('globals count towards the limit of memory', async () => {
  const withBytes = (size) =>
    run(`char all[${size}]; int main(int n, char **_) { return all[n]; }`);
  expect((await withBytes('80 << 20')).error.message).toContain('64 MB');
  expect((await withBytes('800 << 20')).error.message).toContain('too large');
});

test('a program reaches no file, command, page or server', async () => {
  const { printed } = await run(`#include <stdio.h>
#include <stdlib.h>
int main(void) {
  system("curl ${other}/system");
  printf("%d %d %d", !fopen("${other}/fopen", "r"), !fopen("/usr/lab/conio.h", "r"), !getenv("HOME"));
}`);
  expect(printed).toBe('1 1 1');
  const refused = [
    `#include "${other}/include"`,
    'int socket(int, int, int); int main(void) { socket(2, 1, 0); }',
    `__attribute__((import_module("globalThis"), import_name("fetch"))) void get(char *);
int main(void) { get("${other}/import"); }`,
  ];
  for (const code of refused)
    expect((await run(code)).error.message).toMatch(/has no|not defined|does not have/);
  expect(heard).toEqual([]);
});

test('more input runs the program again, and does not compile it', async () => {
  const code = '#include <stdio.h>\nint main(void) { while (getchar() > 0); }';
  await run(code);
  const worker = page.workers().at(-1);
  await worker.evaluate(() => {
    const { compile } = WebAssembly;
    globalThis.compiled = 0;
    WebAssembly.compile = (bytes) => (globalThis.compiled++, compile(bytes));
  });
  const compiled = () => worker.evaluate(() => globalThis.compiled);
  await run(code, { stdin: 'a' });
  expect(await compiled()).toBe(0);
  await run(`${code}\n`);
  expect(await compiled()).toBe(1);
});

test('at() loads from a copy of the engine folder, and again after a failed download', async () => {
  const code = '#include <stdio.h>\nint main(void) { puts("here"); }';
  await expect(run(code, { at: '/copy' })).rejects.toThrow(/could not be downloaded.*\/copy\//);
  site.intercept = (path, response) =>
    path.startsWith('/copy/') && response.end(readFileSync(`packages/c/engine/${path.slice(6)}`));
  expect((await run(code, { at: '/copy' })).printed).toBe('here\n');
});
