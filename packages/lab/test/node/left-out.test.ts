import { readItems } from '@clist/lab';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LISTS } from '../hard-pastes.ts';

test.each(LISTS)('reads %j', (text, items) => {
  expect(readItems(text).list.toOriginal()).toEqual(items);
  expect(readItems(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n`).list.toOriginal()).toEqual(items);
});

describe('a table', () => {
  const table = 'Id\tFirst\tTown\n7\tAnn\tRio\n8\tBen\t\n9\tCat\tOslo';
  const read = (column) => readItems(table, { column });

  test('gives its columns, and the one that was read', () => {
    expect(read()).toMatchObject({
      column: 1,
      leftOut: ['Id\tFirst\tTown'],
      columns: [
        { heading: 'Id', sample: '7' },
        { heading: 'First', sample: 'Ann' },
        { heading: 'Town', sample: 'Rio' },
      ],
    });
    expect(Object.keys(readItems('a, b'))).toEqual(['list', 'how', 'leftOut']);
  });

  test('is read by any column, or by several', () => {
    expect(read(0).list.toOriginal()).toEqual([7, 8, 9]);
    expect(read(2).leftOut).toEqual(['Id\tFirst\tTown', '8\tBen\t']);
    expect(read([2, 1]).list.toOriginal()).toEqual(['Rio Ann', 'Ben', 'Oslo Cat']);
    expect(read([2, 1]).column).toEqual([2, 1]);
  });

  test('says when it has no such column', () => {
    expect(read(3).problem).toContain('It has 3');
    for (const column of [-1, 0.5, '1', [], null]) {
      expect(() => read(column)).toThrow('expected column');
    }
  });
});

test.each([
  ['  Friday \n\n1. Ann\n2. Ben\n\nBring boots', ['  Friday ', 'Bring boots']],
  ['```js\nconst names = [\n  "Ann",\n];\n```', ['```js', 'const names = [']],
  ['| Who |\n|:-:|\n| Ann |', ['| Who |']],
  ['4 ->\n5 ->\nNULL', ['NULL']],
  ['Ann\t"a stray quote\nBen\tends here"\nCat\tRio\nDi\tOslo', ['Ben\tends here"']],
])('lists the lines of %j that gave no item, as they were typed', (text, lines) => {
  expect(readItems(text).leftOut).toEqual(lines);
});

test('says when a first line could be a heading', () => {
  const { list, note } = readItems('Osallistujat\nMira Osei\nTom Vail\nLena Brook');
  expect([list.size, note]).toEqual([4, expect.stringContaining('heading')]);
});

test('a translation that lacks the newer notes gets no English', () => {
  const labels = { headerLeftOut: 'Ohne Kopf.' };
  expect(readItems('Vorname\tNachname\nAnn\tFox', { labels }).note).toBe('Ohne Kopf.');
});

test('every line with text becomes an item or is listed as left out', async () => {
  // Each word says which line it is on, so that the test needs none of the reader's own counting.
  const word = (line) => `W${String.fromCharCode(97 + line)}z`;
  const FORMS = [
    ['#', '# #', '"#"', '#, #', '#,#,#', '#;#', '#,', '# ->', '#   #', '**#**'],
    ['#\t#', '#\t\t#', '\t#', '#\t', '#\t7', '| # | # |', '"#\t#', '#\t#"', '#\t"#"'],
    ['- #', '1. #', '2 #', '• #', '#:', '## #', '#: #, #', '# <a@b.c>;', 'To: # <a@b.c>'],
    ['# = [', '"#",', '"#"]', '[#,', '```#', '#(', '"#")'],
  ];
  const fixed = ['', ' ', '\t', '|---|', '```', ']', 'Name', 'Name\tRole', 'Total\t9', 'Student'];
  // Most pastes are mostly of one form.
  const lines = fc
    .constantFrom(...FORMS.flat())
    .chain((main) =>
      fc.array(
        fc.oneof(
          { arbitrary: fc.constant(main), weight: 3 },
          fc.constantFrom(...FORMS.flat()),
          fc.constantFrom(...fixed),
        ),
        { minLength: 1, maxLength: 9 },
      ),
    );
  const seen = { read: 0, leftOut: 0 };
  const column = fc.constantFrom(undefined, undefined, 0, 1);
  await fc.assert(
    fc.property(lines, fc.constantFrom('\n', '\r\n', '\r'), column, (forms, end, column) => {
      const typed = forms.map((form, at) => form.replace(/(?<!^#?)#|^#(?!#)/g, word(at)));
      const { list, leftOut } = readItems(typed.join(end), { column });
      if (!list) return;
      const items = JSON.stringify(list.toOriginal());
      seen.read++;
      seen.leftOut += Math.sign(leftOut.length);
      for (const [at, line] of typed.entries()) {
        const words = line.includes(word(at)) ? [word(at)] : [];
        words.push(...(line.match(/Name|Role|Total|Student|\d|a@b/g) ?? []));
        if (!/\w/.test(line)) continue;
        expect([line, leftOut.includes(line) || words.some((one) => items.includes(one))]).toEqual([
          line,
          true,
        ]);
      }
      expect(typed).toEqual(expect.arrayContaining(leftOut));
    }),
    { seed: 19, numRuns: 1500 },
  );
  expect(seen.read).toBeGreaterThan(900);
  expect(seen.leftOut).toBeGreaterThan(150);
});
