// Compares what a converter makes of a saved picture with what Chromium shows of the live view.
import { resolve } from 'node:path';
import { CListRing } from '@clist/react';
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
    openPage('about:blank', { viewport: { width: 520, height: 3100 } }),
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

  // Chromium is also the judge of what a colour means.
  const colors = [
    'RebeccaPurple',
    'red',
    '#1a8',
    '#12345680',
    'rgb(10%, 50%, 90%)',
    'rgba(1, 2, 3, .5)',
    'hsl(-40deg 70% 40% / 80%)',
    'hsl(0.3turn, 100%, 70%)',
    'hwb(200 10% 30%)',
    'hwb(0 80% 80%)',
    'lab(50 40 -30)',
    'lch(70% 40 130)',
    'oklab(0.6 -0.1 0.05)',
    'oklch(70% 0.12 250)',
    'color(srgb-linear 0.2 0.5 0.1)',
    'color(display-p3 0.7 0.4 0.3)',
    'light-dark(tan, navy)',
    'color-mix(in srgb, 20% red, #00f8 30%)',
    'color-mix(in oklab, teal, gold 30%)',
  ];
  const meant = await page.evaluate(
    (all) =>
      all.map((color) => {
        document.body.style.color = `rgb(from ${color} r g b / alpha)`;
        const [r, g, b, alpha = 1] = getComputedStyle(document.body)
          .color.match(/[\d.]+/g)
          .map(Number);
        return [r, g, b, alpha];
      }),
    colors,
  );
  colors.forEach((color, at) => {
    const svg = toSVG(<CListRing items="a" overlay={<circle id="dot" fill={color} />} />);
    const [, hex, alpha = 1] = /id="dot" fill="#(\w+)"(?: fill-opacity="([\d.]+)")?/.exec(svg);
    const saved = [...Buffer.from(hex, 'hex')].map((value) => value / 255);
    expect([...saved, +alpha], `${color}`).toEqual(
      meant[at].map((value) => expect.closeTo(value, 2)),
    );
  });
});
