// What a page cannot do to itself. These run in Node, and tests call them through `commands`.
import type { BrowserCommand } from 'vitest/node';
import type {} from '@vitest/browser-playwright';

const emulate: BrowserCommand<[media: object]> = ({ page }, media) => page.emulateMedia(media);

/** Sends a real mouse or touch event, at a point in the test's own frame. */
const input: BrowserCommand<
  [device: 'mouse' | 'touch', phase: 'down' | 'move' | 'up', x: number, y: number]
> = async (context, device, phase, x, y) => {
  const frame = await context.frame();
  const box = (await (await frame.frameElement()).boundingBox())!;
  const scale = box.width / (await frame.evaluate(() => innerWidth));
  const point = { x: box.x + x * scale, y: box.y + y * scale };
  const { page } = context;
  if (device === 'mouse') {
    await page.mouse.move(point.x, point.y);
    if (phase !== 'move') await page.mouse[phase]();
    return;
  }
  touches ??= await context.context.newCDPSession(page);
  const type = ({ down: 'touchStart', move: 'touchMove', up: 'touchEnd' } as const)[phase];
  await touches.send('Input.dispatchTouchEvent', {
    type,
    touchPoints: phase === 'up' ? [] : [point],
  });
};

let touches: import('playwright').CDPSession | undefined;

export const commands = { emulate, input };
