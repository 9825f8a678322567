import { check, exercises, trace, type CheckResult, type Trace } from '@clist/lab';
import { expectTypeOf, test } from 'vitest';

test('trace and check may be handed to map', () => {
  expectTypeOf([''].map(trace)).toExtend<Promise<Trace>[]>();
  expectTypeOf([''].map(check.bind(null, exercises.reverse))).toExtend<Promise<CheckResult>[]>();
});
