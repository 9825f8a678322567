// To add a case, put it in the page's `cases`, `open` it, and say what each key should bring.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.ts';
import { serve } from '../../scripts/serve.ts';
import { orca } from './orca.ts';

const folder = '.vitest/screen-reader';
mkdirSync(folder, { recursive: true });
writeFileSync(`${folder}/page.js`, (await bundle('test/engines/screen-reader-page.tsx')).code);
copyFileSync('packages/react/dist/styles.css', `${folder}/styles.css`);
writeFileSync(
  `${folder}/index.html`,
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Cases</title>
  <link rel="stylesheet" href="styles.css"><body><script type="module" src="page.js"></script>`,
);
const site = await serve(folder);
afterAll(site.close);

let reader;
beforeAll(async () => void (reader = await orca()), 180_000);
afterAll(() => reader?.close(), 60_000);

/** Loads a case. Move by keys from here: Orca may not speak a focus that a script moves. */
async function open(name) {
  await reader.page.goto(new URL(`index.html?${name}`, site.url).href);
  await reader.hear(`Case ${name}`);
}

/** The key brings just this speech. Anything that trails after it fails the next key. */
const says = async (key, speech) =>
  expect(await reader.press(key, speech.split(' | ').at(-1))).toBe(speech);

test('a ring says its name and size once, and then only each item and its mark', async () => {
  await open('ring');
  await says('Tab', 'On call List with 4 items | Ada.');
  await says('Right', 'Bo.');
  await says('Right', 'Cy. | away.');
  await says('Home', 'Ada.');
  await says('Tab', 'After push button.');
});

test('a windowed ring says the size of the whole list', async () => {
  await open('window');
  await says('Tab', 'Seats List with 1000 items | Seat 1.');
  await says('Left', 'Seat 1000.');
  await says('Tab', 'After push button.');
});

test.each(['picture', 'strip'])('a %s says its list and its marks', async (name) => {
  await open(name);
  const speech = await reader.press('g', 'Cy: away.');
  expect(speech).toContain('Rota image');
  expect(speech).toContain('The current list is Ada, Bo, Cy, Di. Cy: away.');
});

test('the controls say their names, and the head after a step', async () => {
  await open('controls');
  expect(await reader.press('Tab', 'Play push button.')).toContain('List controls panel.');
  await reader.press('Tab', 'Back push button.');
  await reader.press('Tab', 'Forward push button.');
  expect(await reader.press('space', '2 of 4')).toMatch(/(^| \| )Bo, 2 of 4$/);
  await says('space', 'Cy, 3 of 4');
});

/** Presses a key that brings some announcements in any order, and checks that each is said once. */
async function announces(key, ...news) {
  let speech = await reader.press(key, news[0]);
  for (const one of news) if (!speech.includes(one)) speech += await reader.hear(one);
  expect(news.map((one) => speech.split(one).length - 1)).toEqual(news.map(() => 1));
}

test('the quiz asks, and then says the result and the new caption', async () => {
  await open('quiz');
  await reader.page.focus('[data-part=quiz] select');
  await reader.hear('combo box');
  await reader.press('Down', 'Ada.');
  await reader.press('Tab', 'Check push button.');
  await announces('space', 'Not quite: you picked Ada, and it lands on Bo.', 'Now it is Bo.');
});

test("a lesson's own question is said with its choices, and then the verdict", async () => {
  await open('question');
  await reader.page.focus('[data-part=choice]');
  expect(await reader.hear('Cy push button')).toContain('Who is next?');
  await reader.press('Tab', 'Bo push button.');
  await announces('space', 'Turns go clockwise.', 'Now it is Bo.');
});

test('a rota passes over who is away, and says where an item was moved', async () => {
  await open('rota');
  await says('Tab', 'Rota List with 4 items | Ada.');
  await says('Right', 'Bo.');
  await says('Right', 'Di.');
  await announces('alt+Up', 'Di moved to 3 of 4');
});

test('a wheel says that it spins, and then who won', async () => {
  await open('wheel');
  expect(await reader.press('Tab', 'Spin push button.')).toContain('Raffle panel');
  expect(await reader.press('space', 'Spinning')).not.toContain('Cy');
  await reader.hear('Cy wins');
});
