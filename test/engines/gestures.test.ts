// Rings among a page's own gestures: pinching, and the drag of a carousel.
import { cpSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.ts';
import { folder, headOf, show, soon } from './elements-page.ts';

beforeAll(async () => {
  const { code } = await bundle('test/engines/hosts-page.tsx');
  writeFileSync(`${folder}/hosts.js`, `(() => {${code}})()`);
  cpSync('node_modules/swiper/swiper.css', `${folder}/swiper.css`, { dereference: true });
});

async function open(kind, inCarousel, options) {
  const page = await show(
    `<meta name="viewport" content="width=device-width"><link rel="stylesheet" href="swiper.css">
    <main></main><script src="hosts.js"></script><script>start('${kind}', ${inCarousel})</script>`,
    { viewport: { width: 400, height: 700 }, reducedMotion: 'reduce', ...options },
  );
  const centres = [];
  for (const ptr of [1, 2, 3, 4]) {
    const box = await page.locator(`[data-part=item][data-ptr="${ptr}"]`).boundingBox();
    centres.push({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
  }
  const device = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    device.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map((point, id) => ({ ...point, id })),
    });
  return { page, centres, touch };
}

const PHONE = { hasTouch: true, isMobile: true };
const toward = (from, to, share) => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});
const SHARES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];

describe.each(['react', 'element'])('a ring (%s)', (kind) => {
  test('lets two fingers zoom the page, and keeps its value', async () => {
    const { page, centres, touch } = await open(kind, false, PHONE);
    const [top, right] = centres;
    const other = toward(right, top, 0.3);
    await touch('touchStart', right);
    await touch('touchStart', right, other);
    for (const share of SHARES) {
      const down = { x: right.x - 60, y: right.y + 250 };
      await touch('touchMove', toward(right, down, share), toward(other, top, share));
    }
    await touch('touchEnd');
    await soon(() => page.evaluate('visualViewport.scale')).toBeGreaterThan(1.3);
    expect(await headOf(page, 'main')).toBe('a');
  });

  test.each(['mouse', 'touch'])('keeps a drag by %s from the carousel around it', async (by) => {
    const { page, centres, touch } = await open(kind, true, by === 'touch' && PHONE);
    async function drag(from, to) {
      const path = SHARES.map((share) => toward(from, to, share));
      if (by === 'touch') {
        await touch('touchStart', from);
        for (const point of path) await touch('touchMove', point);
      } else {
        await page.mouse.move(from.x, from.y);
        await page.mouse.down();
        for (const { x, y } of path) await page.mouse.move(x, y);
      }
      const moved = await page.evaluate('Math.abs(swiper.translate)');
      await (by === 'touch' ? touch('touchEnd') : page.mouse.up());
      return moved;
    }
    const [top, right, , left] = centres;
    expect(await drag(right, { x: top.x, y: top.y + 30 })).toBe(0);
    await soon(() => headOf(page, 'main')).toBe('b');
    // From the middle, the carousel still has its own drag.
    expect(await drag(toward(left, right, 0.5), left)).toBeGreaterThan(50);
  });
});

test('React can give an element a form by its id', async () => {
  const { page } = await open('element', false);
  expect(await page.evaluate(`[$('clist-ring').form.id, [...new FormData($('form'))]]`)).toEqual([
    'far',
    [['letter', 'a']],
  ]);
});
