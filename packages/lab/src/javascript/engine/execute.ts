import release from '@jitl/quickjs-singlefile-browser-release-sync';
import { newQuickJSWASMModuleFromVariant, newVariant } from 'quickjs-emscripten-core';
import type { QuickJSContext, QuickJSHandle, QuickJSWASMModule } from 'quickjs-emscripten-core';
import { LIMITS } from '../../trace/limits.js';
import type { Job } from '../../trace/language.js';
import type { Site, Stop } from '../../trace/recording.js';
import { TRACER } from '../protocol.js';
// oxlint-disable-next-line import/default -- The build makes this export.
import sandbox from '../sandbox/main.ts?bundled';
import { instrument } from './instrument.js';
import { CodeError } from './parse.js';

/** A recording whose steps are still the sandbox's own JSON. */
export interface RawRecording {
  sites: Site[];
  steps: string[];
  output: string[];
  stop?: Stop;
}

const PAGES_IN_A_MEGABYTE = 16;
const FILE = 'program.js';
/** Milliseconds of the tracer's own work that are not counted as the program's. */
const MOST_CREDIT = 10_000;
/** About 700 calls. At about 800, the stack of a worker in Chromium overflows first. */
const STACK_BYTES = 185_000;

/** The sandbox keeps its own hold of these, as coursework may well declare a `Set` or a `Map`. */
const BUILT_INS =
  'Array,ArrayBuffer,Date,Error,JSON,Map,Math,Number,Object,Promise,RegExp,Set,String,Symbol,WeakMap,WeakSet';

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

function stopFor(vm: QuickJSContext, thrown: QuickJSHandle): Stop {
  const read = (name: string) => {
    const part = vm.getProp(thrown, name);
    return vm.typeof(part) === 'string' ? vm.getString(part).slice(0, 2000) : '';
  };
  // With no memory left even for an error, QuickJS throws null.
  if (vm.sameValue(thrown, vm.null)) return { cause: 'memory' };
  if (vm.typeof(thrown) !== 'object') {
    return { cause: 'error', message: `Uncaught: ${vm.getString(thrown).slice(0, 300)}` };
  }
  const [name, message] = [read('name'), read('message')];
  if (name === 'InternalError' && /memory|too long/.test(message)) return { cause: 'memory' };
  if (/^(Internal|Range)Error$/.test(name) && /stack/.test(message)) return { cause: 'depth' };
  const line = Number(read('stack').match(/program\.js:(\d+)/)?.[1]) || undefined;
  return {
    cause: 'error',
    message: `${name || 'Uncaught'}: ${message.slice(0, 300) || 'an object'}`,
    line,
    ...(name === 'ReferenceError' && { reason: 'unknown-name' }),
    ...(name === 'TypeError' &&
      /not a (function|constructor)/.test(message) && { reason: 'not-callable' }),
  };
}

/** Runs a script and all the promises that it starts. Gives what it threw, if anything. */
function runToEnd(vm: QuickJSContext, script: string, dropped: QuickJSHandle[]) {
  const result = vm.evalCode(script, FILE, { type: 'global' });
  if (result.error) return result.error;
  const { error } = vm.runtime.executePendingJobs();
  if (error) return error;
  const states = [result.value, ...dropped].map((promise) => vm.getPromiseState(promise));
  return states.find((state) => state.type === 'rejected')?.error;
}

function record(machine: QuickJSWASMModule, job: Job, recording: RawRecording): Stop | undefined {
  const { script, sites } = instrument(job);
  recording.sites = sites;
  let halted: Stop | undefined;
  let [credit, bytes] = [0, 0];
  const began = Date.now();

  const vm = machine.newContext();
  vm.runtime.setMaxStackSize(STACK_BYTES);
  vm.runtime.setInterruptHandler(() => {
    const spent = Date.now() - began - Math.min(credit, MOST_CREDIT);
    if (spent > LIMITS.seconds * 1000) halted ??= { cause: 'time' };
    return !!halted;
  });

  const about = sites.map(({ variables, mutates }) => [variables.length, mutates]);
  const settings = JSON.stringify({ sites: about, hasCase: !!job.caseLine });
  const host = vm.unwrapResult(vm.evalCode(`globalThis.${TRACER} = ${settings}`));
  const dropped: QuickJSHandle[] = [];
  const ways: Record<string, (...given: QuickJSHandle[]) => void> = {
    halt: () => void (halted ??= { cause: 'steps' }),
    dropped: (promise) => void dropped.push(promise!.dup()),
    print(line) {
      if (!halted) recording.output.push(vm.getString(line!));
    },
    record(step, spent) {
      if (halted) return;
      credit += vm.getNumber(spent!);
      bytes += recording.steps[recording.steps.push(vm.getString(step!)) - 1]!.length;
      if (bytes > LIMITS.megabytes * 2 ** 19) halted = { cause: 'memory' };
    },
  };
  for (const [name, way] of Object.entries(ways)) vm.setProp(host, name, vm.newFunction(name, way));
  vm.unwrapResult(
    vm.evalCode(`((${BUILT_INS})=>{${sandbox}\n})(${BUILT_INS})`, 'sandbox.js', { type: 'global' }),
  );

  const thrown = runToEnd(vm, script, dropped);
  return halted ?? (thrown && stopFor(vm, thrown));
}

/** Runs a job on a machine, which is then thrown away whole. */
export function execute(machine: QuickJSWASMModule, job: Job): RawRecording {
  const recording: RawRecording = { sites: [], steps: [], output: [] };
  try {
    recording.stop = record(machine, job, recording);
  } catch (error) {
    if (error instanceof CodeError)
      recording.stop = { cause: 'syntax', message: error.message, line: error.line };
    // Engines differ in the class of this error.
    else if (/call stack|recursion/i.test(`${error as string}`))
      recording.stop = { cause: 'depth' };
    else if (error instanceof WebAssembly.RuntimeError) recording.stop = { cause: 'memory' };
    else throw error;
  }
  return recording;
}
