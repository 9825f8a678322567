// The elements in other people's pages: a slide deck, a Vue app and a server.
import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { aliasesTo } from '../../scripts/packages.ts';
import { folder, headOf, LAB_SCRIPT, show, soon } from './elements-page.ts';

async function showDeck(slide, options = {}) {
  for (const file of ['reveal.js', 'reveal.css'])
    cpSync(`node_modules/reveal.js/dist/${file}`, `${folder}/${file}`);
  const page = await show(
    `<link rel="stylesheet" href="reveal.css"><script src="reveal.js"></script>${LAB_SCRIPT}
    <div class="reveal" style="font-size: 42px"><div class="slides"><section>First</section><section>${slide}</section><section>Last</section></div></div>
    <script>var ready = Reveal.initialize({ transition: 'none' }).then(() => Reveal.slide(1))</script>`,
    { viewport: { width: 640, height: 480 }, ...options },
  );
  await page.evaluate('ready');
  return { page, slide: () => page.evaluate('Reveal.getIndices().h') };
}

const RING = '<clist-ring items="a, b, c, d"></clist-ring>';
async function centreOf(page, ptr) {
  const { x, y, width, height } = await page
    .locator(`[data-part=item][data-ptr="${ptr}"]`)
    .boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('in reveal.js, the keys that an element uses do not turn the slide, and the others do', async () => {
  const { page, slide } = await showDeck(`${RING}<clist-wheel items="a, b"></clist-wheel>
    <clist-lesson name="pointerTour"></clist-lesson><clist-lab code=""></clist-lab>`);
  await page.locator('clist-ring svg').press('ArrowRight');
  expect([await headOf(page), await slide()]).toEqual(['b', 1]);
  await page.locator('clist-lesson .clist-player').press('ArrowRight');
  expect([await page.locator('.clist-player').getAttribute('data-step'), await slide()]).toEqual([
    '1',
    1,
  ]);
  await page.getByRole('button', { name: 'Spin' }).press(' ');
  expect([await page.locator('[data-spinning]').count(), await slide()]).toEqual([1, 1]);
  for (const field of ['clist-lesson textarea', '.cm-content']) {
    await page.locator(field).pressSequentially('n n');
    expect(await page.locator(field).evaluate((one) => one.value ?? one.textContent)).toContain(
      'n n',
    );
    expect(await slide()).toBe(1);
  }
  await page.getByRole('button', { name: 'Spin' }).press('ArrowRight');
  expect(await slide()).toBe(2);
});

test('in a scaled deck, the ring follows a mouse and a finger, and the slide stays', async () => {
  const { page, slide } = await showDeck(RING, { hasTouch: true, reducedMotion: 'reduce' });
  expect(await page.evaluate('Reveal.getScale()')).toBeLessThan(0.7);
  const [top, right] = [await centreOf(page, 1), await centreOf(page, 2)];
  await page.mouse.move(right.x, right.y);
  await page.mouse.down();
  await page.mouse.move(top.x, top.y, { steps: 6 });
  await page.mouse.up();
  await soon(() => headOf(page)).toBe('b');

  const device = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    device.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', right);
  for (const y of [right.y, top.y]) await touch('touchMove', { x: (right.x + top.x) / 2 - 10, y });
  await touch('touchMove', top);
  await touch('touchEnd');
  await soon(() => headOf(page)).toBe('c');
  expect(await slide()).toBe(1);
});

test('a Vue app imports the elements, binds them and hears them', async () => {
  const source = `
    import '@clist/elements/lab';
    import { CList } from '@clist/core';
    import { createApp } from 'vue/dist/vue.esm-browser.prod.js';
    const app = createApp({
      data: () => ({ people: [{ name: 'Ada' }, { name: 'Bo' }], ptr: 2, list: CList.of(1, 2), isOurs: false }),
      methods: { changed({ detail }) { this.ptr = detail.ptr; this.isOurs = detail instanceof CList; } },
      template: \`<clist-ring :ptr="ptr" :items="people" @change="changed" /><output>{{ ptr }} {{ isOurs }}</output>
        <button @click="people = [...people, { name: 'Cy' }]; ptr = 3">Add</button>
        <clist-wheel :list="list" /><clist-lesson name="josephus" :input="{ people: 5 }" step="2" quiz />
        <clist-lab autorun>let at = {{ ptr }};</clist-lab>\`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('clist-');
    app.mount('main');`;
  const entry = `${folder}/main.js`;
  writeFileSync(entry, source);
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: aliasesTo('built') },
    build: {
      outDir: folder,
      emptyOutDir: false,
      minify: false,
      lib: { entry, formats: ['iife'], name: 'app', fileName: () => 'vue-app.js' },
    },
  });
  const page = await show('<main></main><script src="vue-app.js"></script>');
  expect(await headOf(page)).toBe('Bo');
  await page.locator('clist-ring svg').press('ArrowRight');
  expect(await page.locator('main > output').textContent()).toBe('1 true');
  await page.getByRole('button', { name: 'Add' }).click();
  expect(await headOf(page)).toBe('Cy');
  expect(await page.getByRole('checkbox').isChecked()).toBe(true);
  expect(
    await page.evaluate(
      `$('clist-wheel').spin({ to: 2, duration: 0.1 }).then((list) => list.head)`,
    ),
  ).toBe(2);
  await soon(() => page.locator('.cm-content').textContent()).toBe('let at = 3;');
  await page.locator('[data-result=ran]').waitFor();
});

test.each([
  ['packages/elements', '@clist/elements'],
  ['.', 'clist/elements'],
])('a server can import and require them, in %s', (cwd, name) => {
  const program = `
    for (const entry of ['${name}', '${name}/lab']) { require(entry); void import(entry); }
    process.on('exit', () => console.log(typeof HTMLElement, typeof clist));`;
  expect(execFileSync(process.execPath, ['-e', program], { cwd, encoding: 'utf8' })).toBe(
    'undefined undefined\n',
  );
});
