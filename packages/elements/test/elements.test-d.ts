import type { CList } from '@clist/core';
import type { CListWheelElement } from '@clist/elements';
import '@clist/elements/lab';
import { expectTypeOf, test } from 'vitest';

test("a tag's name gives its properties and its event", () => {
  const ring = document.createElement('clist-ring');
  ring.items = 'Ada, Bo';
  expectTypeOf(ring.items).toEqualTypeOf<unknown[]>();
  ring.addEventListener('change', ({ detail }) =>
    expectTypeOf(detail).toEqualTypeOf<CList<unknown>>(),
  );
  ring.addEventListener('keydown', (event) => expectTypeOf(event).toEqualTypeOf<KeyboardEvent>());
  document
    .createElement('clist-lesson')
    .addEventListener('answer', ({ detail }) => expectTypeOf(detail.right).toBeNumber());
  document
    .createElement('clist-lab')
    .addEventListener('result', ({ detail }) => expectTypeOf(detail.passed).toBeBoolean());
});

test('an element can be told the type of its items', () => {
  const wheel = document.querySelector<CListWheelElement<string>>('clist-wheel')!;
  expectTypeOf(wheel.spin()).resolves.toEqualTypeOf<CList<string> | undefined>();
  // @ts-expect-error These are not text.
  wheel.items = [1, 2];
});
