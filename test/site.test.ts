// The static Storybook, served from a sub-path. Needs `npm run build:storybook`.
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
    'Components',
    'Recipes',
    'Lessons',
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
