// The static Storybook, served from a sub-path. Needs `npm run build:storybook`.
import { copyFileSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { serve } from '../scripts/serve.ts';
import { openPage } from './chromium-page.ts';

const site = await serve('storybook-static', '/some/where/');
afterAll(site.close);

const story = (page) => page.frameLocator('#storybook-preview-iframe');

test('opens on the introduction, with a live ring and a sidebar in reading order', async () => {
  const { page } = await openPage(site.url);
  await story(page).getByRole('option', { name: 'b', exact: true }).click();
  expect(await story(page).getByRole('option', { selected: true }).textContent()).toBe('b');
  const sections = await page.locator('[data-item-id]:not([data-parent-id])').allInnerTexts();
  expect(sections.map((text) => text.split('\n')[0])).toEqual([
    'Introduction',
    'Playground',
    'Lab',
    'Components',
    'Looks',
    'Recipes',
    'Lessons',
    'Manual',
  ]);

  await story(page).getByRole('link', { name: 'Playground' }).click();
  await story(page).getByLabel('Your items').waitFor();
  expect(page.url()).toContain('/some/where/?path=/story/playground');
});

test("the docs pages show the props' comments", async () => {
  const { page } = await openPage(`${site.url}?path=/docs/components-clistring--docs`);
  expect(
    await story(page)
      .getByRole('row', { name: /^maxVisible/ })
      .textContent(),
  ).toContain('A longer list shows a window');
});

test('a link from the playground opens in a new browser', async () => {
  const { page } = await openPage(`${site.url}?path=/story/playground--playground`);
  await story(page).getByLabel('Your items').fill('一，二，三');
  await story(page).getByRole('button', { name: 'Forward', exact: true }).click();
  await story(page).getByRole('button', { name: 'Copy link' }).click();
  await page.waitForURL(/#list=/);

  const opened = await openPage(page.url());
  expect(await story(opened.page).locator('.clist-notation').textContent()).toBe(
    '#CList["二", "三", "一"]/2',
  );
});

test('the manual is there, and its pages lead to one another', async () => {
  const { page } = await openPage(`${site.url}?path=/docs/manual-wheel--docs`);
  await story(page).getByRole('link', { name: 'Parts' }).click();
  await story(page).getByRole('heading', { name: 'A part of your own' }).waitFor();
  expect(page.url()).toContain('manual-parts');
});

const press = (page, name) => story(page).getByRole('button', { name, exact: true }).click();
const textOf = (scope, part) => scope.locator(`[data-part=${part}]`).first().textContent();

/** Opens what a page offers: its link with a bracket after it, its saved file offline, and its HTML. */
async function takeAway(page, { hasDraft = false, version = 1 } = {}) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await press(page, 'Copy link');
  await story(page).getByText('Link copied.').waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(new URL(page.url()).hash).toBe(hasDraft ? '' : new URL(link).hash);
  const linked = await openPage(`${link}).`);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Save as a web page'),
  ]);
  const file = resolve('.vitest', download.suggestedFilename());
  await download.saveAs(file);
  const saved = await openPage(pathToFileURL(file).href, { offline: true });
  expect(readFileSync(file, 'utf8')).toContain(`CList saved page, version ${version}`);

  await press(page, 'Copy HTML');
  await story(page).getByText('HTML copied.').waitFor();
  const html = await page.evaluate(() => navigator.clipboard.readText());
  writeFileSync(`${file}.embed.html`, `<!doctype html><meta charset="utf-8">${html}`);
  // From a site on this machine, it loads the script from beside the page.
  const [script] = /clist[\w-]*\.js/.exec(html);
  copyFileSync(`storybook-static/${script}`, `.vitest/${script}`);
  const embedded = await openPage(pathToFileURL(`${file}.embed.html`).href);
  expect([...saved.problems, ...embedded.problems]).toEqual([]);
  return [story(linked.page), saved.page, embedded.page];
}

const AWKWARD = ['</script>', '"><b>', "it's <!-- &amp;"];

test('a list can be taken away, and its items stay text', async () => {
  const { page } = await openPage(`${site.url}?path=/story/playground--playground`);
  await story(page).getByLabel('Your items').fill(JSON.stringify(AWKWARD));
  await press(page, 'Forward');
  for (const copy of await takeAway(page)) {
    for (const name of AWKWARD) await copy.getByRole('option', { name, exact: true }).waitFor();
    expect(await copy.getByRole('option', { selected: true }).getAttribute('data-ptr')).toBe('2');
  }
});

test('a lesson can be taken away at its step, and opened in the lab', async () => {
  const { page } = await openPage(`${site.url}?path=/story/lessons--josephus`);
  await story(page).locator('[name=people]').fill(JSON.stringify(AWKWARD));
  await press(page, 'Next step');
  await story(page).getByLabel('Predict mode').check();
  const caption = await textOf(story(page), 'caption');
  for (const copy of await takeAway(page)) {
    expect([await textOf(copy, 'caption'), await textOf(copy, 'score')]).toEqual([
      caption,
      'Score: 0 of 0',
    ]);
  }
  await story(page).getByRole('link', { name: 'Open in the lab' }).click();
  await story(page).getByText('It ran to the end.').waitFor();
  expect(await textOf(story(page), 'rows')).toContain('"><b>');
});

test('the lab opens on a program that has run, works by keyboard, and can be taken away', async () => {
  const { page } = await openPage(`${site.url}?path=/story/lab--lab`, {
    viewport: { width: 390, height: 800 },
  });
  await story(page).locator('[data-part=link]').nth(3).waitFor({ state: 'attached' });
  await story(page).locator('.cm-content').focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(`console.log(${JSON.stringify(AWKWARD.join())});`);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect.poll(() => textOf(story(page), 'caption')).toContain('Prints "</script>');
  expect(
    await story(page)
      .locator('html')
      .evaluate((html) => html.scrollWidth <= html.clientWidth),
  ).toBe(true);
  for (const copy of await takeAway(page, { hasDraft: true }))
    expect(await textOf(copy, 'rows')).toContain(AWKWARD.join());
});

test('what is typed in the lab after its link was copied survives a reload', async () => {
  const { page } = await openPage(`${site.url}?path=/story/lab--lab`);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const editor = story(page).locator('.cm-content');
  await editor.fill('// one');
  await press(page, 'Copy link');
  await story(page).getByText('Link copied.').waitFor();
  await editor.fill('// two');
  await page.reload();
  expect(await editor.textContent()).toBe('// two');
});

async function openLab() {
  const { page } = await openPage(`${site.url}?path=/story/lab--lab`);
  page.setDefaultTimeout(120_000);
  const lab = story(page);
  await lab.getByText('It ran to the end.').waitFor();
  return {
    page,
    lab,
    menu: lab.locator('.menu select'),
    language: lab.locator('[data-part=language]'),
  };
}

test('the site holds each engine once', () => {
  const files = globSync('**/{clang-1,python-wasm}*', { cwd: 'storybook-static' });
  expect(files.sort()).toEqual([
    'clist-engines/c/clang-1.bin',
    'clist-engines/python/python-wasm.bin',
  ]);
});

test("the lab's menus keep the language, and download no engine until Run", async () => {
  const { page, lab, menu, language } = await openLab();
  const fetched = [];
  page.on('request', (request) => request.url().endsWith('.bin') && fetched.push(request.url()));
  const code = () => lab.locator('.cm-content').textContent();
  await language.selectOption('Python');
  await expect.poll(code).toContain('class Ring:');
  await menu.selectOption('Use after free');
  await expect.poll(code).toContain('#include <stdio.h>');
  // This one was last open in Python.
  await menu.selectOption('Build a ring');
  await expect.poll(code).toContain('#include <stdio.h>');
  await menu.selectOption('Use after free');
  expect(fetched).toEqual([]);

  await press(page, 'Run');
  await lab.getByText('but node 20 was freed').first().waitFor();
  expect(fetched).toContain(`${site.url}clist-engines/c/clang-1.bin`);
});

test('pasted Python is offered its language, and can be taken away with its input', async () => {
  const { page, lab } = await openLab();
  await lab
    .locator('.cm-content')
    .fill('def shout(text):\n    return text.upper()\n\nprint(shout(input("</script>")))');
  await press(page, 'Switch to Python');
  await press(page, 'Save as a web page');
  await lab.getByText('Press Run first.').waitFor();
  await press(page, 'Run');
  await lab.locator('[data-part=stdin]').fill(AWKWARD.join());
  await page.keyboard.press('Enter');
  await lab.getByText('It ran to the end.').waitFor();

  const [linked, saved, embedded] = await takeAway(page, { hasDraft: true, version: 2 });
  const shouted = AWKWARD.join().toUpperCase();
  await linked.getByText('It ran to the end.').waitFor({ timeout: 120_000 });
  for (const copy of [linked, saved]) expect(await textOf(copy, 'output')).toContain(shouted);

  expect(await textOf(saved, 'recorded')).toContain('Editing it needs the engine for Python');
  await saved.locator('[data-action=first]').click();
  expect(await saved.locator('.clist-player').getAttribute('data-step')).toBe('0');

  await embedded.getByText('clist-engines/python beside clist-lab.js, on a web server').waitFor();
  const html = readFileSync('.vitest/clist-lab.html.embed.html', 'utf8');
  await page.route(`${site.url}mine.html`, (route) =>
    route.fulfill({ contentType: 'text/html', body: html }),
  );
  await page.goto(`${site.url}mine.html`);
  expect(await textOf(page, 'output')).toContain(shouted);
});

test('links of version 1, and in a language that the lab lacks, open with their code', async () => {
  const open = (state) =>
    openPage(
      `${site.url}?path=/story/lab--lab#lab=${Buffer.from(JSON.stringify(state)).toString('base64url')}`,
    );
  const old = story((await open({ v: 1, code: 'console.log(6 * 7)' })).page);
  expect(await textOf(old, 'output')).toContain('42');
  const other = story((await open({ v: 2, code: 'puts 1', language: 'ruby' })).page);
  await other.getByText('a language that this lab does not have').waitFor();
  expect(await other.locator('.cm-content').textContent()).toBe('puts 1');
});
