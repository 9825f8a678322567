import { CListLesson, readItems } from '@clist/lab';
import { expectTypeOf, test } from 'vitest';

test("a lesson's input follows its name", () => {
  expectTypeOf(
    <CListLesson
      name="caesar"
      onInputChange={(input) => expectTypeOf(input.shift).toEqualTypeOf<number | undefined>()}
    />,
  ).toBeObject();
  // @ts-expect-error Caesar has no people.
  expectTypeOf(<CListLesson name="caesar" input={{ people: 3 }} />).toBeObject();
});

test('a reading is a list or a problem', () => {
  const reading = readItems('a');
  if ('list' in reading) expectTypeOf(reading.note).toEqualTypeOf<string | undefined>();
  else expectTypeOf(reading.problem).toBeString();
});
