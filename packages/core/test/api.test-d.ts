import { CList, type CListJSON } from '@clist/core';
import { josephus, linkedRing, zipper, type Lesson } from '@clist/core/lessons';
import type { LinkedRingEdit, LinkedRingInput, LinkedRingOperation } from '@clist/core/lessons';
import { axes, bracelet, distance, search } from '@clist/core/necklace';
import { expectTypeOf, test } from 'vitest';

const list = CList.of(1, 2, 3);

test('reads may find nothing', () => {
  expectTypeOf(list.head).toEqualTypeOf<number | undefined>();
  expectTypeOf(list.seek((n) => n > 1)).toEqualTypeOf<CList<number> | undefined>();
  expectTypeOf(list.pop()).toEqualTypeOf<[number | undefined, CList<number>]>();
});

test('item types flow through', () => {
  expectTypeOf(list.map(String)).toEqualTypeOf<CList<string>>();
  expectTypeOf(CList.of<string | null>().filter((item) => item !== null)).toEqualTypeOf<
    CList<string>
  >();
  expectTypeOf(list.cycle().map(String).take(2).toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(list.toTuple()).toEqualTypeOf<readonly number[]>();
  expectTypeOf(list.toJSON()).toEqualTypeOf<CListJSON<number>>();
  expectTypeOf(CList.fromJSON({} as unknown, Number)).toEqualTypeOf<CList<number>>();
  expectTypeOf(CList.fromJSON({} as unknown)).toEqualTypeOf<CList<unknown>>();
});

test('isCList narrows, and keeps a known item type', () => {
  const [value, items] = [list as unknown, list as Iterable<number>];
  expectTypeOf(CList.isCList(value) ? value : null).toEqualTypeOf<CList<unknown> | null>();
  expectTypeOf(CList.isCList(items) ? items : null).toEqualTypeOf<CList<number> | null>();
});

test('reordering and the necklace functions keep the item type', () => {
  const reordered = list.moveItem(1, 2).swap(1, 2).splice(1, 4).shuffle(Math.random);
  expectTypeOf(reordered.sort((a, b) => b - a)).toEqualTypeOf<CList<number>>();
  expectTypeOf(bracelet(list, (a, b) => b - a)).toEqualTypeOf<CList<number>>();
  expectTypeOf(axes(list)).toEqualTypeOf<[number, number][]>();
  expectTypeOf(search(list, [1, 2] as const)).toEqualTypeOf<number[]>();
  expectTypeOf(distance(list, list)).toEqualTypeOf<number>();
  // @ts-expect-error The new items are of the list's type.
  list.splice(1, 'a');
  // @ts-expect-error A pattern is an array.
  search(CList.from('ab'), 'a');
});

test('misuse does not compile', () => {
  expectTypeOf(list.insert).parameters.toEqualTypeOf<number[]>();
  // @ts-expect-error A list is immutable.
  list.ptr = 2;
  // @ts-expect-error `insert` needs an item.
  zipper({ operations: [['insert']] });
});

test('a lesson is a title and a generator', () => {
  expectTypeOf(josephus()).toExtend<Lesson<string | number>>();
  expectTypeOf({
    title: 'One',
    *steps() {
      yield { list, caption: 'Here.' };
    },
  }).toExtend<Lesson<number>>();
});

test("a switch over a linked ring's operations stays exhaustive, as edits are a type of their own", () => {
  expectTypeOf<LinkedRingOperation[0]>().toEqualTypeOf<'push' | 'pop' | 'walk'>();
  expectTypeOf<Required<LinkedRingInput>['operations'][0]>().toEqualTypeOf<LinkedRingOperation>();
  expectTypeOf(linkedRing).toBeCallableWith({} as LinkedRingInput);
  expectTypeOf(linkedRing).toBeCallableWith({} as LinkedRingInput<LinkedRingEdit>);
  linkedRing({
    operations: [
      ['push', 1],
      ['insertAfter', 1, 2],
      ['delete', 1],
    ],
  });
});
