// `clist-lab.js` with the engines in a folder beside it, and without. Needs `npm run build`.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { serve } from '../../scripts/serve.ts';
import { LAB_SCRIPT, openOffline, show, soon } from './elements-page.ts';

const folder = '.vitest/languages';
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const to of ['whole', 'bare'])
  cpSync('packages/elements/dist/clist-lab.js', `${folder}/${to}/clist-lab.js`);
for (const name of ['python', 'c'])
  cpSync(`packages/${name}/engine`, `${folder}/whole/clist-engines/${name}`, { recursive: true });
const site = await serve(folder, '/course/');
afterAll(site.close);

/** A page that is not in its script's folder. */
async function open(html, from = 'whole') {
  const head = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';
  writeFileSync(
    `${folder}/index.html`,
    `${head}<script src="${from}/clist-lab.js"></script>${html}`,
  );
  const { page, problems } = await openOffline(site.url, { offline: false });
  page.setDefaultTimeout(120_000);
  onTestFinished(() => page.close());
  return { page, problems };
}

const resultOf = (page) => page.locator('[data-part=result][data-result]').textContent();

const DOUBLES = {
  python: 'print(int(input()) * 2)',
  c: '#include <stdio.h>\nint main(void) { int n; scanf("%d", &n); printf("%d\\n", n * 2); }',
  cpp: '#include <iostream>\nint main() { int n; std::cin >> n; std::cout << n * 2 << "\\n"; }',
};
const escaped = (code) => code.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

test.each(Object.keys(DOUBLES))('language="%s" runs its text on its stdin', async (name) => {
  const { page, problems } = await open(
    `<clist-lab language="${name}" stdin="21" autorun>${escaped(DOUBLES[name])}</clist-lab>`,
  );
  expect(await resultOf(page)).toBe('It ran to the end.');
  expect(await page.locator('[data-part=output]').textContent()).toContain('42');
  await page.locator('.cm-line .tok-number').first().waitFor();
  expect(await page.$eval('clist-lab', (lab) => lab.language)).toBe(name);
  expect(problems).toEqual([]);
});

test('no engine is fetched before Run, and an exercise has the starter of its language', async () => {
  const { page } = await open('<clist-lab language="C++" exercise="reverse"></clist-lab>');
  await soon(() => page.locator('.cm-content').textContent()).toContain('struct Node');
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  expect(fetched).toEqual([`${site.url}whole/clist-lab.js`]);
});

test('clist.trace and clist.check take names', async () => {
  const { page } = await open('');
  const found = await page.evaluate(async (code) => {
    const { trace, check } = window.clist;
    const refusal = (promise) => promise.catch(({ message }) => message);
    const wrong = 'def count_nodes(head):\n    return 0';
    return [
      (await trace('console.log(1 + 1)')).output,
      (await trace(code, { language: 'python', stdin: '4' })).output,
      (await check('countNodes', wrong, { language: 'python' })).message,
      await refusal(trace('', { language: 'java' })),
      await refusal(check('sort', '')),
    ];
  }, DOUBLES.python);
  expect(found).toEqual([
    ['2'],
    ['8'],
    expect.stringContaining('it gave 0, and should give 1'),
    'expected language to be one of javascript, python, c, cpp, got "java"',
    expect.stringContaining('expected exercise to be one of countNodes'),
  ]);
});

const PYTHON_LAB = '<clist-lab language="python" autorun>print(1)</clist-lab>';

test('a missing folder is named, and the code stays', async () => {
  const { page } = await open(PYTHON_LAB, 'bare');
  expect(await resultOf(page)).toBe(
    `Python needs the folder clist-engines/python beside clist-lab.js, but it is not at ${site.url}bare/clist-engines/python/, or not whole.`,
  );
  expect(await page.locator('.cm-content').textContent()).toBe('print(1)');
});

test('a page that is a file says that it needs a server', async () => {
  expect(await resultOf(await show(LAB_SCRIPT + PYTHON_LAB))).toContain('on a web server');
});

test('an unknown language is refused', async () => {
  const page = await show(`${LAB_SCRIPT}<clist-lab language="java"></clist-lab>`);
  expect(await page.getByRole('alert').textContent()).toContain(
    'one of javascript, python, c, cpp',
  );
});

test('input that begins with a curly quote stays text', async () => {
  const page = await show(
    `${LAB_SCRIPT}<clist-lab stdin="“&lt;b>&#10;" autorun>console.log(prompt().length)</clist-lab>`,
  );
  await soon(() => page.locator('[data-part=output]').textContent()).toMatch(/“<b>\s*4/);
});

test("a saved page of version 1 opens on today's script, with its draft", async () => {
  const stored = `<meta name="generator" content="CList saved page, version 1">
<main>
<clist-lab autorun storage-key='-1kq3f' code='console.log(1 &#60; 2);'></clist-lab>
</main>`;
  const page = await show(stored + LAB_SCRIPT);
  await soon(() => page.locator('[data-part=output]').textContent()).toContain('true');
  await page.evaluate(() => localStorage.setItem('clist-lab:-1kq3f', '{"v":1,"code":"// mine"}'));
  await page.reload();
  await soon(() => page.locator('.cm-content').textContent()).toBe('// mine');
});

test('clist.js holds nothing of the languages', () => {
  const mentions = (name) =>
    /pyodide|clang/i.test(readFileSync(`packages/elements/dist/${name}`, 'utf8'));
  expect(['clist.js', 'lab.js', 'clist-lab.js'].map(mentions)).toEqual([false, false, true]);
});
