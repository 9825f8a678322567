// What people paste, by kind. A third entry is a word from the note that the reader must give.
import { readItems, writeItems } from '@clist/lab';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const abc = ['Ann', 'Ben', 'Cat'];
const KINDS = {
  'list markers': [
    ['◦\tAnn\r\n◦\tBen\r\n◦\tCat\r\n', abc],
    ['1) Ann\n2) Ben\n\n10) Cat', abc],
    ['a. Ann\nb. Ben\nc. Cat', abc],
    ['* [x] Ann\n  * [ ] Ben\n* Cat', abc],
    ['1. Ann 2. Ben 3. Cat', abc],
    ['> Ann, Ben, Cat', abc],
    ['- New York', ['New York']],
    ['- 4\n- -5', [4, -5]],
    ['Team:\n- Ann\n- Ben\n- Cat', abc, 'label'],
    ['Team\n-Ann\n-Ben\n-Cat', abc, 'label'],
  ],
  tables: [
    ['Age,Name\n3,Ann\n4,Ben\n5,Cat', abc, 'column 2'],
    ['Name,Age,\nAnn,3,\nBen,4,\nCat,5,\nTotal,12,', abc, 'total'],
    ['| Who | Age |\n|:--|--:|\n| Ann | 3 |\n| Ben | 4 |\n| Cat | |', abc, 'header'],
    ['Ann\t5\nBen\t\nCat\t7', abc, 'column 1'],
    ['Scores\n\nWho\tScore\nAnn\t5\nBen\t6\nCat\t7', abc, 'header'],
    ['1\tAnn\n2\tBen\n3\tCat', abc, 'column 2'],
    ['\tAnn\t1\n\tBen\t2\n\tCat\t3', abc, 'column 2'],
    ['name,team\nAnn,"x,\ny"\nBen,z\nCat,z', abc, 'header'],
    ['Ann;1,5\nBen;2\nCat;3', abc, 'column 1'],
    ['Ann,"two\nlines"\nBen,one', ['Ann', 'Ben'], 'column 1'],
    ['Student Name\tGroup\nAnn\tRed\nBen\tBlue\nCat\tRed', abc, 'header'],
    ['Students\nName,Age\nAnn,3\nBen,4\nCat,5', abc, 'column 1'],
    ['Name, Group\nAnn, Red\nBen, Blue\nCat, Red', abc, 'column 1'],
    ['Name,Group,\nAnn,Red,\nBen,Blue,\nCat,Red,', abc, 'column 1'],
    ['Class 3\n\nName\nAnn\nBen\nCat', abc, 'header'],
    ['Name\nFox, Ann\nOwl, Ben', ['Fox, Ann', 'Owl, Ben'], 'header'],
    ['Team\tCity\nAnn\tRio\nBen\tOslo\nCat\tRome', abc, 'header'],
    ['Username\tFull name\nax\tAnn\nbx\tBen\ncx\tCat', abc, 'column 2'],
    ['Name\r\nAnn\r\nBen\r\nCat\r\n', abc, 'header'],
  ],
  sentences: [
    ['Ann, Ben, and Cat.', abc, '"and"'],
    ['Ann, Ben & Cat', abc, '"&"'],
    ['Ann and Ben', ['Ann', 'Ben'], '"and"'],
    ['4, 5, 4.', [4, 5, 4], 'full stop'],
    ['Pages: 7, 0, 1', [7, 0, 1], 'label'],
    ['Ann / Ben / Cat', abc, '"/"'],
    ['Ann <a@example.org>; Ben <b@example.org>; "Cat" <c@example.org>', abc, 'addresses'],
    ['Ann (lead, ops), Ben', ['Ann (lead, ops)', 'Ben']],
    ['Ann | Ben | Cat', abc],
    ['Ann • Ben • Cat', abc],
  ],
  links: [
    ['4 -> 5\n-> 6', [4, 5, 6]],
    ['4->5->6->4', [4, 5, 6], 'closes'],
    ['4 → 5 → NULL', [4, 5], 'NULL'],
    ['head -> 4 -> 5 -> NULL', [4, 5], 'label'],
    ['head -> 4 -> 5 -> head', [4, 5], 'closes'],
    ['HEAD → 4 → 5 → (back to HEAD)', [4, 5], 'label'],
    ['Ann ⇄ Ben ⇄ Cat', abc],
    ['"a -> b" -> c', ['a -> b', 'c']],
  ],
  code: [
    ['>>> [\u001b[33m4\u001b[0m, 5]', [4, 5], 'code'],
    ['`Ann`, `Ben`, `Cat`', abc],
    ['`Ann Ben Cat`', abc],
    ["('Ann', 'Ben', 'Cat')", abc],
    ["'Ann', 'Ben', 'Cat'", abc],
    ['const who: string[] = ["Ann", "Ben", "Cat"];', abc, 'code'],
    ['int a[] = {4, 5};', [4, 5], 'code'],
    ['int[] a = new int[]{4, 5};', [4, 5], 'code'],
    ['new int[2] {4, 5};', [4, 5], 'code'],
    ['var a = new List<int> { 4, 5 };', [4, 5], 'code'],
    ['var a = new List<int>() { 4, 5 };', [4, 5], 'code'],
    ['var a = new[] { 4, 5 };', [4, 5], 'code'],
    ['let a = vec![4, 5];', [4, 5], 'code'],
    ['List<Integer> a = new ArrayList<>(Arrays.asList(4, 5));', [4, 5], 'code'],
    ['q = deque([4, 5], maxlen=2)', [4, 5], 'code'],
    ['List.of("Ann", "Ben", "Cat")', abc, 'code'],
    ['[New York, Rio]', ['New York', 'Rio']],
    ['[4 5 6]', [4, 5, 6]],
    ['[‘Ann’, “Ben”, "Cat"].', abc],
    ['%w[Ann Ben Cat]', abc],
    ['[True, None]', [true, null]],
    [
      "[('Ann', 1), ('Ben', 2)]",
      [
        ['Ann', 1],
        ['Ben', 2],
      ],
    ],
    ['{:b, #CList[:b, :a]/2}', ['a', 'b'], 'code'],
  ],
  ranges: [
    ['3–6', [3, 4, 5, 6], 'range'],
    ['b to d', ['b', 'c', 'd'], 'range'],
    ['2, 4, …, 10', [2, 4, 6, 8, 10]],
    ['[1, 2, ..., 4]', [1, 2, 3, 4]],
    ['P1, ..., P3', ['P1', 'P2', 'P3']],
    ['list(range(1, 4))', [1, 2, 3], 'code'],
    ['1..3, x', ['1..3', 'x'], 'range'],
  ],
  numbers: [
    ['\u20664\u2069,\u200b5,\u00ad −6', [4, 5, -6]],
    ['4 5 6\n7 8', [4, 5, 6, 7, 8], 'all taken'],
    ['4, 5, 6\n7, 8', [4, 5, 6, 7, 8], 'all taken'],
    ['4 5, 6 7', [4, 5, 6, 7], 'all taken'],
    ['Ann, Ben, Cat\nDi, Ed', [...abc, 'Di', 'Ed'], 'Line ends'],
    ['1,000,000', ['1,000,000'], 'Commas'],
    ['1,000, 2,500', ['1,000', '2,500'], 'Commas'],
    ['1,5\n2,25', ['1,5', '2,25'], 'Commas'],
    ['100,200,300', [100, 200, 300]],
  ],
  'text to leave alone': [
    ['A. Lane\nB. Park', ['A. Lane', 'B. Park']],
    ['Fox, Ann\nOwl, Ben', ['Fox, Ann', 'Owl, Ben'], 'Commas'],
    ['- Name\n- Email\n- Phone', ['Name', 'Email', 'Phone']],
    ['Person\nPlace\nThing', ['Person', 'Place', 'Thing']],
    ['"Name"\nAnn\nBen', ['Name', 'Ann', 'Ben']],
    ['"head" -> tail', ['head', 'tail']],
    ['-4\n-5.5', [-4, -5.5]],
    ['+ - * /', ['+', '-', '*', '/']],
    ['+\n-', ['+', '-']],
    ['- a\nb', ['- a', 'b']],
    ['fish and chips, salt and vinegar', ['fish and chips', 'salt and vinegar']],
    ['Jan., Feb.', ['Jan.', 'Feb.']],
    ['Paris, Washington D.C.', ['Paris', 'Washington D.C.']],
    ['2030-04', ['2030-04']],
    ['3-1', ['3-1']],
    ['a=1, b=2', ['a=1', 'b=2']],
    ['09:00, 17:00', ['09:00', '17:00']],
    ['(a) or, b (c)', ['(a) or', 'b (c)']],
    ["'tis, 'twas", ["'tis", "'twas"]],
    ['👩‍🚀, می‌رود', ['👩‍🚀', 'می‌رود']],
  ],
};

describe.each(Object.entries(KINDS))('%s', (_, samples) => {
  test.each(samples.map(([text, items, word]) => ({ text, items, word })))(
    '$text',
    ({ text, items, word }) => {
      const { list, note, problem } = readItems(text);
      expect({
        items: list?.toOriginal() ?? problem,
        note: word && note?.includes(word) ? word : note,
      }).toEqual({
        items,
        note: word,
      });
    },
  );
});

test.each([
  ['1, 2, 4, ..., 16', 'equal steps'],
  ['Ann, Ben, ...', 'cut short'],
  ['["Ann", Ben]', 'needs quotes'],
])('says what to type instead of %j', (text, reason) => {
  expect(readItems(text).problem).toContain(reason);
});

test('speaks through its labels', () => {
  const labels = { arrows: 'mit Pfeilen', ringClosed: 'Geschlossen.', zeroStep: 'Null.' };
  expect(readItems('a -> b -> a', { labels })).toMatchObject({
    how: 'mit Pfeilen',
    note: 'Geschlossen.',
  });
  expect(readItems('1..2//0', { labels })).toEqual({ problem: 'Null.' });
});

describe('for any', () => {
  const holds = (...args) => fc.assert(fc.property(...args), { seed: 3, numRuns: 400 });
  const names = fc.array(fc.stringMatching(/^[B-H][aeé]{2,4}( [B-H][aeo]{2,4})?$/), {
    minLength: 2,
  });
  const numbers = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 2 });
  const items = fc.oneof(names, numbers);
  const lines = (write) => (all) => all.map(write).join('\n');
  const layout = fc.constantFrom(
    (all) => all.join(', '),
    (all) => all.join(' | '),
    (all) => `${[...all, all[0]].join(' -> ')}`,
    (all) => `[${all.join(', ')}]`,
    (all) => `items = deque(${JSON.stringify(all)});`,
    (all) => `${all.join(', ')}.`,
    (all) => `| Who |\n|---|\n${lines((item) => `| ${item} |`)(all)}`,
    (all) => `Who\tScore\n${lines((item, at) => `${item}\t${at}`)(all)}`,
    lines((item) => `- [ ] ${item}`),
    lines((item, at) => `${at + 1}.\t${item}`),
  );
  const damage = fc.constantFrom(
    (text) => text,
    (text) => `\ufeff${text.replaceAll('\n', '\r\n')}\r\n`,
    (text) => `\`\`\`text\n${text}\n\`\`\``,
    (text) => `\u202a${text}\u202c\u200b `,
  );

  test('items, layout and damage in copying, it gives the items back', async () => {
    await holds(items, layout, damage, (all, write, copy) => {
      expect(readItems(copy(write(all))).list.toOriginal()).toEqual(all);
    });
  });

  test('items, what writeItems writes reads back', async () => {
    const pieces = [
      ...'1a-.,;|"\'([{}])\t\n \u200b\u2028'.split(''),
      '->',
      ' and ',
      '...',
      ' = ',
      ': ',
      '`',
    ];
    const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 });
    await holds(fc.array(fc.oneof(text, fc.integer()), { maxLength: 4 }), (all) => {
      expect(readItems(writeItems(all)).list.toOriginal()).toEqual(all);
    });
  });
});
