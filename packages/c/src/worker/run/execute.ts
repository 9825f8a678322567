/* Runs a compiled program on one input. */
import type { Job, Recording, Stop } from '@clist/lab';
import { NULL_BYTES, STACK_BYTES, type Program } from '../compile/compile.ts';
import { HOOKS } from '../instrument/tables.ts';
import { Disk } from '../wasi/disk.ts';
import { Memory } from '../wasi/memory.ts';
import { Exit, wasiImports, type System } from '../wasi/wasi.ts';
import { exceptionImports, Unwinding, type ExceptionExports } from './exceptions.ts';
import { Halt } from './halt.ts';
import { Heap } from './heap.ts';
import { createHooks, RUNTIME, type Hooks } from './hooks.ts';
import { Objects } from './objects.ts';
import { Recorder } from './recorder.ts';
import { Terminal } from './terminal.ts';
import { Tracer } from './tracer.ts';

interface Exports extends ExceptionExports {
  memory: WebAssembly.Memory;
  globals(): void;
  _start(): void;
}

/** Stopping a little before the page would saves the worker, and with it the loaded compiler. */
const SHARE_OF_TIME = 0.9;
const TICKS_PER_LOOK = 256;

/** Browsers word their traps differently. */
function explain(thrown: unknown, line: number | undefined): Stop | undefined {
  if (thrown instanceof Halt) return thrown.stop;
  if (thrown instanceof Unwinding)
    return { cause: 'error', message: thrown.message, line: thrown.line };
  const said = String(thrown);
  if (/call stack|recursion/i.test(said)) return { cause: 'depth' };
  if (/by zero/i.test(said)) return { cause: 'error', message: 'Division by zero', line };
  if (/signature|indirect|null function|table/i.test(said))
    return { cause: 'error', message: 'A call does not match the function that it reaches', line };
  if (/bounds/i.test(said)) return { cause: 'fault', fault: 'wild', line: line ?? 1 };
  return { cause: 'error', message: `The program crashed (${said})`, line };
}

/** A clock that moves a millisecond at each look, and randomness from the seed: both are the same in every run. */
function surroundings({ now, seed }: Job): Pick<System, 'now' | 'sleep' | 'randomByte'> {
  // `srand(time(NULL))` should follow the seed too.
  let clock = BigInt(Math.floor(now) + 1000 * ((seed - 1) % 86_400)) * 1_000_000n;
  let state = seed >>> 0;
  return {
    now: () => (clock += 1_000_000n),
    sleep: (nanoseconds) => void (clock += nanoseconds),
    randomByte: () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) >>> 24,
  };
}

/** Gives why the program stopped, if it did not reach its end. */
export async function execute(
  { module, tables }: Program,
  job: Job,
  args: string[],
  send: (part: Partial<Recording>) => void,
): Promise<Stop | undefined> {
  const { limits } = job;
  const memory = new Memory();
  const terminal = new Terminal(job);
  const system: System = {
    ...surroundings(job),
    args: ['main', ...args],
    disk: new Disk(),
    diskBytes: limits.megabytes * 1e5,
    read(most) {
      const bytes = terminal.read(most);
      if (!bytes && !job.endOfInput) throw new Halt({ cause: 'input', line: tracer.line });
      return bytes ?? new Uint8Array();
    },
    write(bytes) {
      terminal.write(bytes);
      tick();
    },
  };
  // The hooks need the instance's memory, so they are looked up when they are called.
  const lab = [...(Object.keys(HOOKS) as (keyof Hooks)[]), ...RUNTIME].map((name) => [
    name,
    (...values: number[]) => hooks[name](...values),
  ]);
  const imports = {
    wasi_snapshot_preview1: wasiImports(module, memory, system),
    env: exceptionImports(
      module,
      () => exports,
      () => tracer,
    ),
    lab: Object.fromEntries(lab) as Hooks,
  };
  const instance = await WebAssembly.instantiate(module, imports).catch(() => undefined);
  if (!instance)
    return {
      cause: 'syntax',
      message: 'The program imports something that the lab does not have.',
    };
  const exports: Exports = instance.exports as unknown as Exports;
  memory.attach(exports.memory);
  // The globals count too.
  const room = limits.megabytes * 2 ** 20 - (memory.size - STACK_BYTES);
  if (room < 0) return { cause: 'memory' };
  const heap = new Heap(memory, room);
  const world = { memory, heap, objects: new Objects(heap), limits, rings: tables.rings };
  const recorder = new Recorder(world, terminal, send);
  const tracer: Tracer = new Tracer(world, recorder, job.caseLine);

  const deadline = performance.now() + limits.seconds * 1000 * SHARE_OF_TIME;
  let ticks = 0;
  function tick() {
    if (++ticks % TICKS_PER_LOOK) return;
    if (performance.now() - recorder.spent > deadline) throw new Halt({ cause: 'time' });
  }
  const stackEnd = (exports.__stack_pointer.value as number) - STACK_BYTES + NULL_BYTES;
  const hooks: Hooks = createHooks(tables, world, tracer, { tick, stackEnd });

  try {
    try {
      exports.globals();
      exports._start();
    } catch (thrown) {
      if (!(thrown instanceof Exit)) throw thrown;
      tracer.finish();
    }
    return undefined;
  } catch (thrown) {
    return explain(thrown, tracer.line || undefined);
  } finally {
    recorder.flush();
  }
}
