import { CList } from '@clist/core';
import { CListControls, CListRing, CListStrip, useAutoplay, useCList } from '@clist/react';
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
