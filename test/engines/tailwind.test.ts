// The stylesheets beside what Tailwind 4 compiles, in either order.
import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';
import { expect, test } from 'vitest';
import { inLayer, withImports } from '../../scripts/stylesheet.ts';
import { openPage } from '../chromium-page.ts';
import { scriptOf } from './from-source.ts';

const sheets = ['react', 'lab'].map((name) => withImports(`packages/${name}/src/styles.css`));
const [plain, layered] = [sheets.join(''), sheets.map(inLayer).join('')];

const UTILITIES = 'flex font-serif text-red-600 [&_button]:rounded-none';
const compiler = await compile(readFileSync('node_modules/tailwindcss/index.css', 'utf8'));
const tailwind = compiler.build(UTILITIES.split(' '));
const script = await scriptOf('test/engines/tailwind-page.tsx');

async function open() {
  const { page, problems } = await openPage('about:blank', { reducedMotion: 'reduce' });
  await page.setContent('<!doctype html><style id="sheet"></style><main></main>');
  await page.addScriptTag({ content: script, type: 'module' });
  await page.locator('.cm-editor').first().waitFor();
  const use = (css) =>
    page.evaluate((text) => (document.querySelector('#sheet').textContent = text), css);
  return { page, problems, use };
}

/** How each root, and the first button in it, has taken the utilities. */
const utilitiesTaken = (page) =>
  page.$$eval('main > *', (roots) =>
    roots.map((root) => {
      const { display, fontFamily } = getComputedStyle(root);
      const { borderRadius } = getComputedStyle(root.querySelector('.clist-button'));
      return display === 'flex' && fontFamily.includes('Georgia') && borderRadius === '0px';
    }),
  );

test('utilities win over the layered stylesheets, and not over the plain ones', async () => {
  const { page, use } = await open();
  await page.$$eval(
    'main > *',
    (roots, names) => roots.forEach((root) => (root.className += ` ${names}`)),
    UTILITIES,
  );
  const taken = [];
  for (const css of [tailwind + layered, layered + tailwind, tailwind + plain]) {
    await use(css);
    taken.push(await utilitiesTaken(page));
  }
  expect(taken).toEqual([true, true, false].map((wins) => Array(5).fill(wins)));
});

test("Tailwind's reset leaves the components as they look without it", async () => {
  const { page, problems, use } = await open();
  const looks = () =>
    // The browser draws sliders and check boxes by itself.
    page.$$eval('main *:not(svg *, .cm-editor *, [type=range], [type=checkbox])', (elements) =>
      elements
        .filter((element) => element.checkVisibility())
        .map((element) => {
          const style = getComputedStyle(element);
          const names = [
            'backgroundColor',
            'color',
            'fontSize',
            'fontWeight',
            'padding',
            'margin',
            'borderWidth',
            'borderRadius',
            'listStyleType',
          ];
          const name = `${element.localName}.${element.getAttribute('class') ?? element.dataset.part ?? ''}`;
          return `${name} ${names.map((each) => style[each]).join(' | ')}`;
        }),
    );
  await use(`body { margin: 0; line-height: 1.5 } ${plain}`);
  const alone = await looks();
  await use(layered + tailwind);
  expect(alone.length).toBeGreaterThan(100);
  expect([await looks(), problems]).toEqual([alone, []]);
});
