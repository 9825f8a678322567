/* The engine's side of the harness. */
import type { Dialect } from '../../request.ts';
import { compile, NO_MAIN, type Program } from './compile.ts';
import type { Refusal } from './diagnostics.ts';
import type { Toolchain } from './toolchain.ts';
import type { Tables } from '../instrument/tables.ts';
import { tokenise } from '../source/tokens.ts';
import { CASE, SUPPORT, type Plan } from '../../exercises/plan.ts';

/** A `main` that the learner wrote to try things out is not run. */
const PRELUDE = '#define main clist_own_main';

/** Makes each case look like a `main` that follows the learner's code. */
function fold({ routines, variables, places, accesses }: Tables, plan: Plan) {
  const { firstLine, stride, truths } = plan;
  const folded = (line: number) =>
    line < firstLine ? line : firstLine + ((line - firstLine) % stride);
  const statements = places.map(({ statement }) => statement);
  for (const one of [...routines, ...variables, ...accesses, ...statements])
    one.line = folded(one.line);
  for (const routine of routines) {
    if (routine.name.startsWith(CASE)) routine.name = 'main';
    if (truths.includes(routine.name) && routine.returns.kind === 'signed')
      routine.returns = { kind: 'bool', size: routine.returns.size };
  }
}

export async function compileCases(
  tools: Toolchain,
  code: string,
  dialect: Dialect,
  plan: Plan,
): Promise<Program | Refusal> {
  tools.disk.put(SUPPORT, plan.support);
  const program = await compile(tools, code, dialect, PRELUDE);
  if ('module' in program) return (fold(program.tables, plan), program);
  if (program.reason && program.line! < plan.firstLine) return program;

  // A missing brace must not be blamed on the cases.
  const own = code.split('\n', plan.firstLine - 2).join('\n');
  const alone = await compile(tools, own, dialect, PRELUDE);
  if (alone !== NO_MAIN && 'cause' in alone) return alone;
  const tokens = tokenise(own);
  const missing = plan.names.find((name) => !tokens.some(({ text }) => text === name));
  const said = program.message.replace(/^Compiler error: |\.$/g, '');
  return {
    cause: 'syntax',
    message: missing
      ? `Your code has no ${missing}. Keep that name.`
      : `The cases cannot use your code: ${said}. Keep the names and types of the starter.`,
    line: tokens.find(({ text }) => text === plan.names[0])?.line ?? 1,
  };
}
