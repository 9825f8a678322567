// Films one lap of the built ring, and photographs five views, for the README.
import { chromium } from 'playwright';
import sharp from 'sharp';
import { bundle } from './bundle.ts';
import { chromiumOptions } from './chromium.ts';
import { serve } from './serve.ts';

const STEPS = 5;
const FRAME = 40;
const FRAMES_IN_A_TURN = 14;
const REST = 900;

const browser = await chromium.launch(await chromiumOptions());
const page = await browser.newPage({
  viewport: { width: 820, height: 416 },
  deviceScaleFactor: 1.25,
});
// The page's time moves only when told, so the film is the same on any machine.
await page.clock.install({ time: 0 });
await page.addStyleTag({ path: 'packages/react/dist/styles.css' });
await page.addScriptTag({
  content: (await bundle('scripts/picture-page.tsx')).code,
  type: 'module',
});
await page.waitForSelector('svg');
await page.clock.pauseAt(60_000);

const frames: Buffer[] = [];
const delay: number[] = [];
for (let step = 0; step < STEPS; step++) {
  frames.push(await page.screenshot());
  delay.push(REST);
  await page.evaluate(() => dispatchEvent(new Event('step')));
  for (let frame = 0; frame < FRAMES_IN_A_TURN; frame++) {
    await page.clock.runFor(FRAME);
    frames.push(await page.screenshot());
    delay.push(FRAME);
  }
  await page.clock.runFor(REST);
}

const gallery = await browser.newPage({
  viewport: { width: 900, height: 1600 },
  deviceScaleFactor: 1.25,
});
// The lab fetches Clang from beside its page.
const engine = await serve('packages/c/engine');
await gallery.route(engine.url, (route) =>
  route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }),
);
await gallery.goto(engine.url);
for (const name of ['react', 'lab'])
  await gallery.addStyleTag({ path: `packages/${name}/dist/styles.css` });
await gallery.addScriptTag({
  content: (await bundle('scripts/gallery-page.tsx')).code,
  type: 'module',
});
await gallery.waitForSelector('#lab .cm-line[aria-current]', { timeout: 120_000 });
await gallery.$eval('#lab .cm-scroller', (scroller) => {
  const lines = [...scroller.querySelectorAll<HTMLElement>('.cm-line')];
  scroller.scrollTop = lines.find((line) => line.textContent.startsWith('void drop'))!.offsetTop;
});
for (const name of ['ring', 'plain', 'wheel', 'lesson', 'lab']) {
  await sharp(await gallery.locator(`#${name}`).screenshot())
    .png({ palette: true })
    .toFile(`docs/gallery/${name}.png`);
}
await browser.close();
await engine.close();

await sharp(frames, { join: { animated: true } })
  .gif({ delay, colours: 48, dither: 0, interFrameMaxError: 1 })
  .toFile('docs/ring.gif');
