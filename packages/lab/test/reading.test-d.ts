import { CList } from '@clist/core';
import { readItems, type CListFieldLabels, type ReaderLabels, type Reading } from '@clist/lab';
import { expectTypeOf, test } from 'vitest';

test('a reading can be made by hand from a list and how it was read', () => {
  const mine = { list: CList.of<unknown>(), how: 'by hand' };
  expectTypeOf(mine).toExtend<Reading>();
  expectTypeOf(mine).toExtend<ReturnType<typeof readItems>>();
});

test('a whole translation need not have the strings for columns and left-out lines', () => {
  expectTypeOf<
    Omit<ReaderLabels, 'columnsJoined' | 'linesLeftOut' | 'mayBeHeading' | 'noSuchColumn'>
  >().toExtend<ReaderLabels>();
  expectTypeOf<
    Omit<CListFieldLabels, 'column' | 'leftOut' | 'keepLine' | 'dropLine' | 'fewerLines'>
  >().toExtend<CListFieldLabels>();
});
