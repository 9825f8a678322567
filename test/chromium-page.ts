import { chromium } from 'playwright';
import { onTestFinished } from 'vitest';
import { chromiumOptions } from '../scripts/chromium.ts';

/** A page for one test, and the errors and warnings that it logs. */
export async function openPage(url, options = {}) {
  const browser = await chromium.launch(await chromiumOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage(options);
  const problems = [];
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()),
  );
  page.on('pageerror', (error) => problems.push(error.message));
  await page.goto(url);
  return { page, problems };
}
