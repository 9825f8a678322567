// Whole programs in C and C++ must print in Chromium what they print when GCC has built them. A
// program's first line may give its input, with | for each line end. C_PROGRAMS names another folder.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { openForFile, serveBuilt } from './built-site.ts';

const { call } = await openForFile((await serveBuilt('test/engines/languages-page.ts')).url);

const OWN = 'test/engines/c-programs';
const folder = process.env.C_PROGRAMS ?? OWN;
const cwd = mkdtempSync(join(tmpdir(), 'clist-c-'));
afterAll(() => rmSync(cwd, { recursive: true }));
writeFileSync(join(cwd, 'conio.h'), '#define getch() 0\n#define clrscr() 0\n');
writeFileSync(join(cwd, 'pch.h'), '');

/** A ring that each must be drawn as, at some step. */
const RINGS = {
  'by-reference.cpp': '5 6 7 8',
  'containers.cpp': '1 2 3',
  'doubly.c': 'Ada Grace Hopper Edsger',
  'letters.c': 'u l a r',
  'menu.c': '10 20 30',
  'no-malloc.c': '1 2 3',
  'old-style.c': '77 99 99 71',
  'own-names.cpp': '4 5 2 3',
  'queue-in-struct.c': '49 64 9 16 25 36',
  'smart.cpp': 'Ann Ben Cy Di',
  'template.cpp': 'Ada Lovelace and more than fits inline Bo',
  'vector-queue.cpp': 'four two three',
};

test.each(readdirSync(folder))('%s prints the same, and is never red', async (name) => {
  const code = readFileSync(join(folder, name), 'utf8');
  const language = extname(name).slice(1);
  const stdin = /^\/\/ Input: (.*)/.exec(code)?.[1].replaceAll('|', '\n').concat('\n') ?? '';
  const compiler = language === 'c' ? 'gcc' : 'g++';
  execFileSync(compiler, ['-w', '-I.', resolve(folder, name), '-o', 'program', '-lm'], { cwd });
  const { stdout } = spawnSync('./program', { cwd, input: stdin, encoding: 'utf8', timeout: 5000 });

  const result = await call('run', code, { language, stdin, endOfInput: true });
  expect([result.error, result.printed, result.red]).toEqual([undefined, stdout, []]);
  expect(result.rings).toEqual(expect.arrayContaining(folder === OWN ? [RINGS[name]] : []));
});
