// Python in Chromium, from the built package, beside Debian's python3.
import { spawnSync } from 'node:child_process';
import { globSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openForFile, serveBuilt } from './built-site.ts';

const site = await serveBuilt('test/engines/languages-page.ts');
const { call } = await openForFile(site.url);
const run = (code, options) => call('run', code, options);

const RING = `class Node:
    def __init__(self, value):
        self.value = value
        self.next = self
a = Node(1)
b = Node(2)
a.next, b.next = b, a
`;

test.each(globSync('test/engines/python-programs/*.py'))(
  '%s prints what python3 does, and is never red',
  async (file) => {
    const code = readFileSync(file, 'utf8');
    const noted = (key) => new RegExp(`^# ${key}: (.*)`, 'm').exec(code)?.[1];
    const stdin = noted('stdin')?.replaceAll(' ', '\n') ?? '';
    const cwd = mkdtempSync(join(tmpdir(), 'clist-python-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const real = spawnSync('/usr/bin/python3', ['-IXutf8', resolve(file)], { cwd, input: stdin });
    expect([real.status, real.stdout.length > 0]).toEqual([0, true]);

    const { printed, error, red, rings } = await run(code, { stdin, endOfInput: true });
    expect({ printed, error, red }).toEqual({ printed: `${real.stdout}`, red: [] });
    const sorted = (labels) => labels?.split(' ').sort();
    expect(sorted(noted('ring') && rings.at(-1))).toEqual(sorted(noted('ring')));
  },
);

test("captions are in Python's words, and the waiting calls are listed", async () => {
  const { captions, calls } = await run(`${RING}def last(node):
    if node.next is a:
        return None
    return last(node.next)
found = last(a)`);
  expect(captions).toEqual(
    expect.arrayContaining(['Calls Node(1).', 'node.next is a is False.', 'Returns None.']),
  );
  expect(calls).toContain('last last');
});

test('a whole float is not shown as an int', async () => {
  expect((await run('at = 4 / 2')).captions).toEqual(['at is now 2.0.']);
});

test('a change shows, even if an exception cuts its statement short', async () => {
  const { rings } = await run('q = [1, 2, 3]\ntry: x = q.pop() / 0\nexcept: x = 0');
  expect(rings).toEqual(['1 2 3', '1 2']);
});

test('a link that is never mended is red', async () => {
  const { red } = await run(`${RING}def add(last, value):
    node = Node(value)
    node.next = None
    last.next = node
add(b, 3)
print(a.value)`);
  expect(red).not.toEqual([]);
});

describe('input', () => {
  test('no except can catch the wait for it', async () => {
    const code = 'while True:\n  try: print(int(input("n? ")) * 2)\n  except: print("no")';
    const { waiting, error, terminal } = await run(code, { stdin: '4\r\né' });
    expect([waiting, error]).toEqual([true, undefined]);
    expect(terminal.map(({ text }) => text)).toEqual(['n? ', '4\n', '8\nn? ', 'é\n', 'no\nn? ']);
  });

  test.each(['input()', 'sys.stdin.read()'])('%s waits at its own line', async (read) => {
    const code = `import sys\ndef ask():\n  print(1)\n  return ${read}\nask()`;
    expect(await run(code)).toMatchObject({ waiting: true, lastLine: 4 });
  });

  test('it can be ended', async () => {
    const code = 'import sys\nprint(sum(map(int, sys.stdin.read().split())))\ninput()';
    expect((await run(code, { stdin: '1 2\n3' })).waiting).toBe(true);
    expect(await run(code, { stdin: '1 2\n3', endOfInput: true })).toMatchObject({
      printed: '6\n',
      error: { line: 3, message: 'EOFError: EOF when reading a line' },
    });
  });

  test('a run with one more line repeats the chance, the clock and the addresses of the last', async () => {
    const code = `import datetime, os, random, time
began = time.time()
time.sleep(60)
print(round(time.time() - began), datetime.datetime.now(), time.perf_counter(), {'a', 'b', 'c'})
print(random.random(), os.urandom(4), object())
print(input())`;
    const [first, second] = [await run(code), await run(code, { stdin: 'more' })];
    expect(first.printed).toMatch(/^60 20\d\d-.*\n0\.\d+ .* at 0x/);
    expect(second.printed).toBe(`${first.printed}more\n`);
    const chance = ({ printed }) => printed.split('\n')[1].split(' ')[0];
    expect(chance(await run(code, { seed: 2 }))).not.toBe(chance(first));
  });
});

test('a program leaves nothing behind for the next', async () => {
  const { error } = await run(`import builtins, math, os
open('left.txt', 'w').write('x')
math.pi = 3
builtins.print = None
os.close(1)`);
  expect(error).toBeUndefined();
  const { printed } = await run('import math, os\nprint(math.pi, os.listdir())');
  expect(printed).toBe("3.141592653589793 ['main.py']\n");
});

test.each([
  ['x = 1\nif x = 1:\n  pass', 2, /^SyntaxError: invalid syntax\. Maybe you meant '=='/],
  ['def f():\nreturn 1', 2, /^IndentationError/],
  ['x = 1\n\nreturn x', 3, /'return' outside function/],
  ['x = 1\0', 1, /null bytes/],
  [`${RING}def f(n):\n    return n.nxt\nf(a)`, 9, /no attribute 'nxt'\. Did you mean: 'next'/],
  ['class Empty(Exception): pass\nraise Empty("no nodes")', 2, /^Empty: no nodes$/],
  ['import json\njson.loads("{")', 2, /JSONDecodeError/],
  ['\uFEFFx = 1\r\nprint(x / 0)\r\n', 2, /^ZeroDivisionError/],
  ['import numpy', 1, /^ModuleNotFoundError: No module named 'numpy'\. The lab runs one file/],
  ['import asyncio\nasyncio.run(None)', 2, /event loop does not run in the lab/],
  ['import threading\nthreading.Thread().start()', 2, /can't start new thread/],
  ['x = 1\nprint x', 2, /^This is Python 2.* Write print\(…\)/],
  ['if 1:\n        x = 1\n\tprint "a",', 3, /^This is Python 2/],
  ['\nraw_input()', 2, /^This is Python 2.* Write input for raw_input/],
  ['def f(n):\n    return f(n)\nf(1)', 1, /too deep/],
  [`${RING}Node.__repr__ = lambda n: f'{n.next!r}'\nprint(a)`, 8, /too deep/],
  [`class N:\n  def __repr__(s): return f'{s.next}'\na = N()\na.next = a\nprint(a)`, 2, /too deep/],
])('%j fails at line %i', async (code, line, message) => {
  expect((await run(code)).error).toEqual({ line, message: expect.stringMatching(message) });
});

test.each([
  ['import sys\nprint(1)\nsys.exit("bye")', '1\nbye\n'],
  ['import os\nprint(1)\nos._exit(3)', '1\n'],
  ['import os, subprocess\nprint(os.system("clear"), subprocess.call("cls"))', '0 0\n'],
  ['import os\nos.system("ls")', 'The lab has no shell, so it did not run: ls\n'],
])('%j ends well', async (code, printed) => {
  expect(await run(code)).toMatchObject({ printed, error: undefined });
});

test.each([
  ['while True:\n  try:\n    a = a.next\n  except: pass', /limit of 10,000 steps/],
  ['sum(range(10**12))', /limit of 5 seconds/],
  ['big = bytes(200 * 2**20)', /limit of 64 MB/],
  ['all = []\nwhile True: all.append(bytes(2**20))', /limit of 64 MB/],
  ['file = open("big", "wb")\nwhile True: file.write(bytes(2**20))', /limit of 64 MB/],
  ['while True: print("x" * 10**4)', /limit of 10,000 steps/],
])('%j is stopped, with the steps so far, and the next run works', async (rest, message) => {
  const { error, rings } = await run(RING + rest);
  expect(error.message).toMatch(message);
  expect(rings).toContain('1 2');
  expect((await run('print(len(bytes(50 * 2**20)))')).printed).toBe('52428800\n');
});
