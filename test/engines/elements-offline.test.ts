import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { firefox, webkit } from './drivers.ts';
import { folder, LAB_SCRIPT, openOffline, SCRIPT, soon, writePage } from './elements-page.ts';

// Not every driver can turn the network off, but this policy does, and reports each attempt.
// The encoding is wrong on purpose, as it often is on a course's site.
const HEAD = `<meta charset="windows-1252">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src file: blob: 'unsafe-inline' 'wasm-unsafe-eval'">
<script>
  var problems = [], inside = (tag, selector) => $(tag).shadowRoot.querySelector(selector);
  addEventListener('securitypolicyviolation', (event) => problems.push(event.blockedURI));
  addEventListener('error', (event) => problems.push(event.message));
</script>`;

const BODY = `${SCRIPT}${LAB_SCRIPT}
<form><clist-ring name="who" items='["Ada","Bo","Cy","Di"]' ptr="2"></clist-ring></form>
<clist-wheel items="1&hellip;3"></clist-wheel>
<clist-lesson name="josephus" input='{"people":7}' step="3" quiz></clist-lesson>
<clist-lab exercise="survivor" autorun>
  function survivor(people, every) {
    let at = 0;
    for (let n = 2; n &lt;= people; n++) at = (at + every) % n;
    return at + 1;
  }
</clist-lab>`;

async function chromium(url) {
  const { page } = await openOffline(url);
  return {
    evaluate: (expression) => page.evaluate(expression),
    click: (x, y) => page.mouse.click(x, y),
    pressRight: () => page.keyboard.press('ArrowRight'),
    screenshot: async () => (await page.screenshot()).toString('base64'),
    close: () => page.close(),
  };
}

describe.each([
  ['Chromium', chromium],
  ['Firefox', firefox],
  ['WebKit', webkit],
])('from a file, with no network, in %s', (name, open) => {
  let browser;
  beforeAll(async () => void (browser = await open(writePage(BODY, HEAD))), 90_000);
  afterAll(() => browser?.close());
  const sees = (expression) => soon(() => browser.evaluate(expression));

  test('the ring takes a click and a key, and its form follows', async () => {
    await sees(`!!inside('clist-ring', '[data-part=item]')`).toBe(true);
    const { x, y, width, height } = await browser.evaluate(
      `inside('clist-ring', '[data-part=item][data-ptr="3"]').getBoundingClientRect().toJSON()`,
    );
    await browser.click(x + width / 2, y + height / 2);
    await browser.pressRight();
    await sees('heard.splice(0, heard.length > 1 ? 9 : 0).map((list) => list.head)').toEqual([
      'Cy',
      'Di',
    ]);
    expect(await browser.evaluate(`new FormData($('form')).get('who')`)).toBe('Di');
  });

  test('the wheel reads its range, and spins', async () => {
    await browser.evaluate(`void $('clist-wheel').spin({ to: 3, duration: 0.2 })`);
    await sees(`inside('clist-wheel', '[data-part=winner]')?.textContent`).toContain('3');
    expect(await browser.evaluate('heard.pop().toArray()')).toEqual([3, 1, 2]);
  });

  test('the lesson opens on its step, with its styles', async () => {
    await sees(`inside('clist-lesson', '.clist-player').dataset.step`).toBe('3');
    await sees(`getComputedStyle(inside('clist-lesson', '.clist-field')).display`).toBe('grid');
  });

  test('the lab runs the program in its text, and checks it', async () => {
    await sees(`inside('clist-lab', '[data-part=result]')?.dataset.result`).toBe('right');
    await browser.evaluate(`void (heard.length = 0)`);
    await browser.evaluate(`inside('clist-lab', '[data-action=run]').click()`);
    await sees('heard.at(-1)?.passed').toBe(true);
    await browser.evaluate(`$('clist-lab').scrollIntoView()`);
    writeFileSync(`${folder}/${name}.png`, await browser.screenshot(), 'base64');
  });

  test('nothing was fetched, and nothing failed', async () => {
    expect(await browser.evaluate('problems')).toEqual([]);
  });
});
