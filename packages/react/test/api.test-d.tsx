import { CList } from '@clist/core';
import {
  CListControls,
  CListRing,
  CListStrip,
  type CListActions,
  type CListViewLabels,
  useAutoplay,
  useCList,
} from '@clist/react';
import * as Ring from '@clist/react/ring';
import { useRef } from 'react';
import { expectTypeOf, test } from 'vitest';

const people = [{ id: 1, name: 'Ada' }];
type Person = (typeof people)[number];

test('the hook infers its items from any source', function Component() {
  expectTypeOf(useCList(people).head).toEqualTypeOf<Person | undefined>();
  expectTypeOf(useCList(() => new Set([1])).list).toEqualTypeOf<CList<number>>();
  expectTypeOf(useCList(CList.of('a')).list).toEqualTypeOf<CList<string>>();
  expectTypeOf(useCList(people as Person[] | undefined).list).toEqualTypeOf<CList<Person>>();
});

test('actions can be handlers, and take only the right arguments', function Component() {
  const { forward, undo, set, list, insert } = useCList(['a']);
  useAutoplay(forward);
  expectTypeOf(insert).parameters.toEqualTypeOf<string[]>();
  // @ts-expect-error A count is a number.
  forward('2');
  return (
    <>
      <button onClick={forward} onDoubleClick={undo} />
      <CListControls list={list} onChange={set} />
    </>
  );
});

test("a view's callbacks know the item type", function Component() {
  const ref = useRef<SVGSVGElement>(null);
  return (
    <>
      <CListRing
        ref={ref}
        items={people}
        transition={{ type: 'spring', stiffness: 300 }}
        getKey={(person) => expectTypeOf(person).toEqualTypeOf<Person>()}
        onChange={(list) => expectTypeOf(list).toEqualTypeOf<CList<Person>>()}
      />
      {/* @ts-expect-error There is no such mode. */}
      <CListRing items={people} rotate="both" />
      {/* @ts-expect-error The strip needs a list. */}
      <CListStrip list={people} />
    </>
  );
});

test('parts take places, and a root knows the item type', function Component() {
  expectTypeOf(Ring.useRing<Person>().list).toEqualTypeOf<CList<Person>>();
  // Whoever fills in every released key still compiles.
  expectTypeOf<Omit<CListViewLabels, 'position'>>().toExtend<CListViewLabels>();
  return (
    <Ring.Root items={people} getAngle={(person) => person.id} getColor={(person) => person.name}>
      <Ring.Arc from={1.5} to="90deg" stroke="teal" />
      {/* @ts-expect-error A string place is in degrees. */}
      <Ring.Pin at="90" />
    </Ring.Root>
  );
});

test('a stand-in for the actions needs only these', () => {
  expectTypeOf<keyof CListActions<string>>().toEqualTypeOf<
    | 'forward'
    | 'backward'
    | 'moveTo'
    | 'reset'
    | 'seek'
    | 'insert'
    | 'insertBefore'
    | 'insertAfter'
    | 'append'
    | 'replace'
    | 'remove'
    | 'reverse'
    | 'set'
    | 'undo'
    | 'redo'
  >();
});
