import type { Call } from '@clist/core/lessons';

/** Of a deeper stack, the outermost call and the innermost few are shown. */
const MAX_ROWS = 5;

/** The calls that are shown. A number stands for that many that are not. */
export const rowsOf = (calls: readonly Call[] = []): readonly (Call | number)[] =>
  calls.length > MAX_ROWS
    ? [calls[0]!, calls.length - MAX_ROWS + 1, ...calls.slice(2 - MAX_ROWS)]
    : calls;
