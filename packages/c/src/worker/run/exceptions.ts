/* C++ exceptions, as LLVM lowers them for Emscripten: each call that may throw goes through
   JavaScript, whose own exception unwinds the stack. The rest is in runtime/runtime.cpp. */

/** Thrown through the program's frames. */
export class Unwinding {
  /** What to say if nothing catches it. */
  readonly message: string;
  readonly line: number;

  /** `type` is a mangled name, such as `St13runtime_error`, and `text` what it says of itself. */
  constructor(type: string, text: string, line: number) {
    this.line = line;
    const words = Array.from(type.matchAll(/(\d+)(?=(\w+))/g), ([, length, rest]) =>
      rest!.slice(0, Number(length)),
    );
    const simple: Record<string, string> = { i: 'int', d: 'double', c: 'char', PKc: 'string' };
    const name = simple[type] ?? words.find((word) => /^[a-z]/i.test(word)) ?? 'value';
    const shown = name.replace(/^basic_|\$$/, '');
    this.message = `An exception (${shown}) was thrown and not caught${text && `: ${text}`}`;
  }
}

/** What a C++ program exports for this. */
export interface ExceptionExports {
  __indirect_function_table: WebAssembly.Table;
  __stack_pointer: WebAssembly.Global;
  threw(): void;
  flying(): number;
  catches(type: number): number;
}

/** The calls that the learner sees, which an exception ends too. */
interface Calls {
  readonly depth: number;
  unwindTo(depth: number): void;
}

/** The imports of `module` from `env`. */
export function exceptionImports(
  module: WebAssembly.Module,
  getExports: () => ExceptionExports,
  getCalls: () => Calls,
) {
  const invoke =
    (failed: 0 | 0n) =>
    (index: number, ...args: unknown[]) => {
      const [exports, calls] = [getExports(), getCalls()];
      const [stack, depth] = [exports.__stack_pointer.value as number, calls.depth];
      try {
        return (exports.__indirect_function_table.get(index) as (...all: unknown[]) => unknown)(
          ...args,
        );
      } catch (thrown) {
        if (!(thrown instanceof Unwinding)) throw thrown;
        exports.__stack_pointer.value = stack;
        calls.unwindTo(depth);
        exports.threw();
        return failed;
      }
    };

  function findCatch(...types: number[]) {
    const exports = getExports();
    // No type at all stands for `catch (...)`, and clears the last match.
    [...types, 0].some((type) => exports.catches(type));
    return exports.flying();
  }

  return Object.fromEntries(
    WebAssembly.Module.imports(module)
      .filter((wanted) => wanted.module === 'env')
      .map(({ name }) => [
        name,
        name.includes('find_matching_catch') ? findCatch : invoke(/invoke_j/.test(name) ? 0n : 0),
      ]),
  );
}
