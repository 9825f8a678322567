import { CList } from '@clist/core';
import { readItems } from '@clist/lab';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 400 });
const itemsOf = (text) => {
  const reading = readItems(text);
  return reading.list?.toOriginal() ?? reading.problem;
};
const abc = ['a', 'b', 'c'];

test.each([
  ['a, b,c', abc, 'commas'],
  ['a; b ;c', abc, 'semicolons'],
  ['a\tb\tc\r\n', abc, 'tabs'],
  ['a\tb\nc', abc, 'tabs'],
  ['a b  c', abc, 'spaces'],
  ['a\u3000b\u00a0c', abc, 'spaces'],
  ['a\nb\nc', abc, 'a line'],
  ['\ufeffa\r\n\r\n b \r\nc\r\n', abc, 'a line'],
  ['a\rb\u2028c', abc, 'a line'],
  ['a，b、c', abc, 'commas'],
  ['أ، ب', ['أ', 'ب'], 'commas'],
  ['a, b, c,', abc, 'commas'],
  [', a,, b, c;', abc, 'commas'],
  ['a, b,\nc', abc, 'commas'],
  ['a\nb\nc,', ['a', 'b', 'c,'], 'a line'],
  ['New York, Rio', ['New York', 'Rio'], 'commas'],
  ['New York,', ['New York'], 'commas'],
  ['Smith, Jo\nDoe, Al', ['Smith, Jo', 'Doe, Al'], 'a line'],
  ['1,5; 2,5', ['1,5', '2,5'], 'semicolons'],
  ['a, "b, c" , "say ""hi"""', ['a', 'b, c', 'say "hi"'], 'commas'],
  ['"New York" Rio', ['New York', 'Rio'], 'spaces'],
  ['“a, b”, c', ['a, b', 'c'], 'commas'],
  ['"two\nlines"\tb', ['two\nlines', 'b'], 'tabs'],
  ['" a ", ""', [' a ', ''], 'commas'],
  ['5" nail, it\'s', ['5" nail', "it's"], 'commas'],
  ['1, -2.5, 0', [1, -2.5, 0], 'commas'],
  ['007, 1.50, 1', ['007', '1.50', '1'], 'commas'],
  ['"1", "2"', ['1', '2'], 'commas'],
  ['12345678901234567890 NaN', ['12345678901234567890', 'NaN'], 'spaces'],
  ['["a", 2, null, {"k":"v", "n": [1]}]', ['a', 2, null, { k: 'v', n: [1] }], 'array'],
  ["['it\\'s', 'a \"b\"',]", ["it's", 'a "b"'], 'array'],
  ['[:a, :b?, :"c d", nil]', ['a', 'b?', 'c d', null], 'array'],
  ['1..4', [1, 2, 3, 4], 'range'],
  ['2 .. -1', [2, 1, 0, -1], 'range'],
  ['-0..1', [0, 1], 'range'],
  ['1..9//4', [1, 5, 9], 'range'],
  ['1…3', [1, 2, 3], 'range'],
  ['a..c', abc, 'range'],
  ['999..1,001', [999, 1000, 1001], 'range'],
  ['```json\n["a", "b", "c"]\n```\n', abc, 'array'],
  ['sep=;\r\na;b;c', abc, 'semicolons'],
  ['alert(1)', ['alert(1)'], 'spaces'],
  [' \n', [], 'empty'],
  [',', [], 'commas'],
])('reads %j', (text, items, how) => {
  expect(itemsOf(text)).toEqual(items);
  expect(readItems(text).how).toContain(how);
});

test.each([
  ['#CList[2, 3, 1]/2', [1, 2, 3], 2],
  ['#CList[:c, :a, :b]/3', abc, 3],
  [' #CList[ "a" ,\n"b", "c" ] / 1 ', abc, 1],
  ['#CList[:a, :b, :c]', abc, 1],
  ['#CList[{name: "Ada"}]/1', [{ name: 'Ada' }], 1],
  ['#CList[]/0', [], 0],
])('reads the notation %j', (text, items, ptr) => {
  expect(readItems(text).list.toJSON()).toEqual({ items, ptr });
});

test.each([
  ['a, "b', 'never closed'],
  ['"a" b, c', 'after its closing quote'],
  ['[1, 2', 'does not end with ]'],
  ['["a" 2]', 'not a whole array'],
  ['[alert(1)]', 'needs quotes'],
  ['[1e999]', 'too large'],
  ['[12345678901234567890]', 'too large'],
  ['#CList[1, 2]/3', 'from 1 to 2'],
  ['#CList[1, 2]/x', 'then the pointer'],
  [String(CList.fromRange(1, 60)), 'cut short'],
  ['A\0d\0a\0', 'wrong encoding'],
  ['Zo\ufffd, Bo', 'wrong encoding'],
  ['1..9//0', 'step of 0'],
  ['1..1000001', '1,000,001 items'],
  ['1..99999999999999999999', 'too large'],
])('says why it cannot read %j', (text, reason) => {
  expect(itemsOf(text)).toContain(reason);
});

describe('at the limits', () => {
  test('counts bytes, not characters', () => {
    expect(itemsOf('a'.repeat(1_000_000))).toHaveLength(1);
    expect(itemsOf('a'.repeat(1_000_001))).toContain('1 MB');
    expect(itemsOf('語'.repeat(400_000))).toContain('1 MB');
    expect(readItems('1..1000000').list.size).toBe(1_000_000);
  });

  // A pattern that backtracked would take minutes on these.
  test.each([
    ' ',
    ',',
    '"',
    '\\"',
    ' "',
    '“',
    ' “',
    '[',
    "'",
    ':',
    '\n',
    '\t ',
    ';\n',
    '1',
    '.',
    'a:',
    '( ',
    '-',
    ' <a',
  ])('gets through 200 kB of %j', (piece) => {
    const filler = piece.repeat(200_000 / new Blob([piece]).size);
    for (const text of [`a${filler}b`, `[${filler}]`, `#CList[]${filler}x`, `1${filler}..`]) {
      expect(Object.keys(readItems(text))).not.toEqual([]);
    }
  });
});

describe('for any', () => {
  const awkward = fc.string({
    unit: fc.constantFrom(...Array.from(',;，\t\n "\'[]:/.\\#a1é😀“”')),
    maxLength: 12,
  });
  const anyText = fc.oneof(
    awkward,
    fc.string({ unit: 'grapheme' }).filter((text) => !text.includes('\ufffd')),
  );

  test('text, it gives a list or a reason', async () => {
    await holds(
      fc.constantFrom('', '[', '#CList['),
      anyText,
      fc.constantFrom('', ']', ']/1'),
      (...parts) => {
        const { list, problem } = readItems(parts.join(''));
        expect(list instanceof CList || problem.length > 10).toBe(true);
      },
    );
  });

  test('quoted items, under any separator, it gives them back', async () => {
    const separator = fc.constantFrom(',', ', ', ';', '\t', '\n', '\r\n', '\r\n\r\n', ' ', '，');
    await holds(fc.array(anyText), separator, fc.boolean(), (items, between, trailing) => {
      const text = items.map((item) => `"${item.replaceAll('"', '""')}"`).join(between);
      expect(itemsOf(`\ufeff${text}${trailing ? between : ''}`)).toEqual(items);
    });
  });

  test('names with spaces, under any other separator, it gives them back', async () => {
    const names = fc.array(fc.stringMatching(/^[a-zé語]{1,5}( [a-z]{1,5})?$/), { minLength: 2 });
    await holds(
      names,
      fc.constantFrom(',', ' , ', '; ', '\t', '\r', '\n\n', '，'),
      (items, between) => {
        expect(itemsOf(items.join(between))).toEqual(items);
      },
    );
  });

  const value = fc.oneof(anyText, fc.integer(), fc.boolean(), fc.constant(null));

  test('JSON array, it agrees with JSON.parse', async () => {
    const nested = fc.array(fc.oneof(value, fc.array(value), fc.dictionary(anyText, value)));
    await holds(nested, fc.constantFrom(0, 2), (items, indent) => {
      const text = JSON.stringify(items, null, indent);
      expect(itemsOf(text)).toEqual(JSON.parse(text));
    });
  });

  test('list of plain values, it reads its notation', async () => {
    await holds(fc.array(value), fc.nat(), (items, steps) => {
      const list = CList.from(items).forward(steps);
      expect(readItems(String(list)).list.toJSON()).toEqual(list.toJSON());
    });
  });
});
