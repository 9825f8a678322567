// An element's value: in forms, in frameworks, after Back, and in other windows.
import { writeFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.ts';
import { folder, headOf, LAB_SCRIPT, SCRIPT, show, soon } from './elements-page.ts';

const sent = (page) => page.evaluate(`String(new URLSearchParams(new FormData($('form'))))`);
const chosen = (page) =>
  page.locator('clist-ring [data-head]').evaluateAll((all) => all.map((one) => one.ariaLabel));
const click = (page, name) => page.getByRole('option', { name }).click();
const STILL = { reducedMotion: 'reduce' };

describe.each([
  ['with', ''],
  ['without', '<script>delete HTMLElement.prototype.attachInternals</script>'],
])('%s attachInternals', (_, before) => {
  test('a value waits for its item, goes with it, and is no choice meanwhile', async () => {
    const page = await show(
      `${before}${SCRIPT}<form id="f"></form><clist-ring value="2" required></clist-ring>
      <script>var ring = $('clist-ring'); ring.form = 'f';
      var load = (...ids) => void (ring.items = ids.map((id) => ({ id, name: 'No. ' + id })))</script>`,
    );
    const state = () => page.evaluate('[ring.value, ring.ptr, ring.checkValidity(), ring.form.id]');
    await page.evaluate('load(1, 2, 3), void (ring.getKey = (one) => one.id)');
    expect([await state(), await chosen(page)]).toEqual([['2', 2, true, 'f'], ['No. 2']]);
    await page.evaluate('load(3, 1)');
    expect([await state(), await chosen(page)]).toEqual([['', 0, false, 'f'], []]);
    await page.evaluate('load(2, 3)');
    expect([await state(), await chosen(page)]).toEqual([['2', 1, true, 'f'], ['No. 2']]);
    await page.evaluate('ring.value = 3');
    expect([await chosen(page), await page.evaluate('heard')]).toEqual([['No. 3'], []]);
  });
});

test('required stops a form until the user chooses, input comes before change, and a reset goes back', async () => {
  const page = await show(
    `${SCRIPT}<form><clist-ring name="who" items="Ada, Bo" value="" required reorderable></clist-ring>
    <clist-wheel name="prize" items="Tea, Cake" value="" required></clist-wheel><button>Send</button></form>
    <script>var events = [];
    for (const type of ['input', 'change', 'submit'])
      $('form').addEventListener(type, (event) => (event.preventDefault(), events.push(type + ' ' + event.target.value)))</script>`,
    STILL,
  );
  await page.getByRole('button', { name: 'Send' }).click();
  expect([await sent(page), await page.evaluate('document.activeElement.localName')]).toEqual([
    '',
    'clist-ring',
  ]);
  await click(page, 'Ada');
  await page.evaluate(`$('clist-wheel').spin({ to: 2 })`);
  await page.getByRole('button', { name: 'Send' }).click();
  expect([await sent(page), await page.evaluate('events')]).toEqual([
    'who=Ada&prize=Cake',
    ['input Ada', 'change Ada', 'input Cake', 'change Cake', 'submit undefined'],
  ]);
  await page.evaluate(`$('form').reset()`);
  expect([await sent(page), await chosen(page)]).toEqual(['', []]);
});

test('with no choice, moving an item chooses none', async () => {
  const page = await show(
    `${SCRIPT}<clist-ring items="a, b, c, d" value="" reorderable></clist-ring>`,
    STILL,
  );
  await page.getByRole('option', { name: 'b' }).dragTo(page.getByRole('option', { name: 'c' }));
  await soon(() => page.evaluate(`$('clist-ring').items.join('')`)).toBe('acbd');
  expect([await chosen(page), await page.evaluate(`$('clist-ring').value`)]).toEqual([[], '']);
});

test('with no choice, moving an item far into a long list chooses none', async () => {
  const page = await show(
    `${SCRIPT}<clist-ring items="1..100" ptr="80" value="" reorderable></clist-ring>`,
    STILL,
  );
  await page.getByRole('option', { name: '81' }).dragTo(page.getByRole('option', { name: '82' }));
  await soon(() => page.evaluate(`$('clist-ring').items.slice(80, 82).join()`)).toBe('82,81');
  expect([await chosen(page), await page.evaluate(`$('clist-ring').value`)]).toEqual([[], '']);
});

test('an object submits its label, and equal new objects keep the head', async () => {
  const page = await show(`${SCRIPT}<form><clist-ring name="who"></clist-ring></form>
    <script>var load = (...names) => void ($('clist-ring').items = names.map((name) => ({ name })))</script>`);
  await page.evaluate(`load('Ada', 'Bo')`);
  await click(page, 'Bo');
  await page.evaluate(`load('Zed', 'Ada', 'Bo')`);
  expect([await sent(page), await chosen(page)]).toEqual(['who=Bo', ['Bo']]);
});

test.each([
  ['are there', ''],
  ['load late', 'late'],
])('after Back, what was chosen is shown and submitted, when the items %s', async (_, late) => {
  writeFileSync(`${folder}/away.html`, '<!doctype html>Away');
  const page = await show(
    `${SCRIPT}<form><clist-ring name="who" ${late}items="Ada, Bo, Cy"></clist-ring>
    <clist-wheel name="prize" items="Tea, Cake"></clist-wheel></form><a href="away.html">Away</a>
    <script>var isNew = true; addEventListener('unload', () => {});
    setTimeout(() => ($('clist-ring').items = 'Ada, Bo, Cy'), 200)</script>`,
    STILL,
  );
  await click(page, 'Cy');
  await page.evaluate(`isNew = false, $('clist-wheel').spin({ to: 2 })`);
  await page.getByRole('link').click();
  await page.goBack();
  await soon(() => chosen(page)).toEqual(['Cy']);
  expect(await page.evaluate(`[isNew, $('clist-wheel').value, heard]`)).toEqual([true, 'Cake', []]);
  expect(await sent(page)).toBe('who=Cy&prize=Cake');
});

test('a label whose text changes renames its element', async () => {
  const page = await show(
    `${SCRIPT}<label for="who">On call</label><clist-ring id="who" items="a, b"></clist-ring>`,
  );
  await page.getByRole('listbox', { name: 'On call' }).waitFor();
  await page.evaluate(`$('label').firstChild.data = 'De guardia'`);
  await soon(() => page.getByRole('listbox').getAttribute('aria-label')).toBe('De guardia');
});

test('a wheel holds its winner as its value, and can be stopped', async () => {
  const page =
    await show(`${SCRIPT}<form><clist-wheel name="who" items="Ada, Bo, Cy" hold-winner></clist-wheel></form>
    <script>var wheel = $('clist-wheel'); wheel.onchange = () => (wheel.items = 'Ada, Cy')</script>`);
  await page.evaluate(
    `var spin = wheel.spin({ toKey: 'Bo', duration: Infinity }); wheel.stop(); spin`,
  );
  expect([await sent(page), await page.evaluate('wheel.items')]).toEqual(['who=Bo', ['Ada', 'Cy']]);
  await expect(page.evaluate(`wheel.spin({ toKey: 'Bo' })`)).rejects.toThrow('"Bo"');
  expect(await sent(page)).toBe('');
  await page.evaluate(
    `wheel.items = [1, 2], wheel.onchange = null, wheel.spin({ toKey: Promise.resolve('2'), duration: 0 })`,
  );
  expect(await sent(page)).toBe('who=2');
});

test('what was left out of typed items is a note, and one warning', async () => {
  const page = await show(`${SCRIPT}<clist-ring items="a, b"></clist-ring>`);
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  expect(await page.evaluate(`$('clist-ring').note`)).toBeUndefined();
  await page.evaluate(`$('clist-ring').items = 'Name\\tRole\\nAda\\tStudent\\nBo\\tTeacher'`);
  await click(page, 'Bo');
  const note = await page.evaluate(`$('clist-ring').note`);
  expect(note).toContain('Left out: "Name\\tRole"');
  expect(warnings).toEqual([`<clist-ring> items: ${note}`]);
});

test('an element goes on from its item after a reload, and takes its own value back', async () => {
  const page = await show(`${SCRIPT}<clist-ring items="a, b, c" ptr="3"></clist-ring>
    <script>var ring = $('clist-ring'); ring.getLabel = (item) => item.toUpperCase()</script>`);
  await soon(() => chosen(page)).toEqual(['C']);
  await page.evaluate(`ring.items = null; ring.items = 'z, a, b, c'; ring.value = ring.value`);
  expect([await chosen(page), await page.evaluate('ring.value')]).toEqual([['C'], 'c']);
  expect(await page.evaluate('ring.items = null, ring.value')).toBe('c');
});

const PEOPLE = `[{ id: 'ada', name: 'Ada' }, { id: 'bo', name: 'Bo' }, { id: 'cy', name: 'Cy' }]`;
const APPS = {
  Vue: () => `
    import { createApp } from 'vue/dist/vue.esm-browser.prod.js';
    const app = createApp({
      data: () => ({ people: undefined, id: 'bo' }),
      methods: { getKey: (person) => person.id },
      template: \`<clist-ring v-model="id" :items="people" :getKey="getKey" />
        <clist-wheel v-model="id" :items="people" :getKey="getKey" /><output>{{ id }}</output>
        <button @click="people = ${PEOPLE}">Load</button><button @click="id = 'ada'">Set</button>
        <button @click="people = people.slice(1)">Drop</button>\`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('clist-');
    app.mount('main');`,
  Svelte() {
    const source = `<script>let people = $state(), id = $state('bo'); const getKey = (person) => person.id;
      const oninput = (event) => (id = event.currentTarget.value);</script>
      <clist-ring value={id} {oninput} items={people} {getKey}></clist-ring>
      <clist-wheel value={id} {oninput} items={people} {getKey}></clist-wheel><output>{id}</output>
      <button onclick={() => (people = ${PEOPLE})}>Load</button><button onclick={() => (id = 'ada')}>Set</button>
      <button onclick={() => people.shift() && (people = [...people])}>Drop</button>`;
    const { code } = compile(source, { name: 'App' }).js;
    return `import { mount } from 'svelte';\n${code.replace('export default ', '')}
      mount(App, { target: document.querySelector('main') });`;
  },
};

test.each(Object.keys(APPS))('a %s app binds the value both ways', async (name) => {
  const source = `import '@clist/elements';\n${APPS[name]()}`;
  writeFileSync(`${folder}/app.js`, `(() => {${(await bundle('app.js', { source })).code}})()`);
  const page = await show('<main></main><script src="app.js"></script>', STILL);
  const press = (button) => page.getByRole('button', { name: button }).click();
  const state = async () => [
    ...(await chosen(page)),
    await page.evaluate(`$('clist-wheel').value`),
    await page.locator('main > output').textContent(),
  ];
  await press('Load');
  await soon(state).toEqual(['Bo', 'bo', 'bo']);
  await click(page, 'Cy');
  await soon(state).toEqual(['Cy', 'cy', 'cy']);
  await page.evaluate(`$('clist-wheel').spin({ to: 2 })`);
  await soon(state).toEqual(['Bo', 'bo', 'bo']);
  await press('Set');
  await soon(state).toEqual(['Ada', 'ada', 'ada']);
  await press('Drop');
  await soon(state).toEqual(['', 'ada']);
});

describe.each(['iframe', 'popup'])('made in a page and put in its %s', (where) => {
  test.each(['before', 'after'])('%s it is first drawn, each element works', async (when) => {
    const page = await show(`${LAB_SCRIPT}<iframe width="900" height="2500"></iframe><script>
      var box = document.createElement('div');
      box.innerHTML = '<clist-ring items="Ada, Bo, Cy"></clist-ring><clist-wheel items="a, b"></clist-wheel>' +
        '<clist-lesson name="pointerTour"></clist-lesson><clist-lab code="1;"></clist-lab>';
      customElements.upgrade(box);
      ${when === 'after' ? 'document.body.append(box)' : ''}</script>`);
    const popup = where === 'popup' && page.waitForEvent('popup');
    await page.evaluate(`(${popup ? `open('')` : 'frames[0]'}).document.body.append(box)`);
    const there = (await popup) || page.frames()[1];

    await there.getByRole('option', { name: 'Bo' }).first().click();
    await soon(() => headOf(there)).toBe('Bo');
    await page.evaluate(`box.firstChild.items = 'Zed, Bo'`);
    await soon(() => there.locator('clist-ring [role=option]').count()).toBe(2);
    const won = await page.evaluate(`box.children[1].spin({ to: 2, duration: 0.2 }).then(String)`);
    expect(won).toMatch(/\/2$/);
    await there.locator('clist-lesson .clist-player').press('ArrowRight');
    await soon(() => there.locator('clist-lesson .clist-player').getAttribute('data-step')).toBe(
      '1',
    );
    await there.locator('.cm-content').pressSequentially('2;');
    expect(await there.locator('.cm-content').textContent()).toMatch(/2;/);
    const styleOf = (selector, name) =>
      there
        .locator(selector)
        .first()
        .evaluate((one, key) => getComputedStyle(one)[key], name);
    expect([await styleOf('clist-ring', 'width'), await styleOf('.cm-editor', 'display')]).toEqual([
      '400px',
      'flex',
    ]);
  });
});

test('a ring takes the looks by attribute, and a click on a label chooses its item', async () => {
  const page = await show(
    `${SCRIPT}<clist-ring items="Ada Byron, Bo, Cy" variant="plain" sweep="200"></clist-ring>
    <script>$('clist-ring').getImage = () => null</script>`,
    STILL,
  );
  await page.locator('[data-part=label]', { hasText: 'Bo' }).click();
  const { width, height } = await page.locator('clist-ring').boundingBox();
  expect([await page.evaluate(`$('clist-ring').value`), height < 0.8 * width]).toEqual([
    'Bo',
    true,
  ]);
  expect(await page.locator('[data-part=item]', { hasText: 'AB' }).count()).toBe(1);
  expect(await page.locator('[data-part=original], [data-part=rotation]').count()).toBe(0);
  await page.evaluate(`$('clist-ring').setAttribute('sweep', 400)`);
  await soon(() => page.getByRole('alert').textContent()).toMatch(/sweep.*400/);
});
