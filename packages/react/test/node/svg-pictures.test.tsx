// @module-tag long
// Compares what a converter makes of a saved picture with what Chromium shows of the live view.
import { resolve } from 'node:path';
import { toSVG } from '@clist/react/svg';
import sharp from 'sharp';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { openPage } from '../../../../test/chromium-page.ts';
import { VIEWS } from './svg-page.tsx';

/** Blurred, so that the two programs' ways of smoothing an edge do not count. */
const pixelsOf = (image) => image.removeAlpha().blur(2).raw().toBuffer();

/**
 * How unlike two pictures are, where 1 is the most that passes. A missing letter shows in the
 * greatest difference of any channel, and a wrong shade in the share of channels that differ a little.
 */
async function difference(svg, live) {
  const saved = await pixelsOf(sharp(Buffer.from(svg)));
  expect(saved.length).toBe(live.length);
  const gaps = saved.map((value, at) => Math.abs(value - live[at]));
  const greatest = gaps.reduce((most, gap) => Math.max(most, gap));
  const share = gaps.reduce((count, gap) => count + (gap > 5), 0) / gaps.length;
  return Math.max(greatest / 50, share / 0.04);
}

test('converted, a picture looks like the live view, light and dark', async () => {
  const [{ output }, { page, problems }] = await Promise.all([
    build({
      logLevel: 'error',
      build: {
        write: false,
        minify: false,
        rolldownOptions: { input: resolve(import.meta.dirname, 'svg-page.tsx') },
      },
    }),
    openPage('about:blank', { viewport: { width: 520, height: 5400 } }),
  ]);
  await page.addScriptTag({ content: output[0].code, type: 'module' });
  await page.waitForFunction(() => globalThis.show);

  const pictures = Object.entries(VIEWS).flatMap(([name, view]) =>
    ['light', 'dark'].map((theme) => {
      const svg = toSVG(view, { theme });
      return { name, theme, svg, width: +/ width="(\d+)"/.exec(svg)[1] };
    }),
  );
  const boxes = await page.evaluate(
    (all) => all.map(({ name, theme, width }) => globalThis.show(name, theme, width)),
    pictures,
  );
  const shot = await page.screenshot();
  const lives = await Promise.all(boxes.map((box) => pixelsOf(sharp(shot).extract(box))));
  for (const [at, { name, theme, svg }] of pictures.entries()) {
    expect(svg).not.toMatch(
      /var\(|color-mix|\(from|currentColor|textPath|pathLength|foreignObject/i,
    );
    expect(await difference(svg, lives[at]), `${name}, ${theme}`).toBeLessThan(1);
  }
  expect(problems).toEqual([]);

  // The measure notices small faults: a letter gone from the band, level letters, no dashes, a paler band.
  for (const [fault, replacement = ''] of [
    [/(?<=>)b(?=<)/],
    [/ rotate\([^)]*\)(?=">.<)/g],
    [/stroke-dasharray="[^"]*"/g],
    [/fill-opacity="0.21"/g, 'fill-opacity="0.13"'],
  ]) {
    const faulty = pictures[0].svg.replace(fault, replacement);
    expect(await difference(faulty, lives[0]), `${fault}`).toBeGreaterThan(1);
  }
});
