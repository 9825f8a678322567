import release from '@jitl/quickjs-singlefile-browser-release-sync';
import { newQuickJSWASMModuleFromVariant, newVariant } from 'quickjs-emscripten-core';
import type { QuickJSContext, QuickJSHandle, QuickJSWASMModule } from 'quickjs-emscripten-core';
import type { Job, RunHost } from '../../trace/language.js';
import { LIMITS } from '../../trace/limits.js';
import type { RecordedStep, Stop } from '../../trace/recording.js';
import { TRACER, type Extra, type Settings, type Ways } from '../protocol.js';
// oxlint-disable-next-line import/default -- The build makes this export.
import sandbox from '../sandbox/main.ts?bundled';
import { instrument } from './instrument.js';
import { createStepReader } from './steps.js';
import { FILE, stopFor, stopOutside } from './stop.js';
import { createTerminal } from './terminal.js';

const PAGES_IN_A_MEGABYTE = 16;
/** Milliseconds of the tracer's own work that are not counted as the program's. */
const MOST_CREDIT = 10_000;
/** About 700 calls. At about 800, the stack of a worker in Chromium overflows first. */
const STACK_BYTES = 185_000;
/** Steps are sent in parts, so that the page reads them between its other work. */
const STEPS_IN_A_PART = 250;

/** The sandbox keeps its own hold of these, as coursework may well declare a `Set` or a `Map`. */
const BUILT_INS =
  'Array,ArrayBuffer,Boolean,Date,Error,Function,JSON,Map,Math,Number,Object,Promise,Reflect,RegExp,Set,String,Symbol,WeakMap,WeakSet';

/** A new QuickJS for each run, so that nothing is left of the last. Its own limit on memory does not hold, and this one does. */
export const createMachine = (): Promise<QuickJSWASMModule> =>
  newQuickJSWASMModuleFromVariant(
    newVariant(release, {
      wasmMemory: new WebAssembly.Memory({
        initial: 256,
        maximum: LIMITS.megabytes * PAGES_IN_A_MEGABYTE,
      }),
    }),
  );

type Way = (...given: QuickJSHandle[]) => QuickJSHandle | void;

function prepareSandbox(vm: QuickJSContext, settings: Settings, ways: Record<keyof Ways, Way>) {
  const host = vm.unwrapResult(vm.evalCode(`globalThis.${TRACER} = ${JSON.stringify(settings)}`));
  for (const [name, way] of Object.entries(ways)) vm.setProp(host, name, vm.newFunction(name, way));
  vm.unwrapResult(
    vm.evalCode(`((${BUILT_INS})=>{${sandbox}\n})(${BUILT_INS})`, 'sandbox.js', { type: 'global' }),
  );
}

function stateOf(vm: QuickJSContext, promise: QuickJSHandle): QuickJSHandle {
  const state = vm.getPromiseState(promise);
  const pair = vm.newArray();
  vm.newString(state.type).consume((type) => vm.setProp(pair, 0, type));
  if (state.type === 'rejected') vm.setProp(pair, 1, state.error);
  if (state.type === 'fulfilled') vm.setProp(pair, 1, state.value);
  return pair;
}

/** Runs a script, and then its event loop. Gives why that failed, if it did. */
function runToEnd(vm: QuickJSContext, script: string, isHalted: () => boolean): Stop | undefined {
  const tracer = vm.getProp(vm.global, TRACER);
  const [turn, lineOfThrow] = ['turn', 'lineOfThrow'].map((name) => vm.getProp(tracer, name));
  let { error } = vm.evalCode(script, FILE, { type: 'global' });
  while (!error && !isHalted()) {
    const result = vm.callFunction(turn!, tracer, vm.runtime.hasPendingJob() ? vm.true : vm.false);
    const next = result.error ? undefined : result.value.consume(vm.getString.bind(vm));
    if (next === 'end') break;
    error = next === 'job' ? vm.runtime.executePendingJobs(1).error : result.error;
  }
  if (!error || isHalted()) return undefined;
  const line = vm.callFunction(lineOfThrow!, tracer, error);
  return stopFor(vm, error, script, (!line.error && vm.getNumber(line.value)) || undefined);
}

/** Runs a job on a machine, which is then thrown away whole. */
export function execute(machine: QuickJSWASMModule, job: Job, send: RunHost['record']): void {
  const terminal = createTerminal(job);
  const readStep = createStepReader();
  const steps: RecordedStep[] = [];
  const flush = (stop?: Stop) =>
    send({ steps: steps.splice(0), terminal: terminal.takeNew(), stop });
  let halted: Stop | 'exit' | undefined;
  let [credit, bytes] = [0, 0];

  function run() {
    const { script, sites, places } = instrument(job);
    send({ sites });
    const began = Date.now();
    const vm = machine.newContext();
    vm.runtime.setMaxStackSize(STACK_BYTES);
    vm.runtime.setInterruptHandler(() => {
      const spent = Date.now() - began - Math.min(credit, MOST_CREDIT);
      if (spent > LIMITS.seconds * 1000) halted ??= { cause: 'time' };
      return !!halted;
    });
    const settings: Settings = {
      ...(job.extra as Extra | undefined),
      places,
      hasCase: !!job.caseLine,
      seed: job.seed,
      began: job.now,
      mayPatch: /\b((Array|String|Function)\.prototype|Object)\.\w+\s*=[^=]/.test(job.code),
      writesToPage: /\bdocument\s*\.\s*write/.test(job.code),
    };
    prepareSandbox(vm, settings, {
      stateOf: (promise) => stateOf(vm, promise!),
      halt(why, line) {
        const cause = vm.getString(why!) as Parameters<Ways['halt']>[0];
        if (cause === 'input') halted ??= { cause, line: vm.getNumber(line!) };
        else halted ??= cause === 'exit' ? cause : { cause };
      },
      write: (text, kind) =>
        !halted && terminal.write(vm.getString(text!), vm.getString(kind!) as 'text')
          ? vm.true
          : vm.false,
      read() {
        const line = halted ? undefined : terminal.read();
        return line ? vm.newString(line) : line === null ? vm.null : vm.undefined;
      },
      record(step, spent) {
        if (halted) return;
        const [since, text] = [Date.now(), vm.getString(step!)];
        if (steps.push(readStep(text, terminal.printed())) >= STEPS_IN_A_PART) flush();
        credit += vm.getNumber(spent!) + Date.now() - since;
        bytes += text.length;
        if (bytes > LIMITS.megabytes * 2 ** 19) halted = { cause: 'memory' };
      },
    });
    return runToEnd(vm, script, () => !!halted);
  }

  let stop: Stop | undefined;
  try {
    stop = run();
  } catch (error) {
    stop = stopOutside(error);
  }
  flush(halted === 'exit' ? undefined : (halted ?? stop));
}
