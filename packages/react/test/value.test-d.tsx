import { CList } from '@clist/core';
import { CListControls, CListRing, CListWheel } from '@clist/react';
import type { CListControlsProps, CListRingProps, CListWheelProps } from '@clist/react';
import * as Ring from '@clist/react/ring';
import { useState, type ComponentProps } from 'react';
import { expectTypeOf, test } from 'vitest';

const people = [{ id: 1, name: 'Ada' }];
type Person = (typeof people)[number];

test("the value has the type of the key, or else the item's own", function Component() {
  const [id, setId] = useState<number | null>(null);
  return (
    <>
      <CListRing items={people} getKey={(person) => person.id} value={id} onValueChange={setId} />
      <CListControls items={people} getKey={(one) => one.id} value={id} onValueChange={setId} />
      <Ring.Root
        items={people}
        getKey={(person) => person.id}
        onValueChange={(value, item) => {
          expectTypeOf(value).toEqualTypeOf<number>();
          expectTypeOf(item).toEqualTypeOf<Person>();
        }}
        onReorder={(items) => expectTypeOf(items).toEqualTypeOf<Person[]>()}
      />
      <CListRing items={['a']} onValueChange={(value) => expectTypeOf(value).toBeString()} />
      {/* @ts-expect-error The keys are numbers. */}
      <CListRing items={people} getKey={(person) => person.id} value="1" />
      {/* @ts-expect-error There is no such button. */}
      <CListControls items={people} buttons={['next']} />
    </>
  );
});

test('the type of the items alone can still be given', function Component() {
  const [id, setId] = useState(1);
  expectTypeOf(setId).toExtend<CListRingProps<Person>['onValueChange']>();
  return (
    <>
      <CListRing<Person> items={people} getKey={(one) => one.id} value={id} onValueChange={setId} />
      <CListControls<Person> list={CList.from(people)} onChange={(list) => list.head?.id} />
    </>
  );
});

test('wrappers of the released props still compile', () => {
  const Wrapped = <T,>(props: CListRingProps<T>) => <CListRing {...props} />;
  const Bar = <T,>(props: CListControlsProps<T>) => (
    <CListControls {...props} title={`${props.list.size}`} />
  );
  expectTypeOf<ComponentProps<typeof CListControls>['list']>().toEqualTypeOf<CList<unknown>>();
  expectTypeOf<Ring.PinProps['at']>().toEqualTypeOf<Ring.Place>();
  const Keyed = <T extends Person>(props: CListRingProps<T>) => (
    <CListRing {...props} getKey={(one) => one.id} />
  );
  const Wheel = <T extends Person>(props: CListWheelProps<T>) => (
    <CListWheel {...props} getKey={(one) => one.id} />
  );
  const Sized = (props: Omit<CListRingProps<string>, 'getKey'>) => (
    <CListRing {...props} getKey={(text) => text.length} />
  );
  interface Own extends CListRingProps<string> {
    value: number;
  }
  expectTypeOf<Own['value']>().toBeNumber();
  return [Wrapped, Bar, Keyed, Wheel, Sized];
});

test('a picture takes a list and no input, and a place may be a key', () => (
  <Ring.Picture
    list={CList.from(people)}
    getKey={(person) => expectTypeOf(person).toEqualTypeOf<Person>()}
  >
    <Ring.Chord from={{ key: 1 }} to={2} />
    {/* @ts-expect-error A picture has no value. */}
    <Ring.Picture list={CList.from(people)} onValueChange={() => {}} />
  </Ring.Picture>
));
