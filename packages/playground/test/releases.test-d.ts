import type { ReactElement } from 'react';
import { expectTypeOf, test } from 'vitest';
import { Rota } from './releases/a1f4721.tsx';
import { RotaForm } from './releases/c04a86f.tsx';

// A type error anywhere in either program fails this.
test("each release's program compiles", () => {
  expectTypeOf(Rota).returns.toExtend<ReactElement>();
  expectTypeOf(RotaForm).returns.toExtend<ReactElement>();
});
