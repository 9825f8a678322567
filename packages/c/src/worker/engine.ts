/* The engine itself, which needs no more than WebAssembly: the worker only hands it jobs. */
import type { Job, Stop } from '@clist/lab';
import type { EngineHost } from '@clist/lab/engine';
import type { Request } from '../request.ts';
import { concat, unpack } from './compile/archive.ts';
import { compile, type Program } from './compile/compile.ts';
import type { Refusal } from './compile/diagnostics.ts';
import { Toolchain } from './compile/toolchain.ts';
import { compileCases } from './compile/cases.ts';
import { execute } from './run/execute.ts';

function take(files: EngineHost['files'], name: string) {
  const bytes = files[name];
  delete files[name];
  return bytes;
}

export function createEngine() {
  let tools: Toolchain | undefined;
  /** More input, or the next case of an exercise, runs the same program again. */
  let last: { key: string; program: Program | Refusal } | undefined;

  return async (job: Job, host: EngineHost): Promise<Stop | undefined> => {
    const { files } = host;
    const { dialect, plan } = job.extra as Request;
    tools ??= new Toolchain(
      await WebAssembly.compile(concat([take(files, 'clang-1')!, take(files, 'clang-2')!])),
    );
    for (const name of Object.keys(files)) tools.add(unpack(take(files, name)!));

    const key = JSON.stringify([dialect, job.code, { ...plan, index: 0 }]);
    if (last?.key !== key) {
      const program = await (plan
        ? compileCases(tools, job.code, dialect, plan)
        : compile(tools, job.code, dialect));
      last = { key, program };
    }
    if ('cause' in last.program) return last.program;
    host.begin();
    const args = Array.from({ length: plan ? plan.index + 1 : 0 }, () => 'case');
    return execute(last.program, job, args, host.record);
  };
}
