import { expect, test } from 'vitest';
import { headOf, LAB_SCRIPT, SCRIPT, show, soon } from './elements-page.ts';

const RING = '<clist-ring items="Ada, Bo, Cy" ptr="2"></clist-ring>';
const LESSON = `<clist-lesson name="josephus" input='{"people":7}'></clist-lesson>`;
const stepOf = (page) => page.locator('clist-lesson .clist-player').getAttribute('data-step');

test('attributes are live, the pointer stays on its item, and only a user makes a change event', async () => {
  const page = await show(SCRIPT + RING);
  await page.evaluate(`$('clist-ring').setAttribute('items', 'Zed -> Cy -> Bo')`);
  await soon(() => page.getByRole('option', { name: 'Zed' }).count()).toBe(1);
  expect(await page.evaluate(`[$('clist-ring').ptr, $('clist-ring').items]`)).toEqual([
    3,
    ['Zed', 'Cy', 'Bo'],
  ]);
  await page.evaluate(`Object.assign($('clist-ring'), { ptr: 5, items: '1..6' })`);
  await soon(() => headOf(page)).toBe('5');
  await page.evaluate(`$('clist-ring').list = clist.CList.of('x', 'y').forward()`);
  await soon(() => headOf(page)).toBe('y');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  expect(
    await page.evaluate('heard.map((list) => [list instanceof clist.CList, list.head])'),
  ).toEqual([[true, 'x']]);
  await page.evaluate(`$('clist-ring').setAttribute('readonly', '')`);
  await soon(() => page.getByRole('img').count()).toBe(1);
});

test('a form submits, resets and disables the ring and the wheel, and a label names them', async () => {
  const page = await show(`${SCRIPT}<form><fieldset><label for="who">On call</label>
    <clist-ring id="who" name="who" items="Ada, Bo, Cy" ptr="2"></clist-ring>
    <clist-wheel name="prize" items="Tea, Cake"></clist-wheel></fieldset><button>Send</button></form>`);
  const data = () => page.evaluate(`String(new URLSearchParams(new FormData($('form'))))`);
  const change = async () => {
    await page.getByRole('listbox', { name: 'On call' }).press('ArrowRight');
    await page.evaluate(`$('clist-wheel').spin({ to: 2, duration: 0.1 })`);
  };
  await change();
  expect(await data()).toBe('who=Cy&prize=Cake');
  await page.evaluate(`$('form').reset()`);
  expect([await data(), await headOf(page)]).toEqual(['who=Bo&prize=Tea', 'Bo']);

  await page.evaluate(`$('fieldset').disabled = true`);
  expect(await data()).toBe('');
  expect(await page.getByRole('listbox').getAttribute('aria-disabled')).toBe('true');
  expect(await page.getByRole('button', { name: 'Spin' }).isDisabled()).toBe(true);
  await page.evaluate(`$('fieldset').disabled = false`);
  await change();
  await page.getByRole('button', { name: 'Send' }).click();
  await page.waitForURL(/\?who=Cy&prize=Cake$/);
});

test('a moved element keeps its state, and a removed one lets go', async () => {
  const page = await show(
    `${SCRIPT}${RING}${LESSON}<clist-wheel items="a, b"></clist-wheel><main></main>`,
  );
  await page.locator('clist-ring svg').press('ArrowRight');
  await page.locator('clist-lesson .clist-player').press('ArrowRight');
  await page.evaluate(
    `var all = [$('clist-ring'), $('clist-lesson'), $('clist-wheel')]; $('main').append(...all)`,
  );
  expect([await headOf(page), await stepOf(page)]).toEqual(['Cy', '1']);

  await page.locator('clist-lesson .clist-player').press(' ');
  await page.evaluate(`void (window.spin = all[2].spin({ duration: 600 }))`);
  await page.locator('[data-spinning]').waitFor();
  await page.evaluate(`$('main').replaceChildren()`);
  expect(await page.evaluate('spin')).toBeUndefined();
  expect(await page.evaluate('all.map((one) => one.shadowRoot.childNodes.length)')).toEqual([
    0, 0, 0,
  ]);
  await page.evaluate(`$('main').append(...all)`);
  expect(await headOf(page)).toBe('Cy');
});

test('properties set before the definition count, and so do those set after it', async () => {
  const page = await show(`${RING}<script>
    Object.assign($('clist-ring'), { items: [{ n: 1 }, { n: 2 }, { n: 3 }], ptr: 3, getLabel: ({ n }) => 'No. ' + n });
  </script>${SCRIPT}`);
  expect(await headOf(page)).toBe('No. 3');
  await page.evaluate(`void ($('clist-ring').getLabel = ({ n }) => n * 10)`);
  await soon(() => headOf(page)).toBe('30');
});

test.each([
  ['alone', LAB_SCRIPT],
  ['before clist.js, and both twice', LAB_SCRIPT + SCRIPT + LAB_SCRIPT + SCRIPT],
])('clist-lab.js works %s', async (_, scripts) => {
  const page = await show(
    `${RING}<clist-lab autorun code="let a = 1 &lt; 2;"></clist-lab>${scripts}`,
  );
  await page.locator('[data-result=ran]').waitFor();
  expect(await page.locator('.cm-content').innerText()).toBe('let a = 1 < 2;');
  expect(await page.evaluate(`$('clist-ring').list instanceof clist.CList`)).toBe(true);
});

test('a draft outlives a reload, also when the text comes after the element is made', async () => {
  const page = await show(`${LAB_SCRIPT}<body><script>
    document.write('<clist-lab storage-key="x">\\n  if (1) {\\n    ');
    </script><script></script>2;\n  }\n</clist-lab>`);
  const lines = () => page.locator('.cm-line').allTextContents();
  await soon(lines).toEqual(['if (1) {', '  2;', '}']);
  await page.locator('.cm-content').fill('mine');
  await page.reload();
  await soon(lines).toEqual(['mine']);
});

test('the editor loses no key of a fast typist', async () => {
  const page = await show(`${LAB_SCRIPT}<clist-lab></clist-lab>`);
  const text = 'let a = 1; let b = 2; let c = a + b; let d = c * c; let e = d - a; let f = e;';
  await page.locator('.cm-content').pressSequentially(text);
  expect(await page.locator('.cm-content').textContent()).toBe(text);
});

test('a lesson follows its form and its attributes, and tells of answers', async () => {
  const page = await show(`${SCRIPT}<clist-lesson name="pointerTour" step="2"></clist-lesson>`);
  await page.evaluate(`$('clist-lesson').setAttribute('step', 1)`);
  expect(await stepOf(page)).toBe('1');
  await page.locator('textarea').fill('x, y, z');
  await soon(() => page.locator('[data-part=chip]').allTextContents()).toEqual(['x', 'y', 'z']);
  expect(await page.locator('textarea').evaluate((field) => field.spellcheck)).toBe(false);
  await page.evaluate(
    `Object.assign($('clist-lesson'), { name: 'josephus', step: 26, quiz: true })`,
  );
  await page.locator('[data-part=choice]').first().click();
  await soon(() => page.evaluate('heard')).toMatchObject([{ asked: 1 }]);
});

test('a bad attribute shows its cause until it is mended, and the other elements go on', async () => {
  const bad = [
    ['<clist-ring id="first" items="a, b" ptr="9">', 'expected ptr to be from 1 to 2, got 9'],
    ['<clist-ring items="a, b" ptr="two">', 'expected ptr to be a number, got "two"'],
    ['<clist-ring items="a, b" rotate="left">', '"ring" or "pointer", got "left"'],
    ['<clist-wheel items="1..99999999">', 'items cannot be read'],
    ['<clist-lesson name="josefus">', 'josephus'],
    ['<clist-lesson name="josephus" input="{people">', 'expected input to be JSON'],
    ['<clist-lesson name="roundRobin" input=\'{"Quantum": 2}\'>', 'got "Quantum"'],
    ['<clist-lesson name=“caesar”>', 'name to be in straight quotes'],
    ['<clist-ring items=“Ada, Bo”>', 'items to be in straight quotes'],
    ['<clist-lab exercise="remove">', 'deleteValue'],
    ['<clist-lab>if (a<b) c = d > 1', 'Write each < as &lt;'],
  ];
  const tags = bad.map(([tag]) => `<div>${tag}</div>`);
  const page = await show(`${LAB_SCRIPT}<main>${RING}</main>${tags.join('')}`);
  await soon(() => page.getByRole('alert').allTextContents()).toEqual(
    bad.map(([, cause]) => expect.stringContaining(cause)),
  );
  expect(await headOf(page, 'main')).toBe('Bo');
  await page.evaluate(`$('#first').setAttribute('ptr', 2)`);
  expect(await headOf(page, '#first')).toBe('b');
});

test('items stay text', async () => {
  const items = ['</script>', '"><b>', '<img src=x onerror=alert(1)>'];
  const text = JSON.stringify(items).replaceAll('"', '&quot;');
  const page =
    await show(`${SCRIPT}<clist-ring items="${text}"></clist-ring><clist-wheel items="${text}"></clist-wheel>
    <clist-lesson name="pointerTour" input="{&quot;items&quot;: ${text}}"></clist-lesson>`);
  expect(await page.locator('[data-part=chip]').allTextContents()).toEqual(items);
  expect([await headOf(page), await page.evaluate(`$('clist-wheel').items`)]).toEqual([
    items[0],
    items,
  ]);
  expect(await page.locator('b, img').count()).toBe(0);
});

test("the page's variables reach in, and no SVG attribute keeps a name that only React knows", async () => {
  const lessons = [
    'josephus',
    'linkedRing',
    'ringBuffer',
    'floyd',
    'consistentHashing',
    'tournament',
  ];
  const page = await show(`${SCRIPT}<body style="--clist-accent: rgb(0, 100, 50)">${RING}
    <clist-ring items="1..99" pointers='{"read": 2}'></clist-ring><clist-wheel items="a, b"></clist-wheel>
    ${lessons.map((name) => `<clist-lesson name="${name}" step="4" quiz></clist-lesson>`).join('')}`);
  const shapes = page.locator('svg, svg *');
  const names = await shapes.evaluateAll((all) => all.flatMap((one) => one.getAttributeNames()));
  const ownCase = ['viewBox', 'startOffset', 'textLength', 'lengthAdjust', 'pathLength'];
  expect(
    [...new Set(names)].filter((name) => /[A-Z]/.test(name) && !ownCase.includes(name)),
  ).toEqual([]);
  expect(await shapes.evaluateAll((all) => all.map((one) => getComputedStyle(one).fill))).toContain(
    'rgb(0, 100, 50)',
  );
});

test('a list that is set after a ptr has the last word', async () => {
  const page = await show(SCRIPT + RING);
  await soon(() => headOf(page)).toBe('Bo');
  await page.evaluate(`var ring = $('clist-ring'); ring.ptr = 3; ring.list = ring.list.remove()`);
  await soon(() => headOf(page)).toBe('Ada');
});

test('a label may come after its element', async () => {
  const page = await show(
    `${SCRIPT}<clist-ring id="who" items="a, b"></clist-ring><label for="who">On call</label>`,
  );
  await soon(() => page.getByRole('listbox', { name: 'On call' }).count()).toBe(1);
});

test('a lesson goes back to a step as often as it is set', async () => {
  const page = await show(SCRIPT + LESSON);
  for (let time = 0; time < 2; time++) {
    await page.locator('.clist-player').press('ArrowRight');
    await soon(() => stepOf(page)).toBe('1');
    await page.evaluate(`$('clist-lesson').step = 0`);
    await soon(() => stepOf(page)).toBe('0');
  }
});

test('a wheel is translated by attribute, and tells of a draw that failed', async () => {
  const page = await show(
    `${SCRIPT}<clist-wheel items="a, b" labels='{"winner": "Gana {label}"}'></clist-wheel>`,
  );
  await page.evaluate(`$('clist-wheel').spin({ to: 2, duration: 0 })`);
  await soon(() => page.getByRole('status').textContent()).toBe('Gana b');
  await page.evaluate(`void Object.assign($('clist-wheel'), {
    getSpin: () => ({ to: Promise.reject('offline') }),
    onSpinError: (error) => (window.failure = error),
  })`);
  await page.getByRole('button').click();
  await soon(() => page.evaluate('window.failure')).toBe('offline');
});
