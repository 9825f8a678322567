import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { labEmbed, savedLab } from '../../src/lab/embed.ts';
import { labHash, labInHash, PLAIN } from '../../src/lab/link.ts';
import { embedCode, savedPage } from '../../src/share/html.ts';

const link = (value) => `#lab=${btoa(JSON.stringify(value))}`;
const storedIn = (hash) => JSON.parse(Buffer.from(hash.slice(5), 'base64url').toString());

test('a link of version 1 opens as JavaScript with no input', () => {
  const stored = '#lab=eyJ2IjoxLCJjb2RlIjoiLy8g5LiJIiwiZXhlcmNpc2UiOiJyZXZlcnNlIn0';
  const state = { ...PLAIN, code: '// 三', exercise: 'reverse' };
  expect(labInHash(stored)).toEqual(state);
  expect(labHash(state)).toBe(stored);
});

test('a link of version 2 opens', () => {
  const state = { code: 'input()', language: 'python', stdin: '1\n', endOfInput: true, seed: 4 };
  expect(labInHash(link({ v: 2, ...state }))).toEqual(state);
  expect(storedIn(labHash(state))).toEqual({ v: 2, ...state });
  expect(labInHash(link({ v: 3, ...state })).problem).toContain('newer');
});

test('a link keeps any code and input', async () => {
  const text = fc.string({ unit: 'binary', minLength: 1 });
  const states = fc.record({
    code: text,
    stdin: text,
    language: fc.constantFrom('javascript', 'python', 'c', 'cpp'),
    endOfInput: fc.boolean(),
    seed: fc.integer(),
  });
  const roundTrip = (state) => {
    expect(labInHash(labHash(state))).toEqual({ ...state });
  };
  await fc.assert(fc.property(states, roundTrip), { seed: 3 });
});

test('a link with nonsense beside its code keeps the code', () => {
  const hash = link({ v: 2, code: 'x', language: 1, stdin: [], endOfInput: 'no', seed: 0.5 });
  expect(labInHash(hash)).toEqual({ ...PLAIN, code: 'x' });
});

const inC = { ...PLAIN, language: 'c', code: '#include <stdio.h>', stdin: "'><b>\n" };

test('HTML has the language and the input, as text', () => {
  const html = embedCode(labEmbed(inC));
  expect(html).toContain("language='c' stdin='&#39;&#62;&#60;b&#62;\n'");
  expect(html).toContain("code='#include &#60;stdio.h&#62;'");
});

test('two inputs for one program have a draft each', () => {
  const keyOf = (state) => labEmbed(state).attributes['storage-key'];
  expect(keyOf(inC)).not.toBe(keyOf({ ...inC, stdin: '2\n' }));
});

test('a saved page says its version, and needs a run only if it has no engine', () => {
  expect(savedPage(savedLab({ ...PLAIN, code: '1' }), '')).toContain('saved page, version 1');
  expect(savedLab(inC)).toContain('Press Run first');
  expect(savedPage(savedLab(inC, { v: 1 }), '')).toContain('saved page, version 2');
});
