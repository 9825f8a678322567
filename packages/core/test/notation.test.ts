import { inspect } from 'node:util';
import { CList, formatItem } from '@clist/core';
import { expect, test } from 'vitest';

const loop = { name: 'loop' };
loop.self = loop;
const revoked = Proxy.revocable({}, {});
revoked.revoke();
const fail = () => {
  throw new Error('no');
};

test.each([
  ['"say \\"hi\\"\\n"', 'say "hi"\n'],
  ['undefined', undefined],
  ['null', null],
  ['NaN', NaN],
  ['10n', 10n],
  ['Symbol(s)', Symbol('s')],
  ['[function]', fail],
  ['[1, ["a"]]', [1, ['a']]],
  ['{id: 1, name: "Ada"}', { id: 1, name: 'Ada' }],
  ['{}', Object.create(null)],
  ['/a/g', /a/g],
  ['#CList[2, 1]/2', CList.of(1, 2).forward()],
  ['{name: "loop", self: {name: "loop", self: …}}', loop],
  ['[unprintable]', { toString: fail }],
  ['[unprintable]', Object.defineProperty({}, 'x', { get: fail, enumerable: true })],
])('prints an item as %s', (text, item) => {
  expect(String(CList.of(item))).toBe(`#CList[${text}]/1`);
  expect(formatItem(item)).toBe(text);
});

test('prints a revoked proxy', () => {
  expect(String(CList.of(revoked.proxy, 1))).toBe('#CList[[unprintable], 1]/1');
});

test('cuts after 50 items', () => {
  expect(String(CList.fromRange(1, 50))).toMatch(/, 49, 50\]\/1$/);
  expect(String(CList.fromRange(1, 51).forward())).toMatch(/^#CList\[2, 3, .*, 51, …\]\/2$/);
});

test("prints the same in Node's console", () => {
  expect(inspect({ list: CList.of('a', 'b').forward() })).toBe('{ list: #CList["b", "a"]/2 }');
});

// Users keep this text. It must open in every later release.
test('the stored form is the original list and the pointer', () => {
  const stored = '{"items":["a","b","c"],"ptr":3}';
  expect(JSON.stringify(CList.from('abc').backward())).toBe(stored);
  expect(String(CList.fromJSON(JSON.parse(stored)))).toBe('#CList["c", "a", "b"]/3');
  expect(JSON.stringify(CList.of())).toBe('{"items":[],"ptr":0}');
});

test('fromJSON revives each item, nested lists too', () => {
  const nested = CList.of(CList.of(1, 2).forward(), CList.of());
  const revived = CList.fromJSON(JSON.parse(JSON.stringify(nested)), CList.fromJSON);
  expect(String(revived)).toBe('#CList[#CList[2, 1]/2, #CList[]/0]/1');
});
