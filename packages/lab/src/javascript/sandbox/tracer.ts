import { LIMITS } from '../../trace/limits.js';
import type { RecordedStep } from '../../trace/recording.js';
import { isObject, reveals } from './fields.js';
import { idOf, scan, valueOf } from './heap.js';

/** One call of one function. */
export interface Frame {
  id: number;
  caller?: Frame;
  /** The objects in its variables at its last step. */
  held: object[];
}

/** What the engine tells the sandbox, and its only ways out. */
export interface Host {
  /** For each site: how many variables it has, and whether it mutates. */
  sites: [variables: number, mutates: boolean][];
  hasCase: boolean;
  /** Takes a step as JSON, and the milliseconds that it took to make. */
  record: (step: string, spent: number) => void;
  /** Stops the program, at the limit of steps. */
  halt: () => void;
  print: (line: string) => void;
  /** Takes a promise that the program threw away, so that its failure is not lost. */
  dropped: (promise: Promise<unknown>) => void;
}

type Read = (index: number) => unknown;

/** The callers whose variables are followed. Deep recursion would cost its depth at each step. */
const MOST_CALLERS = 24;

// Taken now, as the program may replace them.
const { stringify } = JSON;
const { now } = Date;

/** What traced code calls. Each function gives back the value that it was handed. */
export function createTracer(host: Host, getPrinted: () => number) {
  const top: Frame = { id: 0, held: [] };
  const names = new WeakMap<object, Set<string>>();
  let current = top;
  let frames = 0;
  let steps = 0;
  let recording = !host.hasCase;
  let indexed: NonNullable<RecordedStep['indexed']> = [];

  function record(frame: Frame, site: number, read: Read, results: unknown[]) {
    const began = now();
    const about = host.sites[site]!;
    const values: RecordedStep['values'] = [];
    const held: object[] = (frame.held = []);
    const take = (value: unknown) => {
      if (value === globalThis) return { text: 'undefined' };
      if (isObject(value)) held[held.length] = value;
      return valueOf(value);
    };
    for (let at = 0; at < about[0]; at++) {
      try {
        values[at] = take(read(at));
      } catch {
        // It has not been declared yet.
        values[at] = [];
      }
    }
    const result = results.length ? take(results[0]) : undefined;

    let outer: object[] = [];
    let caller = frame.caller;
    for (let left = MOST_CALLERS; caller && left > 0; left--, caller = caller.caller) {
      outer = outer.concat(caller.held);
    }
    if (caller) outer = outer.concat(top.held);
    const shapes = scan(held.concat(outer), about[1]);
    const roots = [...new Set(outer)].map(idOf);
    const step = {
      site,
      frame: frame.id,
      values,
      roots,
      result,
      shapes,
      indexed,
      printed: getPrinted(),
    };
    indexed = [];
    host.record(stringify(step satisfies RecordedStep), now() - began);
  }

  function step(frame: Frame, site: number, read: Read, ...results: unknown[]) {
    current = frame;
    if (++steps > LIMITS.steps) {
      host.halt();
      // The engine's interrupt ends this, and no `catch` or `finally` can get in its way.
      for (;;);
    }
    if (recording) record(frame, site, read, results);
    return results[0];
  }

  return {
    top,
    step,
    /** An exercise's case starts here. */
    begin: () => void ([recording, steps] = [true, 0]),
    enter: (): Frame => (current = { id: ++frames, caller: current, held: [] }),
    leave(frame: Frame, site?: number, read?: Read, ...results: unknown[]) {
      if (read) step(frame, site!, read, ...results);
      current = frame.caller ?? top;
      return results[0];
    },
    index(array: unknown, name: string) {
      if (!isObject(array) || !(Array.isArray(array) || ArrayBuffer.isView(array))) return array;
      const known = names.get(array) ?? new Set();
      if (!known.has(name) && indexed.length < LIMITS.objects) indexed.push([idOf(array), name]);
      names.set(array, known.add(name));
      return array;
    },
    drop(value: unknown) {
      if (isObject(value) && value instanceof Promise) host.dropped(value);
    },
    reveal(read: (typeof reveals)[number]) {
      // A class in a function is made anew on each call.
      if (reveals.push(read) > 16) reveals.shift();
    },
  };
}
