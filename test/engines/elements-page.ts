// Pages for the custom elements, as files beside the built scripts. Needs `npm run build`.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { afterAll, expect, onTestFinished } from 'vitest';
import { chromiumOptions } from '../../scripts/chromium.ts';

export const folder = resolve('.vitest/elements');
mkdirSync(folder, { recursive: true });
for (const name of ['clist.js', 'clist-lab.js']) {
  cpSync(`packages/elements/dist/${name}`, `${folder}/${name}`);
}

export const SCRIPT = '<script src="clist.js"></script>';
export const LAB_SCRIPT = '<script src="clist-lab.js"></script>';

/** Keeps each of the elements' events that reaches the document in `heard`. */
const LISTENER = `<script>
  var heard = [], $ = (selector) => document.querySelector(selector);
  for (const type of ['change', 'answer', 'result']) document.addEventListener(type, (event) => heard.push(event.detail));
</script>`;

/** The `file:` address of a page. */
export function writePage(html, head = '<meta charset="utf-8">') {
  writeFileSync(`${folder}/index.html`, `<!doctype html>${head}${LISTENER}${html}`);
  return pathToFileURL(`${folder}/index.html`).href;
}

let launched;
afterAll(async () => (await launched)?.close());

/** A tab in Chromium with the network off, and the errors that it logs. */
export async function openOffline(url, options = {}) {
  const browser = await (launched ??= chromium.launch(await chromiumOptions()));
  const page = await browser.newPage({ offline: true, ...options });
  const problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.setDefaultTimeout(15_000);
  await page.goto(url);
  return { page, problems };
}

/** A page for one test, which fails if the page logs an error. */
export async function show(html, options = {}) {
  const { page, problems } = await openOffline(writePage(html), options);
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  return page;
}

export const soon = (read) => expect.poll(read, { timeout: 15_000 });

/** The text of the item that a ring draws as its head. */
export const headOf = (page, ring = 'clist-ring') =>
  page.locator(`${ring} [role=option][aria-selected=true]`).getAttribute('aria-label');
