// The wheel among a page's own gestures, in other windows, and on paper.
import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { withImports } from '../../scripts/stylesheet.ts';
import { openPage } from '../chromium-page.ts';
import { scriptOf } from './from-source.ts';

const CSS = `${withImports('packages/react/src/styles.css')} body { margin: 0 }`;
const PHONE = { hasTouch: true, isMobile: true };
const soon = (read) => expect.poll(read, { timeout: 15_000 });

const script = await scriptOf('test/engines/wheel-page.tsx');

async function open(options) {
  const viewport = { width: 400, height: 700 };
  const { page, problems } = await openPage('about:blank', { viewport, ...options });
  await page.setContent('<!doctype html><meta name="viewport" content="width=device-width">');
  await page.addStyleTag({ content: CSS + readFileSync('node_modules/swiper/swiper.css', 'utf8') });
  await page.addScriptTag({ content: script, type: 'module' });
  await page.waitForFunction('window.start');
  return { page, problems };
}

const along = ([x, y], [toX, toY], share) => ({
  x: x + (toX - x) * share,
  y: y + (toY - y) * share,
});

/** Moves real fingers, each along a line, and lifts them after `look`. The wheel's centre is at 200,200. */
async function swipe(page, lines, look = async () => {}) {
  const device = await page.context().newCDPSession(page);
  const touch = (type, some, share) =>
    device.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: some.map(([from, to], id) => ({ ...along(from, to, share), id })),
    });
  for (const at of lines.keys()) await touch('touchStart', lines.slice(0, at + 1), 0);
  for (let step = 1; step <= 12; step++) await touch('touchMove', lines, step / 12);
  const seen = await look();
  await touch('touchEnd', [], 1);
  await page.evaluate('new Promise((done) => setTimeout(done, 200))');
  return seen;
}

async function drag(page, [[from, to]], look = async () => {}) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 12 });
  const seen = await look();
  await page.mouse.up();
  return seen;
}

const line = (x, y, toX, toY) => [
  [x, y],
  [toX, toY],
];

describe('on a phone', () => {
  test('two fingers zoom the page, and start no draw', async () => {
    const { page } = await open(PHONE);
    await page.evaluate('start()');
    await swipe(page, [line(340, 230, 330, 480), line(340, 170, 320, 30)]);
    await soon(() => page.evaluate('visualViewport.scale')).toBeGreaterThan(1.3);
    expect(await page.evaluate('heard')).toEqual([]);
  });

  test.each([
    ['through the hub', line(205, 370, 200, 60)],
    ['beside the hub', line(270, 340, 280, 70)],
    ['from near the hub', line(130, 210, 130, 20)],
  ])('a swipe up %s scrolls, and starts no draw', async (_, path) => {
    const { page } = await open(PHONE);
    await page.evaluate('start()');
    await swipe(page, [path]);
    expect(await page.evaluate('[scrollY > 100, heard]')).toEqual([true, []]);
  });

  test.each([
    ['up its side', line(355, 270, 350, 110)],
    ['across its top', line(130, 50, 290, 60)],
    ['on the rim itself', line(393, 215, 370, 70)],
  ])('a swipe %s spins it, and scrolls nothing', async (_, path) => {
    const { page } = await open(PHONE);
    await page.evaluate('start()');
    await swipe(page, [path]);
    await soon(() => page.evaluate('[scrollY, heard]')).toEqual([0, ['spin', 'Cy']]);
  });
});

describe('in a carousel', () => {
  test.each([
    ['mouse', drag, {}],
    ['finger', swipe, PHONE],
  ])('a %s along the rim spins it, and the slide stays', async (_, move, options) => {
    const { page } = await open(options);
    await page.evaluate('start({ inCarousel: true })');
    const slid = () => page.evaluate('Math.abs(swiper.translate)');
    expect(await move(page, [line(290, 50, 110, 50)], slid)).toBe(0);
    await soon(() => page.evaluate('heard')).toEqual(['spin', 'Cy']);
  });

  test('a finger through the middle moves the slide, and starts no draw', async () => {
    const { page } = await open(PHONE);
    await page.evaluate('start({ inCarousel: true })');
    await swipe(page, [line(360, 250, 40, 250)]);
    expect(await page.evaluate('[swiper.activeIndex, heard]')).toEqual([1, []]);
  });
});

test.each([
  ['an iframe', `document.body.appendChild(document.createElement('iframe')).contentWindow`],
  ['a popup', `open('', '', 'width=420,height=600')`],
])('in %s it turns by the frames of that window, and takes a flick', async (_, openWindow) => {
  const { page, problems } = await open();
  await page.addStyleTag({ content: 'iframe { width: 400px; height: 600px; border: 0 }' });
  await page.evaluate(`{
    window.other = ${openWindow};
    other.document.head.append(document.querySelector('style').cloneNode(true));
    start({ into: other.document.body, duration: 1.5 });
    // The tab behind a popup may be hidden, and then has no frames.
    requestAnimationFrame = () => 0;
    window.turns = 0;
    new MutationObserver(() => turns++).observe(other.document.querySelector('[data-part=rotor]'), { attributes: true });
  }`);
  await soon(() => page.context().pages().length).toBe(openWindow.startsWith('open') ? 2 : 1);
  await drag(page.context().pages().at(-1), [line(110, 50, 290, 50)]);
  await page.evaluate('turns = 0');
  await soon(() => page.evaluate('heard')).toEqual(['spin', 'Cy']);
  expect(await page.evaluate('turns')).toBeGreaterThan(8);
  const lit = await page.evaluate(`other.document.querySelector('[data-winner]').textContent`);
  expect([lit, problems]).toEqual(['Cy', []]);
});

test('on a dark page that is printed, the dimmed names and the hub can be read', async () => {
  const { page } = await open();
  await page.addStyleTag({ content: 'body { color: #e8eaf2; background: #12141c }' });
  await page.evaluate('start()');
  await page.getByRole('button').click();
  await soon(() => page.evaluate('heard')).toEqual(['spin', 'Cy']);
  await page.emulateMedia({ media: 'print', reducedMotion: 'reduce' });
  // A printer leaves out the backgrounds that do not insist.
  await page.evaluate(`for (const each of document.querySelectorAll('body, button'))
    if (getComputedStyle(each).printColorAdjust !== 'exact') each.style.background = 'none'`);
  const spread = async (target) => {
    const box = await target.boundingBox();
    const clip = { ...box, y: box.y + box.height / 4, height: box.height / 2 };
    const greys = await sharp(await page.screenshot({ clip }))
      .greyscale()
      .raw()
      .toBuffer();
    return Math.max(...greys) - Math.min(...greys);
  };
  for (const target of [page.locator('text', { hasText: 'Bo' }), page.getByRole('button')]) {
    await soon(() => spread(target)).toBeGreaterThan(110);
  }
});
