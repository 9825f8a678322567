import { CListWheel } from '@clist/react';
import type { CListWheelActions, CListWheelHandle, CListWheelProps } from '@clist/react';
import type { SpinOptions } from '@clist/react';
import { useRef, useState, type Ref } from 'react';
import { expectTypeOf, test } from 'vitest';

const people = [{ id: 1, name: 'Ada' }];
type Person = (typeof people)[number];

test("the winner's value has the type of the key, or else the item's own", function Component() {
  const [, setId] = useState(1);
  return (
    <>
      <CListWheel
        items={people}
        getKey={(person) => person.id}
        getSpin={() => ({ toKey: Promise.resolve(1) })}
        onValueChange={(value, item) => {
          expectTypeOf(value).toEqualTypeOf<number>();
          expectTypeOf(item).toEqualTypeOf<Person>();
        }}
      />
      <CListWheel items={['a']} onValueChange={(value) => expectTypeOf(value).toBeString()} />
      <CListWheel<Person> items={people} getKey={(person) => person.id} onValueChange={setId} />
      {/* @ts-expect-error The keys are text. */}
      <CListWheel items={people} getKey={(person) => person.name} onValueChange={setId} />
    </>
  );
});

test('a ref may be typed with or without stop', function Component() {
  const mock: CListWheelActions<Person> = { spin: () => Promise.resolve(undefined) };
  const passed = useRef(mock) as Ref<CListWheelActions<Person>>;
  const handle = useRef<CListWheelHandle<Person>>(null);
  const props: CListWheelProps<Person> = { actionsRef: passed, getSpin: (): SpinOptions => ({}) };
  expectTypeOf(props.actionsRef).toExtend<Ref<CListWheelActions<Person>> | undefined>();
  return (
    <>
      <CListWheel {...props} />
      <CListWheel items={people} actionsRef={handle} />
      <CListWheel items={people} actionsRef={(actions) => actions?.stop()} />
    </>
  );
});
