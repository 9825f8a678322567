import { mkdirSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.ts';
import { serve } from '../../scripts/serve.ts';
import { firefox, webkit } from './drivers.ts';

const folder = '.vitest/engines';
mkdirSync(folder, { recursive: true });
writeFileSync(`${folder}/page.js`, (await bundle('test/engines/page.tsx')).code);
writeFileSync(
  `${folder}/index.html`,
  '<!doctype html><meta charset="utf-8"><body><script type="module" src="page.js"></script>',
);
const site = await serve(folder);
afterAll(site.close);

describe.each([
  ['Firefox', firefox],
  ['WebKit', webkit],
])('in %s', (name, open) => {
  let browser;
  beforeAll(async () => void (browser = await open(site.url)), 90_000);
  afterAll(() => browser?.close());

  const measure = () => browser.evaluate('window.measure?.() ?? []');
  const settled = () =>
    expect.poll(
      async () =>
        (await measure()).map(({ angle, isHead }) => `${angle}${isHead ? '*' : ''}`).join(' '),
      { timeout: 15_000 },
    );

  test('items lie evenly on a circle, with their labels inside them', async () => {
    await settled().toBe('0* 60 120 180 240 300');
    const items = await measure();
    const distances = items.map(({ x, y }) => Math.hypot(x - 200, y - 200));
    expect(Math.max(...distances) - Math.min(...distances)).toBeLessThan(1);
    expect(items.filter((item) => !item.labelFits)).toEqual([]);
  });

  test("the band's labels lie along it, each in the middle of its share", async () => {
    const labels = await browser.evaluate('measureBand()');
    expect(labels.map(({ angle }) => Math.round(angle / 10) * 10 + 0)).toEqual([
      0, 60, 120, 180, 240, 300,
    ]);
    expect(labels.filter(({ near, far }) => near < 180 || far > 194)).toEqual([]);
    // WebKit scrambles Arabic on a path.
    expect(labels.map(({ onPath }) => +onPath)).toEqual([1, 1, 0, 1, 1, 1]);
  });

  test("a theme's colour and the fallbacks are painted", async () => {
    const png = await browser.screenshot();
    writeFileSync(`${folder}/${name}.png`, png, 'base64');
    const [head, other] = await measure();
    const colorIn = ({ x, y, radius }) =>
      browser.evaluate(`colorAt("${png}", ${x}, ${y + radius * 0.7})`);
    expect(await colorIn(head)).toEqual([0, 100, 50]);
    // 13% of #8b8fc7 over black.
    const misses = (await colorIn(other)).map((channel, at) =>
      Math.abs(channel - [18, 19, 26][at]),
    );
    expect(Math.max(...misses)).toBeLessThanOrEqual(2);
  });

  test('a click and then a key turn the ring', async () => {
    const { x, y } = (await measure())[2];
    await browser.click(x, y);
    await settled().toBe('240 300 0* 60 120 180');
    await browser.pressRight();
    await settled().toBe('180 240 300 0* 60 120');
    expect(await browser.evaluate('document.activeElement.getAttribute("role")')).toBe('listbox');
  });
});
