/* From the learner's code to a module: Clang's front end, the hooks, its back end, and the linker. */
import type { Dialect } from '../../request.ts';
import { instrument } from '../instrument/instrument.ts';
import type { Tables } from '../instrument/tables.ts';
import { tokenise } from '../source/tokens.ts';
import { compileError, linkError, type Refusal } from './diagnostics.ts';
import { blamesLibrary, modernise, remedies, withoutZeros } from './leniency.ts';
import { PRECOMPILED, READING, type Outcome, type Toolchain } from './toolchain.ts';

export interface Program {
  module: WebAssembly.Module;
  tables: Tables;
}

/** Nothing is kept below this address, so that a member of `NULL` is known for what it is. */
export const NULL_BYTES = 65_536;
/** As on Linux. */
export const STACK_BYTES = 8 << 20;

export const NO_MAIN: Refusal = {
  cause: 'syntax',
  message: 'Nothing ran, as the program has no main function.',
};

/** Well above the lab's limit. It holds for a program that grows its memory by itself. */
const MOST_BYTES = 128 << 20;
const MOST_ATTEMPTS = 4;
const LIBRARIES = '/usr/lib/wasm32-wasip1';

const words = (line: string) => line.trim().split(/\s+/);

/** Without its warnings, Clang also lets through most of what GCC only warns of. */
const TRANSLATING = words(`
  -include /prelude.h -Wno-everything -Wimplicit-function-declaration -ferror-limit 50
  -fno-caret-diagnostics -debug-info-kind=limited -disable-llvm-passes -emit-llvm -o /main.ll`);

/** Leaves the program's LLVM text in `main.ll`. */
async function translate(
  tools: Toolchain,
  code: string,
  dialect: Dialect,
  first: string,
): Promise<Outcome> {
  const attempt = (prelude: Iterable<string>, isPrecompiled: boolean) => {
    tools.disk.put(`main.${dialect}`, code);
    tools.disk.put('prelude.h', [first, ...prelude, ''].join('\n'));
    const header = isPrecompiled ? words(`-include-pch /${PRECOMPILED} -fno-validate-pch`) : [];
    return tools.clang(...READING[dialect], ...header, ...TRANSLATING, `/main.${dialect}`);
  };
  const prelude = new Set<string>();
  for (let attempts = 1; ; attempts++) {
    const outcome = await attempt(prelude, dialect === 'cpp');
    const more = remedies(outcome.log, code).filter((line) => !prelude.has(line));
    const mended = dialect === 'cpp' ? withoutZeros(outcome.log, code) : code;
    if ((!more.length && mended === code) || attempts === MOST_ATTEMPTS) {
      const isSuspect = !outcome.ok && dialect === 'cpp' && blamesLibrary(outcome.log);
      return isSuspect ? attempt([], false) : outcome;
    }
    for (const line of more) prelude.add(line);
    code = mended;
  }
}

const linking = (dialect: Dialect) =>
  words(`
    wasm-ld -m wasm32 -L${LIBRARIES} ${LIBRARIES}/crt1-command.o /main.o /usr/lab/c.o
    ${dialect === 'cpp' ? '/usr/lab/cpp.o -lc++ -lc++abi' : ''}
    -lc-printscan-long-double -lc -lwasi-emulated-process-clocks -lwasi-emulated-signal
    -lwasi-emulated-getpid /usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a
    --no-stack-first --global-base=${NULL_BYTES} -z stack-size=${STACK_BYTES} --wrap=fflush
    --max-memory=${MOST_BYTES} --export-table --export=__stack_pointer --export=lab.globals
    --strip-all -o /main.wasm`);

/** `prelude` is read before the code. */
export async function compile(
  tools: Toolchain,
  written: string,
  dialect: Dialect,
  prelude = '',
): Promise<Program | Refusal> {
  const code = modernise(written.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), dialect);
  const front = await translate(tools, code, dialect, prelude);
  tools.disk.take(`main.${dialect}`);
  if (!front.ok) return compileError(front.log);

  const { ir, tables } = instrument(new TextDecoder().decode(tools.disk.take('main.ll')), code);
  if (!/^define .*@(?:main|__main_argc_argv)\(/m.test(ir)) return NO_MAIN;
  const tokens = tokenise(code);
  // With no `try`, an exception ends the program where it is thrown, and calls are quicker.
  const catches = tokens.some(({ text }) => text === 'try');
  tools.disk.put('hooked.ll', ir);
  const back = await tools.clang(
    ...(catches ? ['-mllvm', '-enable-emscripten-cxx-exceptions'] : []),
    ...words('-w -emit-obj -o /main.o /hooked.ll'),
  );
  const linked = back.ok ? await tools.run(...linking(dialect)) : back;
  for (const path of ['hooked.ll', 'main.o']) tools.disk.take(path);
  if (!linked.ok)
    return linkError(linked.log, (name) => tokens.findLast(({ text }) => text === name)?.line);
  return { module: await WebAssembly.compile(tools.disk.take('main.wasm')!.slice()), tables };
}
